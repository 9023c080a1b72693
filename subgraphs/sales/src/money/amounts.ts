import { userError, type Report } from '@fieldgraph/platform'
import { currencyDecimals, format, type Decimal } from '@fieldgraph/pricing'

/** A stored currency was valid once, and may have been withdrawn since. */
export function decimalsOf(currency: string): number {
  return currencyDecimals(currency) ?? 2
}

/** With all the currency's decimals: `12.50`. */
export function formatAmount(amount: Decimal, currency: string): string {
  return format(amount, decimalsOf(currency))
}

/** For a message: `12.50 EUR`. */
export const money = (amount: Decimal, currency: string): string => `${formatAmount(amount, currency)} ${currency}`

export function checkDecimals(amount: Decimal, name: string, currency: string, report: Report): void {
  if (amount.decimalPlaces() <= decimalsOf(currency)) return
  report(
    userError(
      'TOO_MANY_DECIMALS',
      [name],
      `${name} must have at most ${decimalsOf(currency)} decimals in ${currency}.`,
    ),
  )
}
