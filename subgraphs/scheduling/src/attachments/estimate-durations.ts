import { groupBy, userError, type UserError } from '@fieldgraph/platform'
import type { Task, Tx } from '../database.ts'
import { findPlannedItems, type PlannedItem } from './planned-items.ts'

export const MAX_DURATION_MINUTES = 100_000

/**
 * Sets the `estimatedDuration` of those tasks that take it from their planned items: the ones given, or else the
 * stored ones. Returns the faults by task id.
 */
export async function estimateDurations(
  tx: Tx,
  tasks: Task[],
  givenItems?: (id: string) => PlannedItem[] | undefined,
): Promise<Map<string, UserError[]>> {
  const faults = new Map<string, UserError[]>()
  const open = tasks.filter(({ durationFromItems }) => durationFromItems)
  if (open.length === 0) return faults
  const stored = groupBy(
    await findPlannedItems(
      tx,
      open.filter(({ id }) => !givenItems?.(id)).map(({ id }) => id),
    ),
    ({ taskId }) => taskId,
  )
  const estimates = await tx.estimate.findMany()
  const byProduct = new Map(estimates.flatMap((estimate) => (estimate.product ? [[estimate.product, estimate]] : [])))
  const byCategory = new Map(
    estimates.flatMap((estimate) => (estimate.productCategory ? [[estimate.productCategory, estimate]] : [])),
  )

  for (const task of open) {
    const given = givenItems?.(task.id)
    const parts = (given ?? stored.get(task.id) ?? []).flatMap(({ product, productCategory, planned }) => {
      const estimate = byProduct.get(product ?? '') ?? byCategory.get(productCategory ?? '')
      return estimate ? estimate.baseMinutes + estimate.minutesPerUnit * (planned ?? 1) : []
    })
    // The margin keeps 30 times 0.1 minutes from becoming 4.
    const minutes = Math.ceil(parts.reduce((sum, part) => sum + part, 0) - 1e-9) + 0
    if (minutes > MAX_DURATION_MINUTES) {
      faults.set(task.id, [
        userError(
          'OUT_OF_RANGE',
          ['itemsPlanned'],
          `The planned items take more than ${MAX_DURATION_MINUTES} minutes.`,
        ),
      ])
    } else if (parts.length > 0) task.estimatedDuration = minutes
    // A task whose estimates were deleted keeps the duration that it has.
    else if (given ?? !stored.has(task.id)) {
      faults.set(task.id, [
        userError(
          'REQUIRED',
          ['estimatedDuration'],
          'estimatedDuration is required where no planned item has an estimate.',
        ),
      ])
    }
  }
  return faults
}
