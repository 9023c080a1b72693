import type { Decimal } from './decimal.ts'

export type VatMethod = 'PER_LINE' | 'ON_TOTALS'
export type DiscountMethod = 'CUMULATIVE' | 'SEQUENTIAL'

export interface Vat {
  vatCategory: string
  vatRate: Decimal
}

export interface Line extends Vat {
  quantity: Decimal
  price: Decimal
  pricePer: Decimal
  discountPercents: Decimal[]
  /** Granted by commercial policy, on what the line's own percentages leave. */
  policyPercent: Decimal
  discountAmount: Decimal
  chargeAmount: Decimal
}

export interface Adjustment extends Vat {
  amount: Decimal
}

/** With `pricesIncludeVat`, so do the amounts off, the charges and the allowances. */
export interface Document {
  /** Of the currency. Allowances, charges, the allocated discount, prepaid and rounding have no more than these. */
  decimals: number
  pricesIncludeVat: boolean
  vatMethod: VatMethod
  discountMethod: DiscountMethod
  lines: Line[]
  allocatedDiscount: Decimal
  allowances: Adjustment[]
  charges: Adjustment[]
  prepaid: Decimal
  rounding: Decimal
}

export interface PricedLine {
  /** What `policyPercent` took off. */
  policyDiscount: Decimal
  /** The line's share of the document's allocated discount. */
  allocatedDiscount: Decimal
  net: Decimal
}

export interface VatTotal {
  category: string
  rate: Decimal
  base: Decimal
  amount: Decimal
}

export interface Totals {
  lines: Decimal
  allowances: Decimal
  charges: Decimal
  net: Decimal
  vat: Decimal
  gross: Decimal
  payable: Decimal
  vatBreakdown: VatTotal[]
}

export interface PricedDocument {
  lines: PricedLine[]
  totals: Totals
}
