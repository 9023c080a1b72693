import {
  beyondView,
  field,
  quote,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Revision,
  type Upserted,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Estimate, Tx, Writer } from '../database.ts'
import type { MutationUpsertEstimatesArgs } from '../generated/resolvers.ts'
import { reviseTasks } from '../tasks/revise-tasks.ts'
import { estimateDurations, MAX_DURATION_MINUTES } from './estimate-durations.ts'

const minutes = field.withDefault(z.number().min(0).max(MAX_DURATION_MINUTES), 0)
const patch = z
  .object({
    ...upsertKeys,
    product: field.label().nullable(),
    productCategory: field.label().nullable(),
    baseMinutes: minutes,
    minutesPerUnit: minutes,
  })
  .partial()

async function findFaults(tx: Tx, revisions: Revision<Estimate>[]): Promise<Map<string, UserError[]>> {
  const revised = new Set(revisions.map(({ after }) => after.id))
  const subjectOf = ({ product, productCategory }: Estimate): string => JSON.stringify([product, productCategory])
  const taken = new Set((await tx.estimate.findMany()).filter(({ id }) => !revised.has(id)).map(subjectOf))
  const faults = new Map<string, UserError[]>()
  for (const { after } of revisions) {
    const { id, product, productCategory } = after
    if ((product === null) === (productCategory === null)) {
      faults.set(id, [
        userError('INVALID_VALUE', ['product'], 'An estimate has exactly one of product and productCategory.'),
      ])
    } else if (taken.has(subjectOf(after))) {
      faults.set(id, [
        userError(
          'DUPLICATE',
          [product ? 'product' : 'productCategory'],
          `${quote(product ?? productCategory)} already has an estimate.`,
        ),
      ])
    }
    taken.add(subjectOf(after))
  }
  return faults
}

/** Brings the open tasks whose duration is estimated up to date. */
export function estimateAgain(writer: Writer): Promise<void> {
  return beyondView(writer.tx, async () => {
    const stored = await writer.tx.task.findMany({
      where: { durationFromItems: true, statusCategory: { in: ['OPEN', 'ON_HOLD'] }, partCount: 0 },
    })
    const revisions = stored.map((before) => ({ before, after: { ...before } }))
    await estimateDurations(
      writer.tx,
      revisions.map(({ after }) => after),
    )
    await reviseTasks(
      writer,
      revisions.filter(({ before, after }) => before.estimatedDuration !== after.estimatedDuration),
    )
  })
}

export function upsertEstimates(writer: Writer, args: MutationUpsertEstimatesArgs): Promise<Upserted<Estimate>> {
  const { tx, record, actor } = writer
  return runUpsert<Estimate, z.output<typeof patch>>(tx, {
    actor,
    args,
    noun: 'estimate',
    argument: 'estimates',
    patch,
    requiredWhenNew: [],
    blank: (entity) => ({ ...entity, product: null, productCategory: null, baseMinutes: 0, minutesPerUnit: 0 }),
    table: tx.estimate,
    vet: (revisions) => findFaults(tx, revisions),
    async save(revisions) {
      const changed = await saveRevisions({ tx, record, table: 'scheduling.estimate', entity: 'Estimate' }, revisions)
      if (changed.length > 0) await estimateAgain(writer)
    },
  })
}
