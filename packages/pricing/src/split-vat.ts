import { roundShares } from './allocate.ts'
import { HUNDRED, round, sum, type Decimal } from './decimal.ts'
import type { Document } from './document.ts'

export interface VatSplit {
  nets: Decimal[]
  vat: Decimal
}

/** Splits amounts that share one VAT rate into their nets and their VAT. */
export function splitVat(
  amounts: Decimal[],
  rate: Decimal,
  { pricesIncludeVat, vatMethod, decimals }: Pick<Document, 'pricesIncludeVat' | 'vatMethod' | 'decimals'>,
): VatSplit {
  if (!pricesIncludeVat) {
    const taxed = vatMethod === 'PER_LINE' ? amounts : [sum(amounts)]
    return { nets: amounts, vat: sum(taxed.map((net) => round(net.times(rate).div(HUNDRED), decimals))) }
  }
  // The customer was shown the gross, so that is kept and VAT is what remains of it.
  const exactNet = (gross: Decimal): Decimal => gross.times(HUNDRED).div(HUNDRED.plus(rate))
  const nets =
    vatMethod === 'PER_LINE'
      ? amounts.map((gross) => round(exactNet(gross), decimals))
      : roundShares(amounts.map(exactNet), round(exactNet(sum(amounts)), decimals), decimals)
  return { nets, vat: sum(amounts).minus(sum(nets)) }
}
