import { decimal, quote, reject } from '@fieldgraph/platform'
import { currencyDecimals, format, type Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'

/** For a JSON column, which holds decimals as strings. */
export const asText = (schema: z.ZodType<Decimal>): z.ZodType<string> => schema.transform((value) => format(value))

export const percent = decimal({ min: 0, max: 100 })

export const currency = z.string().superRefine((code, context) => {
  if (currencyDecimals(code) === undefined)
    reject(context, 'UNKNOWN_CURRENCY', `must be an ISO 4217 code like EUR, not ${quote(code)}`)
})
