import { decimal, field, loadArea, reject } from '@fieldgraph/platform'
import { z } from 'zod'
import { address, orNull, phone } from '../accounts/party-input.ts'
import type { Tx } from '../database.ts'
import { asText, currency, percent } from '../money/decimal-input.ts'

export const VAT_METHODS = ['PER_LINE', 'ON_TOTALS'] as const
export const DISCOUNT_METHODS = ['CUMULATIVE', 'SEQUENTIAL'] as const
export const STOCK_CHECKS = ['NONE', 'ON_HAND', 'UNRESERVED', 'STRICT'] as const
const BARCODE_METHODS = ['ITEM_CODE', 'BARCODE', 'EXTRA_CODES', 'FORMULA'] as const
const LOCKABLE = ['PRICE', 'DISCOUNT_1', 'DISCOUNT_2', 'DISCOUNT_3', 'AMOUNTS'] as const

const { withDefault } = field
const slot = z.int().min(1).max(3)
const amount = orNull(asText(decimal({ min: 0 })))
const span = z.object({ start: z.int().min(1).max(200), length: z.int().min(1).max(200) })

const iban = field.text(50).transform((text, context) => {
  const compact = text.toUpperCase().replaceAll(/\s/g, '')
  const digits = (compact.slice(4) + compact.slice(0, 4)).replaceAll(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))
  const isValid = /^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(compact) && BigInt(digits) % 97n === 1n
  return isValid ? compact : reject(context, 'INVALID_IBAN', 'has the wrong form or check digits')
})

const seller = z.object({
  name: orNull(field.label()),
  taxNumber: orNull(field.label(40)),
  registrationNumber: orNull(field.label()),
  address: orNull(address),
  email: orNull(field.email),
  phone: orNull(phone),
  iban: orNull(iban),
})

/** Each setting with its default, which null restores. */
export const settingsSchema = z.object({
  currency: withDefault(currency, 'EUR'),
  seller: withDefault(seller, seller.parse({})),
  vatMethod: withDefault(z.enum(VAT_METHODS), 'ON_TOTALS'),
  discountMethod: withDefault(z.enum(DISCOUNT_METHODS), 'SEQUENTIAL'),
  itemDiscountSlot: withDefault(slot, 1),
  accountDiscountSlot: withDefault(slot, 2),
  userDiscountSlot: withDefault(slot, 3),
  giftDiscountSlot: withDefault(slot, 3),
  lockedFields: withDefault(z.array(z.enum(LOCKABLE)).max(LOCKABLE.length), []),
  maxDiscountPercent: orNull(asText(percent)),
  maxDiscountChecksUserOnly: withDefault(z.boolean(), false),
  maxDiscountExempts100: withDefault(z.boolean(), false),
  editAfterPolicy: withDefault(z.enum(['NOTHING', 'EVERYTHING', 'OFFERS']), 'EVERYTHING'),
  stockCheck: withDefault(z.enum(STOCK_CHECKS), 'UNRESERVED'),
  creditExcess: withDefault(z.enum(['REFUSE', 'COLLECT_CASH']), 'REFUSE'),
  maxOverdueDays: orNull(z.int().min(0).max(3650)),
  dailyCashLimit: amount,
  cashInvoiceLimit: amount,
  barcodeOrder: withDefault(z.array(z.enum(BARCODE_METHODS)).superRefine(field.distinct(String)), [...BARCODE_METHODS]),
  barcodeFormula: orNull(
    z.object({
      prefix: orNull(field.label()),
      item: span,
      colour: orNull(span),
      size: orNull(span),
      quantity: orNull(span),
      decimals: orNull(span),
    }),
  ),
  searchMappings: withDefault(
    z
      .array(z.object({ from: field.label(10).regex(/\P{M}/u, 'must hold a letter'), to: field.text(10) }))
      .max(100)
      .superRefine((mappings, context) => {
        const growth = mappings.reduce(
          (factor, { from, to }, index) =>
            factor *
            (mappings.slice(index + 1).some((later) => to.includes(later.from))
              ? Math.max(1, to.length / from.length)
              : 1),
          1,
        )
        if (growth > 20) reject(context, 'INVALID_VALUE', 'must not lengthen one another’s results so often')
      }),
    [],
  ),
  unitCodes: withDefault(
    z
      .array(
        z.object({ unit: field.label(), code: field.text().regex(/^[A-Z\d]{2,3}$/, 'must be a UN/ECE code like H87') }),
      )
      .max(200),
    [],
  ),
  reportSeconds: withDefault(z.number().min(0.001).max(280), 30),
})

export type Settings = z.output<typeof settingsSchema>

export const DEFAULTS: Settings = settingsSchema.parse({})

/** Those that say what a person may do, or that suit one device. The rest shape the books. */
export const LAYERED = settingsSchema.pick({
  lockedFields: true,
  maxDiscountPercent: true,
  maxDiscountChecksUserOnly: true,
  maxDiscountExempts100: true,
  editAfterPolicy: true,
  stockCheck: true,
  creditExcess: true,
  maxOverdueDays: true,
  dailyCashLimit: true,
  cashInvoiceLimit: true,
  barcodeOrder: true,
  barcodeFormula: true,
  reportSeconds: true,
}).shape

/** As they hold for the caller, unless the company's own are asked for. */
export async function loadSettings(tx: Tx, whose: 'actor' | 'company' = 'actor'): Promise<Settings> {
  return { ...DEFAULTS, ...(await loadArea(tx, 'sales', whose)) }
}
