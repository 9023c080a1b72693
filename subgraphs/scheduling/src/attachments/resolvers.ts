import { COMMON_SORTS, deleteRows, payload, tablePage, upsertPayload } from '@fieldgraph/platform'
import { writeSchedule, type Estimate, type Tx, type Writer } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { estimateAgain, upsertEstimates } from './upsert-estimates.ts'

async function deleteEstimates(writer: Writer, args: object): Promise<{ deletedIds: string[] }> {
  const rows = await deleteRows<Estimate>(writer.record, {
    args,
    argument: 'estimates',
    noun: 'estimate',
    entity: 'Estimate',
    table: writer.tx.estimate,
  })
  await estimateAgain(writer)
  return { deletedIds: rows.map(({ id }) => id) }
}

export const attachmentResolvers: Resolvers = {
  Query: {
    estimates: (_, args, { store }) =>
      tablePage<Tx, Estimate>(args, { store, table: (tx) => tx.estimate, where: {}, sort: COMMON_SORTS.CREATED }),
  },
  Mutation: {
    upsertEstimates: (_, args, context) =>
      upsertPayload('estimates', () => writeSchedule(context, (writer) => upsertEstimates(writer, args))),
    deleteEstimates: (_, args, context) =>
      payload({ deletedIds: [] }, () => writeSchedule(context, (writer) => deleteEstimates(writer, args))),
  },
}
