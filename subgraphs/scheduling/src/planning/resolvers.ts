import { COMMON_SORTS, loadPage, payload, tablePage, type Page, type PageArguments } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { PlanEntry, PlanRun, Prisma, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { applyPlanRun } from './apply-run.ts'
import type { Outcome } from './planner.ts'
import { planTasks } from './plan-tasks.ts'
import { abandonRun, AT_WORK, findRun, followRun } from './run-status.ts'
import type { ProgressPoint } from './watch-run.ts'

function entryPage(
  { store }: Context,
  name: string,
  where: Prisma.PlanEntryWhereInput,
  args: PageArguments,
): Promise<Page<PlanEntry>> {
  return loadPage(args, {
    name,
    key: z.uuid(),
    keyOf: ({ taskId }: PlanEntry) => taskId,
    load: (gt, take) =>
      store.read((tx) =>
        tx.planEntry.findMany({ where: { ...where, taskId: { gt } }, orderBy: { taskId: 'asc' }, take }),
      ),
    count: () => store.read((tx) => tx.planEntry.count({ where })),
  })
}

const figuresOf = (run: PlanRun): Partial<Outcome['figures']> => run.figures as Partial<Outcome['figures']>

export const planningResolvers: Resolvers = {
  Query: {
    planRun: (_, { id }, { store }) => store.read((tx) => findRun(tx, id)),
    planRuns: (_, args, { store }) => {
      const where = args.automatic == null ? {} : { taskIds: { isEmpty: !args.automatic } }
      return tablePage<Tx, PlanRun>(
        { ...args, descending: true },
        { store, table: (tx) => tx.planRun, where, sort: COMMON_SORTS.CREATED },
      )
    },
  },
  Mutation: {
    planTasks: (_, args, context) => payload({}, () => planTasks(context, args)),
    cancelPlanRun: (_, { id }, context) => payload({}, () => abandonRun(context, id, AT_WORK, 'CANCELLED')),
    discardPlanRun: (_, { id }, context) => payload({}, () => abandonRun(context, id, ['PROPOSED'], 'DISCARDED')),
    applyPlanRun: (_, { id }, context) => payload({}, () => applyPlanRun(context, id)),
  },
  Subscription: {
    planRunChanged: { subscribe: (_, { id }, context) => followRun(context, id), resolve: (run: PlanRun) => run },
  },
  PlanRun: {
    from: ({ fromDate }) => fromDate,
    to: ({ toDate }) => toDate,
    automatic: ({ taskIds }) => taskIds.length > 0,
    progress: ({ progress }) => progress as ProgressPoint[],
    before: (run) => figuresOf(run).before ?? null,
    after: (run) => figuresOf(run).after ?? null,
    unplanned: ({ id }, args, context) => entryPage(context, 'unplanned', { planRunId: id, toStart: null }, args),
    moves: ({ id }, args, context) => entryPage(context, 'moves', { planRunId: id, isMove: true }, args),
  },
  UnplannedTask: { task: ({ taskId }, _, { load }) => load.task(taskId) },
  PlanMove: {
    task: ({ taskId }, _, { load }) => load.task(taskId),
    fromResource: ({ fromResourceId }, _, { load }) => (fromResourceId ? load.assignee(fromResourceId) : null),
    toResource: ({ toResourceId }, _, { load }) => (toResourceId ? load.assignee(toResourceId) : null),
  },
}
