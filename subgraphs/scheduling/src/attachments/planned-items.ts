import { changedFields, field, groupBy, saveRows } from '@fieldgraph/platform'
import { z } from 'zod'
import type { TaskAttachment, Tx, Writer } from '../database.ts'
import { newAttachment } from '../records/store-attachments.ts'
import { blankAsNull, extraXml } from '../tasks/formats.ts'

const TYPE = 'ITEMS_PLANNED'

const optional = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | null> =>
  field.withDefault(blankAsNull(schema), null)

const plannedItem = z.object({
  product: optional(field.label()),
  productCategory: optional(field.label()),
  planned: optional(z.number().min(0).max(1e9)),
  unitOfMeasure: optional(field.text()),
  content: optional(field.text(10_000)),
  reference: optional(field.text()),
  subType: optional(field.text()),
  processFlow: optional(field.text()),
  size: optional(field.text()),
  format: optional(field.text()),
  extra: optional(extraXml),
})

export type PlannedItem = z.output<typeof plannedItem>

export const plannedItemsInput = field.clearableList(z.array(plannedItem).max(5000))

/** In order. */
export function findPlannedItems(tx: Tx, taskIds: string[]): Promise<TaskAttachment[]> {
  return tx.taskAttachment.findMany({ where: { taskId: { in: taskIds }, type: TYPE }, orderBy: { position: 'asc' } })
}

/** Replaces the planned items of some tasks. An item keeps the id of the one that had its position. */
export async function savePlannedItems(
  { tx, record, actor }: Writer,
  lists: Map<string, PlannedItem[]>,
): Promise<void> {
  if (lists.size === 0) return
  const stored = groupBy(await findPlannedItems(tx, [...lists.keys()]), ({ taskId }) => taskId)
  const [changed, removed]: [TaskAttachment[], TaskAttachment[]] = [[], []]
  for (const [taskId, items] of lists) {
    const former = stored.get(taskId) ?? []
    items.forEach((item, position) => {
      const before = former[position]
      const after = { ...(before ?? newAttachment(actor, { taskId, type: TYPE, position })), ...item }
      if (before && Object.keys(changedFields(before, after)).length === 0) return
      changed.push(after)
      record('TaskAttachment', before, after)
    })
    removed.push(...former.slice(items.length))
  }
  await saveRows(tx, 'scheduling.task_attachment', changed)
  await tx.$executeRaw`DELETE FROM scheduling.task_attachment WHERE id = ANY (${removed.map(({ id }) => id)}::uuid[])`
  for (const item of removed) record('TaskAttachment', item, undefined)
}
