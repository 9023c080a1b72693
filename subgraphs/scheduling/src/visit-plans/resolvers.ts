import { COMMON_SORTS, parseArguments, payload, queryByRef, tablePage, upsertPayload } from '@fieldgraph/platform'
import { dayRange } from '../calendars/day-range.ts'
import { writeSchedule, type Tx, type VisitPlan } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { deleteVisitPlans, upsertVisitPlans } from './change-visit-plans.ts'
import { occurrencesOf, visitsOf } from './recurrence.ts'

export const visitPlanResolvers: Resolvers = {
  Query: {
    visitPlan: (_, args, { store }) => store.read((tx) => queryByRef(tx.visitPlan, args)),
    visitPlans: (_, args, { store }) =>
      tablePage<Tx, VisitPlan>(args, { store, table: (tx) => tx.visitPlan, where: {}, sort: COMMON_SORTS.NAME }),
  },
  Mutation: {
    upsertVisitPlans: (_, args, context) =>
      upsertPayload('plans', () => writeSchedule(context, (writer) => upsertVisitPlans(writer, args))),
    deleteVisitPlans: (_, args, context) =>
      payload({ deletedIds: [] }, () => writeSchedule(context, (writer) => deleteVisitPlans(writer, args))),
  },
  VisitPlan: {
    visits: visitsOf,
    occurrences(plan, args) {
      const { from, to } = parseArguments(dayRange, args)
      return occurrencesOf(plan, from, to).map(({ visit, ...times }) => ({ ...times, key: visit.key }))
    },
  },
}
