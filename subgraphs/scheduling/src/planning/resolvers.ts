import { COMMON_SORTS, loadPage, payload, storableIds, tablePage } from '@fieldgraph/platform'
import { z } from 'zod'
import type { PlanRun, Tx, UnplannedTask } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { planTasks } from './plan-tasks.ts'

export const planningResolvers: Resolvers = {
  Query: {
    planRun: (_, { id }, { store }) =>
      store.read((tx) => tx.planRun.findFirst({ where: { id: { in: storableIds([id]) } } })),
    planRuns: (_, args, { store }) =>
      tablePage<Tx, PlanRun>(
        { ...args, descending: true },
        { store, table: (tx) => tx.planRun, where: {}, sort: COMMON_SORTS.CREATED },
      ),
  },
  Mutation: { planTasks: (_, args, context) => payload({}, () => planTasks(context, args)) },
  PlanRun: {
    from: ({ fromDate }) => fromDate,
    to: ({ toDate }) => toDate,
    unplanned: ({ id: planRunId }, args, { store }) =>
      loadPage(args, {
        name: 'unplanned',
        key: z.uuid(),
        keyOf: ({ taskId }: UnplannedTask) => taskId,
        load: (gt, take) =>
          store.read((tx) =>
            tx.unplannedTask.findMany({ where: { planRunId, taskId: { gt } }, orderBy: { taskId: 'asc' }, take }),
          ),
        count: () => store.read((tx) => tx.unplannedTask.count({ where: { planRunId } })),
      }),
  },
  UnplannedTask: { task: ({ taskId }, _, { load }) => load.task(taskId) },
}
