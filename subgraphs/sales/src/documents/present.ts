import type { DocumentTotals } from '../generated/resolvers.ts'
import { formatAmount } from '../money/amounts.ts'
import type { Figures, PricedLine, StoredVatTotal } from './draft.ts'

export type PresentedLine = Omit<PricedLine, 'net' | 'allocatedDiscount'> & { net: string; allocatedDiscount: string }

export function presentLine(line: PricedLine, currency: string): PresentedLine {
  return {
    ...line,
    net: formatAmount(line.net, currency),
    allocatedDiscount: formatAmount(line.allocatedDiscount, currency),
  }
}

export function presentTotals(figures: Omit<Figures, 'lines'>, currency: string): DocumentTotals {
  return {
    lines: formatAmount(figures.linesTotal, currency),
    allowances: formatAmount(figures.allowancesTotal, currency),
    charges: formatAmount(figures.chargesTotal, currency),
    net: formatAmount(figures.net, currency),
    vat: formatAmount(figures.vat, currency),
    gross: formatAmount(figures.gross, currency),
    payable: formatAmount(figures.payable, currency),
    vatBreakdown: figures.vatBreakdown as StoredVatTotal[],
  }
}
