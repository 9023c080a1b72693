import {
  deleteRows,
  field,
  findByRef,
  parseArguments,
  payload,
  ref,
  tablePage,
  upsertPayload,
  type Page,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { writeSchedule, type Absence, type Tx, type Writer } from '../database.ts'
import type { QueryAbsencesArgs, Resolvers } from '../generated/resolvers.ts'
import { spanInput } from '../tasks/task-input.ts'
import { upsertAbsences } from './upsert-absences.ts'

async function findAbsences({ store }: Context, args: QueryAbsencesArgs): Promise<Page<Absence>> {
  const { resource, during } = parseArguments(
    z.object({ filter: field.filter({ resource: ref, during: spanInput }) }),
    args,
  ).filter
  const found = resource && (await store.read((tx) => findByRef(tx.resource, resource)))
  const where = {
    ...(resource && { resourceId: { in: found ? [found.id] : [] } }),
    ...(during && { startsAt: { lte: during.to }, endsAt: { gt: during.from } }),
  }
  return tablePage<Tx, Absence>(args, {
    store,
    table: (tx) => tx.absence,
    where,
    sort: { field: 'startsAt', type: 'instant' },
  })
}

async function deleteAbsences({ tx, record }: Writer, args: object): Promise<{ deletedIds: string[] }> {
  const rows = await deleteRows<Absence>(record, {
    args,
    argument: 'absences',
    noun: 'absence',
    entity: 'Absence',
    table: tx.absence,
  })
  return { deletedIds: rows.map(({ id }) => id) }
}

export const absenceResolvers: Resolvers = {
  Query: { absences: (_, args, context) => findAbsences(context, args) },
  Mutation: {
    upsertAbsences: (_, args, context) =>
      upsertPayload('absences', () => writeSchedule(context, (writer) => upsertAbsences(writer, args))),
    deleteAbsences: (_, args, context) =>
      payload({ deletedIds: [] }, () => writeSchedule(context, (writer) => deleteAbsences(writer, args))),
  },
  Absence: {
    resource: async ({ resourceId }, _, { load }) => (await load.assignee(resourceId))!,
    from: ({ startsAt }) => startsAt,
    to: ({ endsAt }) => endsAt,
  },
}
