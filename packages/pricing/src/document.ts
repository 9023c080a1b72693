import type { Decimal } from './decimal.ts'

export type VatMethod = 'PER_LINE' | 'ON_TOTALS'
export type DiscountMethod = 'CUMULATIVE' | 'SEQUENTIAL'

export interface Vat {
  vatCategory: string
  vatRate: Decimal
}

/** A line's own terms. */
export interface LineTerms {
  quantity: Decimal
  price: Decimal
  pricePer: Decimal
  discountMethod: DiscountMethod
  discountPercents: Decimal[]
  discountAmount: Decimal
  chargeAmount: Decimal
}

export interface Line extends LineTerms, Vat {
  /** Taken off after rounding, such as by commercial policy. It has no more decimals than the currency. */
  deduction: Decimal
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
  lines: Line[]
  allocatedDiscount: Decimal
  allowances: Adjustment[]
  charges: Adjustment[]
  prepaid: Decimal
  rounding: Decimal
}

export interface PricedLine {
  /** The line's share of the document's allocated discount. */
  allocatedDiscount: Decimal
  /** In the document's prices: before any discount, and after all. */
  listValue: Decimal
  value: Decimal
  net: Decimal
  /** Its share of the VAT of its category and rate. */
  vat: Decimal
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
  /** Each without VAT. */
  allowances: Decimal[]
  charges: Decimal[]
  totals: Totals
}
