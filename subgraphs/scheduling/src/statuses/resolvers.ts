import { payload } from '@fieldgraph/platform'
import { writeSchedule } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { deleteTaskStatuses, setTaskStatuses } from './change-statuses.ts'
import { loadStatuses } from './load-statuses.ts'

export const statusResolvers: Resolvers = {
  Query: { taskStatuses: (_, __, { store }) => store.read(loadStatuses) },
  Mutation: {
    setTaskStatuses: (_, args, context) =>
      payload({ statuses: [] }, () => writeSchedule(context, (writer) => setTaskStatuses(writer, args))),
    deleteTaskStatuses: (_, args, context) =>
      payload({ statuses: [] }, () => writeSchedule(context, (writer) => deleteTaskStatuses(writer, args))),
  },
}
