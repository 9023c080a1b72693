import { customPatch, decimal, field, ref, upsertKeys } from '@fieldgraph/platform'
import { ZERO } from '@fieldgraph/pricing'
import { z } from 'zod'
import { orNull, PAYMENT_METHODS } from '../accounts/party-input.ts'
import { asText, currency, percent } from '../money/decimal-input.ts'
import { DISCOUNT_METHODS, VAT_METHODS } from '../settings/settings.ts'
import { KINDS } from './kinds.ts'
import { VAT_CATEGORIES } from './vat.ts'

export const MAX_LINES = 2000

const amount = field.withDefault(decimal(), ZERO)
const name = field.label()
const prose = field.text(2000)

export const vatInput = { vatCategory: z.enum(VAT_CATEGORIES).nullish(), vatRate: percent.nullish() }

export const breakdown = z
  .array(z.object({ colour: orNull(name), size: orNull(name), quantity: asText(decimal()) }))
  .max(500)
  .superRefine(field.distinct(({ colour, size }) => JSON.stringify([colour, size])))
  .nullish()

/** What a line that is taken over from another document cannot have. */
export const ownTerms = {
  item: ref.nullish(),
  unit: name.nullish(),
  price: decimal().nullish(),
  pricePer: decimal({ above: 0 }).nullish(),
  discountPercents: z.array(percent).max(3).nullish(),
  userDiscountPercent: percent.nullish(),
  gift: z.boolean().nullish(),
  discountAmount: decimal().nullish(),
  chargeAmount: decimal().nullish(),
  ...vatInput,
}

const line = z.object({
  source: z.object({ document: ref, position: z.int().min(1) }).nullish(),
  description: prose.nullish(),
  quantity: decimal(),
  ...ownTerms,
  breakdown,
  lot: name.nullish(),
  customFields: customPatch.optional(),
})

const adjustment = z.object({ amount: decimal(), reason: prose.nullish(), ...vatInput })
const adjustments = field.withDefault(z.array(adjustment).max(100), [])

export const documentInput = z.object({
  ...upsertKeys,
  kind: z.enum(KINDS).nullish(),
  type: ref.nullish(),
  series: ref.nullish(),
  device: name.nullish(),
  account: ref.nullish(),
  site: ref.nullish(),
  warehouse: ref.nullish(),
  date: field.date.nullish(),
  paymentMethod: z.enum(PAYMENT_METHODS).nullish(),
  reference: name.nullish(),
  note: prose.nullish(),
  vatExemptionReason: name.nullish(),
  customFields: customPatch.optional(),
  requiresSignature: z.boolean().nullish(),
  currency: currency.nullish(),
  exchangeRate: decimal({ above: 0 }).nullish(),
  pricesIncludeVat: z.boolean().nullish(),
  vatMethod: z.enum(VAT_METHODS).nullish(),
  discountMethod: z.enum(DISCOUNT_METHODS).nullish(),
  lines: field.withDefault(z.array(line).max(MAX_LINES), []),
  allocatedDiscount: amount,
  allowances: adjustments,
  charges: adjustments,
  prepaid: amount,
  rounding: amount,
  applyPolicy: z.boolean().nullish(),
})

export type DocumentInput = z.output<typeof documentInput>
export type LineInput = z.output<typeof line>
export type AdjustmentInput = z.output<typeof adjustment>
