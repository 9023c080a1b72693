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
import { replayPolicyRule } from './replay-rule.ts'
import { upsertPolicyRules } from './upsert-policy-rules.ts'
import { UNUSED } from './uses.ts'

export async function loadAll<Row>(ids: string[] | null, load: Load<Row | null>): Promise<Row[] | null> {
  return ids && (await Promise.all(ids.map(load))).filter((row) => row !== null)
}

export const policyResolvers: Resolvers = {
  Query: {
    policyRule: (_, args, { store }) =>
      store.read(async (tx) => {
        const rule = await queryByRef(tx.policyRule, args)
        if (!rule || args.version == null) return rule
        return ((await tx.policyRuleVersion.findFirst({ where: { ruleId: rule.id, version: args.version } }))?.rule ??
          null) as PolicyRule | null
      }),
    policyRules: (_, args, { store }) =>
      tablePage<Tx, PolicyRule>(args, {
        store,
        table: (tx) => tx.policyRule,
        where: nameFilter(args),
        sort: COMMON_SORTS[args.sort ?? 'CREATED'],
      }),
    replayPolicyRule: (_, args, context) => payload({ documents: [] }, () => replayPolicyRule(context, args)),
  },
  Mutation: {
    upsertPolicyRules: (_, args, context) => upsertPayload('rules', () => upsertPolicyRules(context, args)),
    applyCommercialPolicy: (_, args, context) => payload({}, () => applyCommercialPolicy(context, args)),
  },
  PolicyRule: {
    uses: async ({ id }, _, { load }) => ((await load.usage(id)) ?? UNUSED).uses,
    given: async ({ id }, _, { load, inBooks }) => inBooks(((await load.usage(id)) ?? UNUSED).amount),
  },
  PolicyConditions: {
    items: ({ itemIds }, _, { load }) => loadAll(itemIds, load.item),
    accounts: ({ accountIds }, _, { load }) => loadAll(accountIds, load.account),
    sites: ({ siteIds }, _, { load }) => loadAll(siteIds, load.site),
    documentTypes: ({ documentTypeIds }, _, { load }) => loadAll(documentTypeIds, load.documentType),
  },
  FreeGoods: { item: ({ itemId }, _, { load }) => load.item(itemId) },
  MissedRule: { item: ({ itemId }, _, { load }) => load.item(itemId) },
}
