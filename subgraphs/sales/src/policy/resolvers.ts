import {
  COMMON_SORTS,
  nameFilter,
  payload,
  queryByRef,
  tablePage,
  upsertPayload,
  type Load,
} from '@fieldgraph/platform'
import type { PolicyRule, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { applyCommercialPolicy } from './apply-commercial-policy.ts'
import { upsertPolicyRules } from './upsert-policy-rules.ts'

async function loadAll<Row>(ids: string[] | null, load: Load<Row | null>): Promise<Row[] | null> {
  return ids && (await Promise.all(ids.map(load))).filter((row) => row !== null)
}

export const policyResolvers: Resolvers = {
  Query: {
    policyRule: (_, args, { store }) => store.read((tx) => queryByRef(tx.policyRule, args)),
    policyRules: (_, args, { store }) =>
      tablePage<Tx, PolicyRule>(args, {
        store,
        table: (tx) => tx.policyRule,
        where: nameFilter(args),
        sort: COMMON_SORTS[args.sort ?? 'CREATED'],
      }),
  },
  Mutation: {
    upsertPolicyRules: (_, args, context) => upsertPayload('rules', () => upsertPolicyRules(context, args)),
    applyCommercialPolicy: (_, args, context) => payload({}, () => applyCommercialPolicy(context, args)),
  },
  PolicyConditions: {
    items: ({ itemIds }, _, { load }) => loadAll(itemIds, load.item),
    accounts: ({ accountIds }, _, { load }) => loadAll(accountIds, load.account),
  },
}
