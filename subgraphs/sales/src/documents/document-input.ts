import { field, ref, upsertKeys } from '@fieldgraph/platform'
import { ONE, ZERO } from '@fieldgraph/pricing'
import { z } from 'zod'
import { currency, decimal, percent } from '../money/decimal-input.ts'
import { DISCOUNT_METHODS, VAT_METHODS } from '../settings/settings.ts'
import { KINDS } from './kinds.ts'
import { VAT_CATEGORIES } from './vat.ts'

const amount = field.withDefault(decimal(), ZERO)
const vat = { vatCategory: z.enum(VAT_CATEGORIES).nullish(), vatRate: percent.nullish() }

const line = z.object({
  item: ref.nullish(),
  description: field.text(2000).nullish(),
  quantity: decimal(),
  price: decimal().nullish(),
  pricePer: field.withDefault(decimal({ above: 0 }), ONE),
  discountPercents: field.withDefault(z.array(percent).max(3), []),
  discountAmount: amount,
  chargeAmount: amount,
  ...vat,
})

const adjustment = z.object({ amount: decimal(), reason: field.text(2000).nullish(), ...vat })
const adjustments = field.withDefault(z.array(adjustment).max(100), [])

export const documentInput = z.object({
  ...upsertKeys,
  kind: field.withDefault(z.enum(KINDS), 'INVOICE'),
  account: ref.nullish(),
  date: field.date.nullish(),
  currency: currency.nullish(),
  exchangeRate: decimal({ above: 0 }).nullish(),
  pricesIncludeVat: field.withDefault(z.boolean(), false),
  vatMethod: z.enum(VAT_METHODS).nullish(),
  discountMethod: z.enum(DISCOUNT_METHODS).nullish(),
  lines: field.withDefault(z.array(line).max(2000), []),
  allocatedDiscount: amount,
  allowances: adjustments,
  charges: adjustments,
  prepaid: amount,
  rounding: amount,
})

export type DocumentInput = z.output<typeof documentInput>
export type LineInput = z.output<typeof line>
export type AdjustmentInput = z.output<typeof adjustment>
