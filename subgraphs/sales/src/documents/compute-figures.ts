import { refuse, type Path } from '@fieldgraph/platform'
import {
  Decimal,
  format,
  lineValue,
  priceDocument,
  sum,
  ZERO,
  type Adjustment,
  type Document,
  type Grant,
} from '@fieldgraph/pricing'
import { decimalsOf } from '../money/amounts.ts'
import type { NamedRule } from '../policy/rule.ts'
import type { Figures, PolicyDiscount, StoredAdjustment, StoredVatTotal, Terms } from './draft.ts'

function toAdjustment({ amount, vatCategory, vatRate }: StoredAdjustment): Adjustment {
  return { amount: new Decimal(amount), vatCategory, vatRate: new Decimal(vatRate) }
}

/** Prices a document, with what policy grants each line. `path` is where the document is in the arguments. */
export function computeFigures(terms: Terms, grants: (Grant<NamedRule> | undefined)[], path: Path): Figures {
  const decimals = decimalsOf(terms.currency)
  const document: Document = {
    ...terms,
    decimals,
    lines: terms.lines.map((line, index) => ({ ...line, policyPercent: grants[index]?.percent ?? ZERO })),
    allowances: terms.allowances.map(toAdjustment),
    charges: terms.charges.map(toAdjustment),
  }
  if (!terms.allocatedDiscount.isZero() && sum(document.lines.map((line) => lineValue(line, document))).isZero()) {
    refuse(
      'CANNOT_ALLOCATE',
      [...path, 'allocatedDiscount'],
      'allocatedDiscount cannot be spread over lines that add up to zero.',
    )
  }

  const { lines, totals } = priceDocument(document)
  return {
    lines: lines.map(({ net, allocatedDiscount, policyDiscount }, index) => {
      const policyDiscounts = [grants[index] ?? []].flat().map(({ rule, percent }): PolicyDiscount => ({
        ruleId: rule.id,
        ruleVersion: rule.version,
        ruleName: rule.name,
        percent: format(percent),
        amount: format(policyDiscount, decimals),
      }))
      return { ...terms.lines[index]!, position: index + 1, policyDiscounts, allocatedDiscount, net }
    }),
    linesTotal: totals.lines,
    allowancesTotal: totals.allowances,
    chargesTotal: totals.charges,
    net: totals.net,
    vat: totals.vat,
    gross: totals.gross,
    payable: totals.payable,
    vatBreakdown: totals.vatBreakdown.map(({ category, rate, base, amount }): StoredVatTotal => ({
      category,
      rate: format(rate),
      base: format(base, decimals),
      amount: format(amount, decimals),
    })),
  }
}
