import { refuse, type Path } from '@fieldgraph/platform'
import {
  allocationWeights,
  Decimal,
  format,
  priceDocument,
  sum,
  type Adjustment as Taxed,
  type Line as PricingLine,
} from '@fieldgraph/pricing'
import type { Adjustment } from '../database.ts'
import { decimalsOf } from '../money/amounts.ts'
import type { Draft, Line } from './draft.ts'

export const policyAmount = ({ policyDiscounts }: Line): Decimal =>
  sum(policyDiscounts.map(({ amount }) => new Decimal(amount)))

export function toPricingLine(line: Line): PricingLine {
  return { ...line, deduction: policyAmount(line).plus(line.carriedDiscount).minus(line.rounding) }
}

const toTaxed = ({ amount, vatCategory, vatRate }: Adjustment): Taxed => ({
  amount: new Decimal(amount),
  vatCategory,
  vatRate: new Decimal(vatRate),
})

/** Numbers the lines and prices the document. `path` is where it is in the arguments. */
export function withFigures(draft: Draft, path: Path): Draft {
  const decimals = decimalsOf(draft.currency)
  const document = {
    ...draft,
    decimals,
    lines: draft.lines.map(toPricingLine),
    allowances: draft.allowances.map(toTaxed),
    charges: draft.charges.map(toTaxed),
  }
  if (!draft.allocatedDiscount.isZero() && sum(allocationWeights(document)).isZero()) {
    refuse(
      'CANNOT_ALLOCATE',
      [...path, 'allocatedDiscount'],
      'allocatedDiscount cannot be spread over lines that add up to zero.',
    )
  }
  const { lines, totals, ...nets } = priceDocument(document)
  const withNets = (side: 'allowances' | 'charges'): Adjustment[] =>
    draft[side].map((each, index) => ({ ...each, net: format(nets[side][index]!, decimals) }))
  return {
    ...draft,
    lines: draft.lines.map((line, index) => ({
      ...line,
      ...lines[index]!,
      position: index + 1,
      allocatedDiscount: lines[index]!.allocatedDiscount.plus(line.carriedDiscount),
    })),
    allowances: withNets('allowances'),
    charges: withNets('charges'),
    linesTotal: totals.lines,
    allowancesTotal: totals.allowances,
    chargesTotal: totals.charges,
    net: totals.net,
    vat: totals.vat,
    gross: totals.gross,
    payable: totals.payable,
    vatBreakdown: totals.vatBreakdown.map(({ category, rate, base, amount }) => ({
      category,
      rate: format(rate),
      base: format(base, decimals),
      amount: format(amount, decimals),
    })),
  }
}
