import { COMMON_SORTS, tablePage, upsertPayload } from '@fieldgraph/platform'
import { writeSetUp, type ProcessFlow, type Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import type { Terms } from './resolve-flow.ts'
import { upsertProcessFlows } from './upsert-flows.ts'

const termsOf = ({ terms }: ProcessFlow): Terms => terms as Terms

export const flowResolvers: Resolvers = {
  Query: {
    processFlows: (_, args, { store }) =>
      tablePage<Tx, ProcessFlow>(args, { store, table: (tx) => tx.processFlow, where: {}, sort: COMMON_SORTS.CREATED }),
  },
  Mutation: {
    upsertProcessFlows: (_, args, context) =>
      upsertPayload('flows', () => writeSetUp(context, (writer) => upsertProcessFlows(writer, args))),
  },
  Task: { flow: async (task, _, { load }) => (await load.flows())(task) },
  ProcessFlow: {
    screens: (flow) => termsOf(flow).screens ?? null,
    signatureRequired: (flow) => termsOf(flow).signatureRequired ?? null,
    forms: (flow) => termsOf(flow).forms ?? null,
    report: (flow) => termsOf(flow).report ?? null,
    invoicesMaterial: (flow) => termsOf(flow).invoicesMaterial ?? null,
    preferences: (flow) => termsOf(flow).preferences ?? [],
  },
}
