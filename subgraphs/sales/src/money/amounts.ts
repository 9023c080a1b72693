import { currencyDecimals, format, type Decimal } from '@fieldgraph/pricing'

/** A stored currency was valid once, and may have been withdrawn since. */
export function decimalsOf(currency: string): number {
  return currencyDecimals(currency) ?? 2
}

/** With all the currency's decimals: `12.50`. */
export function formatAmount(amount: Decimal, currency: string): string {
  return format(amount, decimalsOf(currency))
}
