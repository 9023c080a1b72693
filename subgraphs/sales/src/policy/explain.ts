import { groupBy } from '@fieldgraph/platform'
import { Decimal, format, sum, type PolicyOutcome } from '@fieldgraph/pricing'
import type { PolicyResult } from '../database.ts'
import { isOwn, type Draft } from '../documents/draft.ts'
import { formatAmount } from '../money/amounts.ts'
import { markOf } from './granted-lines.ts'

/** Of a priced draft. */
export function appliedRules({ lines, currency }: Draft): PolicyResult['applied'] {
  const shares = lines
    .filter(({ sourceDocumentId }) => !sourceDocumentId)
    .flatMap(({ position, policyDiscounts, grantedBy }) =>
      (grantedBy?.isComponent ? [{ ...grantedBy, amount: '0' }] : policyDiscounts).map((share) => ({
        ...share,
        position,
      })),
    )
  return [...groupBy(shares, ({ ruleId }) => ruleId)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([ruleId, all]) => ({
      ruleId,
      ruleVersion: all[0]!.ruleVersion,
      ruleName: all[0]!.ruleName,
      amount: formatAmount(sum(all.map(({ amount }) => new Decimal(amount))), currency),
      positions: all.map(({ position }) => position),
    }))
}

/** Of a priced draft. The outcome counts its own lines alone. */
export function explain(draft: Draft, { missed, lost }: PolicyOutcome): Omit<PolicyResult, 'declined'> {
  const own = draft.lines.filter(isOwn)
  return {
    applied: appliedRules(draft),
    missed: missed.map(({ rule, itemId, quantity, value, message }) => ({
      ...markOf(rule),
      itemId,
      quantity: quantity && format(quantity),
      value: value && format(value),
      message,
    })),
    lost: lost.map(({ rule, to, lines: indexes }) => ({
      ...markOf(rule),
      toRuleId: to?.id ?? null,
      toRuleName: to?.name ?? null,
      positions: indexes.map((index) => own[index]!.position).sort((a, b) => a - b),
      message: to ? `${rule.name} lost to ${to.name}.` : `${rule.name} is used up.`,
    })),
  }
}
