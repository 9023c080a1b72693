import { COMMON_SORTS, field, findByRef, parseArguments, ref, tablePage, type Page } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Prisma, Task, Tx } from '../database.ts'
import type { QueryTasksArgs } from '../generated/resolvers.ts'

const SORTS = {
  ...COMMON_SORTS,
  EARLIEST: { field: 'earliest', type: 'instant' },
  LATEST: { field: 'latest', type: 'instant' },
} as const

const schema = z.object({
  filter: field.filter({
    territory: field.label(),
    statuses: field.labels,
    planned: z.boolean(),
    resource: ref,
    accountNumber: field.externalId,
  }),
})

export async function findTasks({ store }: Context, args: QueryTasksArgs): Promise<Page<Task>> {
  const { territory, statuses, planned, resource, accountNumber } = parseArguments(schema, args).filter
  const where: Prisma.TaskWhereInput = { territory, accountNumber, status: statuses && { in: statuses } }
  if (planned !== undefined) where.tripId = planned ? { not: null } : null
  if (resource) {
    const found = await store.read((tx) => findByRef(tx.resource, resource))
    where.scheduledForId = { in: found ? [found.id] : [] }
  }
  return tablePage<Tx, Task>(args, { store, table: (tx) => tx.task, where, sort: SORTS[args.sort ?? 'CREATED'] })
}
