import { field, quote, reject } from '@fieldgraph/platform'
import { z } from 'zod'
import { isCountry } from './tax-number.ts'

export const orNull = <Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | null> =>
  field.withDefault(schema.nullable(), null)

export const PAYMENT_METHODS = ['ON_ACCOUNT', 'CASH', 'CHEQUE', 'TRANSFER'] as const

export const country = field
  .text()
  .toUpperCase()
  .superRefine((code, context) => {
    if (!isCountry(code)) reject(context, 'UNKNOWN_COUNTRY', `must be an ISO 3166 code like DE, not ${quote(code)}`)
  })

export const address = z.object({
  street: orNull(field.label()),
  postalCode: orNull(field.label(20)),
  city: orNull(field.label()),
  country: orNull(country),
})

export const phone = field.label(40)

export const contacts = field.clearableList(
  z
    .array(
      z.object({ name: field.label(), role: orNull(field.label()), email: orNull(field.email), phone: orNull(phone) }),
    )
    .max(100),
)
