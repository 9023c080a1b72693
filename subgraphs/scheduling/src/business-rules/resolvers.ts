import { COMMON_SORTS, NO_EVALUATION, payload, tablePage, upsertPayload } from '@fieldgraph/platform'
import type { StoredRule, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { evaluateTaskRules } from './evaluate-task.ts'
import { TASK_SUBJECT } from './task-sheet.ts'
import { upsertBusinessRules } from './upsert-rules.ts'

export const ruleResolvers: Resolvers = {
  Query: {
    businessRules: (_, args, { store }) =>
      tablePage<Tx, StoredRule>(args, {
        store,
        table: (tx) => tx.businessRule,
        where: { subject: args.subject ?? undefined },
        sort: COMMON_SORTS.CREATED,
      }),
    async ruleFields(_, { subject }, { store, ruleSubjects }) {
      const layout = await store.read([TASK_SUBJECT, ...ruleSubjects].find(({ name }) => name === subject)!.layout)
      return Object.entries(layout).map(([name, { type, assignable }]) => ({
        name,
        type,
        isAssignable: assignable !== undefined,
      }))
    },
    evaluateTaskRules: (_, args, context) => payload(NO_EVALUATION, () => evaluateTaskRules(context, args)),
  },
  Mutation: {
    upsertBusinessRules: (_, args, context) => upsertPayload('rules', () => upsertBusinessRules(context, args)),
  },
}
