import { evaluatePolicy, type Grant } from '@fieldgraph/pricing'
import type { Tx } from '../database.ts'
import type { Terms } from '../documents/draft.ts'
import { toRule, type NamedRule } from './rule.ts'

/** What the company's active rules grant each line. */
export async function policyGrants(tx: Tx, terms: Terms): Promise<(Grant<NamedRule> | undefined)[]> {
  return evaluatePolicy(terms, (await tx.policyRule.findMany({ where: { active: true } })).map(toRule))
}
