import {
  field,
  findByRefs,
  notFound,
  ref,
  reject,
  runUpsert,
  saveRevisions,
  upsertKeys,
  type Merge,
  type Upserted,
} from '@fieldgraph/platform'
import { format } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { PolicyRule, Tx } from '../database.ts'
import type { MutationUpsertPolicyRulesArgs } from '../generated/resolvers.ts'
import { decimal, percent } from '../money/decimal-input.ts'
import type { Action, Conditions } from './rule.ts'

const refs = z.array(ref).min(1).max(1000).nullish()

const quantityTiers = z
  .array(z.object({ minQuantity: decimal({ above: 0 }), percent }))
  .min(1)
  .max(100)
  .transform((tiers, context): Action['quantityTiers'] => {
    const repeated = tiers.findIndex(({ minQuantity }, index) =>
      tiers.slice(0, index).some((tier) => tier.minQuantity.eq(minQuantity)),
    )
    if (repeated >= 0) return reject(context, 'DUPLICATE', 'is the same in two tiers', [repeated, 'minQuantity'])
    return tiers
      .toSorted((a, b) => a.minQuantity.comparedTo(b.minQuantity))
      .map((tier) => ({ minQuantity: format(tier.minQuantity), percent: format(tier.percent) }))
  })

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    active: field.withDefault(z.boolean(), true),
    conditions: z.object({ items: refs, accounts: refs }).nullable(),
    action: z.object({ quantityTiers }),
  })
  .partial()

type Patch = z.output<typeof patch>

async function prepare(tx: Tx, patches: Patch[]): Promise<Merge<PolicyRule, Patch>> {
  const find = {
    item: await findByRefs(
      tx.item,
      patches.flatMap(({ conditions }) => conditions?.items ?? []),
    ),
    account: await findByRefs(
      tx.account,
      patches.flatMap(({ conditions }) => conditions?.accounts ?? []),
    ),
  }
  return (rule, { conditions, ...changes }, { report }) => {
    const idsOf = (noun: 'item' | 'account'): string[] | null =>
      conditions?.[`${noun}s`]?.flatMap((each, index) => {
        const row = find[noun](each)
        if (!row) report(notFound(noun, each, ['conditions', `${noun}s`, index]))
        return row?.id ?? []
      }) ?? null
    const resolved: Conditions = { itemIds: idsOf('item'), accountIds: idsOf('account') }
    return { ...rule, ...changes, conditions: conditions === undefined ? rule.conditions : resolved }
  }
}

export function upsertPolicyRules(
  { store, principal }: Context,
  args: MutationUpsertPolicyRulesArgs,
): Promise<Upserted<PolicyRule>> {
  return store.write('policy', (tx, record) =>
    runUpsert<PolicyRule, Patch>(tx, {
      actor: principal,
      args,
      noun: 'rule',
      argument: 'rules',
      patch,
      requiredWhenNew: ['name', 'action'],
      blank: (entity) => ({
        ...entity,
        name: '',
        active: true,
        conditions: { itemIds: null, accountIds: null },
        action: {},
      }),
      table: tx.policyRule,
      prepare: (patches) => prepare(tx, patches),
      save: (revisions) => saveRevisions({ tx, record, table: 'sales.policy_rule', entity: 'PolicyRule' }, revisions),
    }),
  )
}
