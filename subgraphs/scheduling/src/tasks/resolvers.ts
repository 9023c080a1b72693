import { payload, queryByRef, upsertPayload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { placeOf } from '../places/geocode.ts'
import { accountTasks } from './account-tasks.ts'
import { deleteTasks } from './delete-tasks.ts'
import { findTasks } from './find-tasks.ts'
import { upsertTasks } from './upsert-tasks.ts'

export const taskResolvers: Resolvers = {
  Query: {
    task: (_, args, { store }) => store.read((tx) => queryByRef(tx.task, args)),
    tasks: (_, args, context) => findTasks(context, args),
  },
  Mutation: {
    upsertTasks: (_, args, context) => upsertPayload('tasks', () => upsertTasks(context, args)),
    deleteTasks: (_, args, context) => payload({ deletedIds: [] }, () => deleteTasks(context, args)),
  },
  Task: {
    __resolveReference: ({ id }, { load }) => load.task(id),
    geocode: placeOf,
    scheduledFor: ({ scheduledForId }, _, { load }) => (scheduledForId ? load.assignee(scheduledForId) : null),
    trip: ({ tripId }, _, { load }) => (tripId ? load.trip(tripId) : null),
  },
  Account: {
    tasks: ({ externalId }, args, context) => accountTasks(context, externalId, args),
  },
}
