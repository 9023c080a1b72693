import { format } from '@fieldgraph/pricing'
import { z } from 'zod'
import { userError, type Report } from '../errors/user-error.ts'
import { decimal } from '../input/decimal.ts'
import { date, text } from '../input/fields.ts'
import { check, quote } from '../input/parse.ts'
import type { CustomField } from './definition.ts'

/** By name. Decimals and dates are strings. */
export type CustomValues = Record<string, string | number | boolean>

const NONE: CustomValues = Object.freeze({})

export const customPatch = z.record(z.string(), z.unknown()).nullable()

/** A whole number that is written into a query arrives as its digits. */
const wholeNumber = z.preprocess(
  (value) => (typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value),
  z.int(),
)

export function valueSchema({ type, choices }: CustomField): z.ZodType<CustomValues[string]> {
  if (type === 'CHOICE') return z.enum(choices)
  if (type === 'DECIMAL') return decimal().transform((value) => format(value))
  return { TEXT: text(2000), INTEGER: wholeNumber, BOOLEAN: z.boolean(), DATE: date }[type]
}

export function unknownField(name: string, fields: CustomField[]): string {
  const names = fields.map((field) => field.name).join(', ')
  return `There is no custom field ${quote(name)} here. ${names ? `There are: ${names}.` : 'None is defined.'}`
}

/** Applies a patch, in which null clears one value or all. Without `stored` the row is new. */
export function mergeCustomValues(
  fields: CustomField[],
  stored: CustomValues | undefined,
  patch: z.output<typeof customPatch> | undefined,
  report: Report,
): CustomValues {
  if (stored && patch === undefined) return stored
  if (!patch && fields.length === 0) return NONE
  const values = new Map(Object.entries((patch !== null && stored) || {}))
  const given = new Map(
    Object.entries(patch ?? {}).filter(([name, value]) => value !== null || (values.delete(name), false)),
  )
  const fault = (code: string, name: string, message: string): void =>
    report(userError(code, ['customFields', name], message))
  for (const [name, input] of given) {
    if (input === values.get(name)) continue
    const field = fields.find((each) => each.active && each.name === name)
    if (!field) {
      fault(
        'UNKNOWN_FIELD',
        name,
        unknownField(
          name,
          fields.filter(({ active }) => active),
        ),
      )
      continue
    }
    const result = check(valueSchema(field), input, ['customFields', name])
    if (result.errors) result.errors.forEach(report)
    else if (field.min?.gt(String(result.value)))
      fault('OUT_OF_RANGE', name, `${name} must be at least ${format(field.min)}.`)
    else if (field.max?.lt(String(result.value)))
      fault('OUT_OF_RANGE', name, `${name} must be at most ${format(field.max)}.`)
    else values.set(name, result.value)
  }
  for (const { name, required, active } of fields) {
    if (required && active && !values.has(name) && !given.has(name)) fault('REQUIRED', name, `${name} is required.`)
  }
  return Object.fromEntries(values)
}
