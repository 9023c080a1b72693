import currencies from 'currency-codes'

// `Intl` would give the decimals that people display, which differ from ISO 4217 and between versions of Node.
const DECIMALS = new Map(currencies.data.map(({ code, digits }) => [code, digits]))

/** The minor unit of an ISO 4217 currency, or undefined for an unknown code. */
export function currencyDecimals(code: string): number | undefined {
  return DECIMALS.get(code)
}
