import { roundShares } from './allocate.ts'
import { HUNDRED, round, sum, type Decimal } from './decimal.ts'
import type { Document } from './document.ts'

/** Splits amounts that share one VAT rate into their nets and their VAT. */
export function splitVat(
  amounts: Decimal[],
  rate: Decimal,
  { pricesIncludeVat, vatMethod, decimals }: Pick<Document, 'pricesIncludeVat' | 'vatMethod' | 'decimals'>,
): { net: Decimal; vat: Decimal }[] {
  const rounded = (exact: (amount: Decimal) => Decimal): Decimal[] =>
    vatMethod === 'PER_LINE'
      ? amounts.map((amount) => round(exact(amount), decimals))
      : roundShares(amounts.map(exact), round(exact(sum(amounts)), decimals), decimals)
  if (!pricesIncludeVat)
    return rounded((net) => net.times(rate).div(HUNDRED)).map((vat, index) => ({ net: amounts[index]!, vat }))
  // The customer was shown the gross, so that is kept and VAT is what remains of it.
  return rounded((gross) => gross.times(HUNDRED).div(HUNDRED.plus(rate))).map((net, index) => ({
    net,
    vat: amounts[index]!.minus(net),
  }))
}
