import { ZERO, type Decimal } from '../decimal.ts'
import { reachedTier, type QuantityTier } from './quantity-tiers.ts'

export interface Rule {
  id: string
  /** Null stands for any. */
  itemIds: string[] | null
  accountIds: string[] | null
  quantityTiers: QuantityTier[]
}

export interface PolicySubject {
  accountId: string | null
  lines: { itemId: string | null; quantity: Decimal }[]
}

export interface Grant<R extends Rule> {
  rule: R
  percent: Decimal
}

/**
 * Returns, for each line, the discount that is best for the customer. An item's quantity is summed over its lines,
 * and ties go to the lower rule id, so neither the order of the lines nor that of the rules matters.
 */
export function evaluatePolicy<R extends Rule>(
  { accountId, lines }: PolicySubject,
  rules: R[],
): (Grant<R> | undefined)[] {
  const quantities = new Map<string, Decimal>()
  for (const { itemId, quantity } of lines) {
    if (itemId !== null) quantities.set(itemId, quantity.plus(quantities.get(itemId) ?? ZERO))
  }
  const grants = new Map<string | null, Grant<R>>()
  for (const rule of rules.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    if (rule.accountIds && (accountId === null || !rule.accountIds.includes(accountId))) continue
    for (const itemId of rule.itemIds ?? quantities.keys()) {
      const quantity = quantities.get(itemId)
      const percent = quantity && reachedTier(rule.quantityTiers, quantity)?.percent
      if (percent?.gt(grants.get(itemId)?.percent ?? ZERO)) grants.set(itemId, { rule, percent })
    }
  }
  return lines.map(({ itemId }) => grants.get(itemId))
}
