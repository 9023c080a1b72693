import { Temporal } from 'temporal-polyfill'
import { z } from 'zod'
import { quote, reject } from './parse.ts'

/** PostgreSQL stores neither NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u

export function text(maxLength = 200): z.ZodString {
  return z
    .string()
    .max(maxLength)
    .refine((value) => !UNSTORABLE.test(value), 'must not contain NUL or broken Unicode')
}

/** Text that names something: trimmed, and not empty. */
export function label(maxLength = 200): z.ZodString {
  return text(maxLength).trim().min(1)
}

export const labels = z
  .array(label())
  .max(200)
  .transform((values) => [...new Set(values)])

/** A partner's key is kept exactly as it is sent. */
export const externalId = text().min(1)

/** An optional argument, for which null means the same as leaving it out. */
export function withDefault<Schema extends z.ZodType>(
  schema: Schema,
  fallback: z.output<Schema>,
): z.ZodType<z.output<Schema>> {
  return schema.nullish().transform((value) => value ?? fallback)
}

/** A list that null empties. */
export function clearableList<Entry>(list: z.ZodType<Entry[]>): z.ZodType<Entry[]> {
  return list.nullable().transform((entries) => entries ?? [])
}

/** A filter argument. The filter and each of its conditions may be absent or null. */
export function filter<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<Partial<z.output<z.ZodObject<Shape>>>> {
  const withoutNulls = (value: unknown): unknown =>
    Object.fromEntries(Object.entries(value ?? {}).filter(([, condition]) => condition !== null))
  return z.unknown().optional().transform(withoutNulls).pipe(z.object(shape).partial()) as z.ZodType<
    Partial<z.output<z.ZodObject<Shape>>>
  >
}

/** A value of a custom scalar. `read` returns undefined, or throws, where the text is not of its form. */
function scalar<Value>(code: string, form: string, read: (text: string) => Value | undefined): z.ZodType<Value> {
  return z.unknown().transform((value, context) => {
    if (value === undefined || value === null) return reject(context, 'REQUIRED', 'is required')
    try {
      const result = typeof value === 'string' ? read(value) : undefined
      if (result !== undefined) return result
    } catch (error) {
      if (!(error instanceof RangeError)) throw error
    }
    return reject(context, code, `must be ${form}, not ${quote(value)}`)
  })
}

function isDate(value: string): boolean {
  // Date rolls 30 February over into March, which the way back reveals.
  return /^(19|[2-9]\d)\d\d-\d\d-\d\d$/.test(value) && new Date(value).getUTCDate() === Number(value.slice(8))
}

export const date = scalar('INVALID_DATE', 'a date like 2027-03-01', (value) => (isDate(value) ? value : undefined))

const RFC_3339 = /^(.{10})[T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/i

export const instant = scalar('INVALID_DATE_TIME', 'a time with an offset like 2027-03-01T08:30:00+01:00', (value) => {
  if (!isDate(RFC_3339.exec(value)?.[1] ?? '')) return undefined
  const time = new Date(value.toUpperCase().replace(' ', 'T'))
  return time.getUTCFullYear() <= 9999 ? time : undefined
})

export const localTime = scalar('INVALID_TIME', 'a time of day like 08:30', (value) =>
  /^(([01]\d|2[0-3]):[0-5]\d|24:00)(:00)?$/.test(value) ? value.slice(0, 5) : undefined,
)

export const timeZone = scalar('UNKNOWN_TIME_ZONE', 'an IANA time zone like Europe/Berlin', (value) =>
  /^[a-z][\w+/-]*$/i.test(value) ? new Temporal.ZonedDateTime(0n, value).timeZoneId : undefined,
)

export const webAddress = text(2000).superRefine((value, context) => {
  if (!/^https?:\/\/\S+$/i.test(value) || !URL.canParse(value)) {
    reject(context, 'INVALID_URL', `must be an http or https URL, not ${quote(value)}`)
  }
})

/** A condition that no schema offers: an export holds a list to the rows that have changed. */
export const onlyIds = z.array(z.uuid())

/** 0 means the same as leaving it out: overwrite whatever is stored. */
export const version = z.int().min(0).nullish()

export const idempotencyKey = text().min(1).nullish()

/** Refines an object whose `to` must not lie before its `from`. */
export function inOrder(
  span: { from?: string | Date | null; to?: string | Date | null },
  context: z.RefinementCtx,
): void {
  if (span.from && span.to && span.to < span.from) reject(context, 'INVALID_RANGE', 'must not lie before from', ['to'])
}

export const email = label(254).toLowerCase().regex(z.regexes.unicodeEmail, 'must be an e-mail address')

export const geocode = z.object({ latitude: z.number().min(-90).max(90), longitude: z.number().min(-180).max(180) })

/** Refines a list in which no two entries may share a key. */
export function distinct<Entry>(
  keyOf: (entry: Entry) => unknown,
): (entries: Entry[], context: z.RefinementCtx) => void {
  return (entries, context) => {
    const seen = new Set<unknown>()
    const index = entries.findIndex((entry) => seen.size === seen.add(keyOf(entry)).size)
    if (index >= 0) reject(context, 'DUPLICATE', 'must not have the same entry twice', [index])
  }
}
