import { Decimal } from '@fieldgraph/pricing'
import { shown, ValueFault } from '../fault.ts'
import { folded, Numeral, type Shape } from '../shape.ts'
import type { Conventions } from './conventions.ts'
import { DAY_MS, readClock, readMoment } from './date.ts'
import { readMinutes } from './minutes.ts'
import { readNumber } from './number.ts'

export interface ScalarContext {
  conventions: Conventions
  instantsAt(wall: number): number[]
  /** The instants that were read last. */
  known: Map<string, string>
}

type Scalar = Exclude<Shape, { kind: 'list' | 'object' | 'json' }>

const YES = new Set([
  'true',
  'yes',
  'y',
  '1',
  'x',
  'ja',
  'j',
  'wahr',
  'waar',
  'oui',
  'vrai',
  'si',
  'vero',
  'verdadero',
  'ναι',
])
const NO = new Set(['false', 'no', 'n', '0', 'nein', 'nee', 'falsch', 'onwaar', 'non', 'faux', 'falso', 'οχι'])
/** A day without a time lasts to its end, where it closes a span. */
const CLOSING = new Set(['latest', 'to'])
/** Names a row that has no key of the partner's. */
export const ID_PREFIX = 'fieldgraph:'

function readInstant(text: string, name: string, { conventions, instantsAt }: ScalarContext): string {
  const { day, time = CLOSING.has(name) ? DAY_MS - 1000 : undefined, offset } = readMoment(text, conventions)
  const instants = offset === undefined ? instantsAt(day + (time ?? 0)) : [day + time! - offset]
  // Where midnight is skipped, the day begins an hour later.
  const [instant = time === undefined ? instantsAt(day + 3_600_000)[0] : undefined, second] = instants
  if (instant !== undefined && second === undefined) return new Date(instant).toISOString()
  const cause = instant === undefined ? 'skip' : 'show twice'
  throw new ValueFault(
    'AMBIGUOUS_TIME',
    `is ${shown(text)}, which the clocks in ${conventions.options.timeZone} ${cause}. Add its offset, such as +01:00`,
  )
}

function readDecimal(raw: string | Numeral, name: string, conventions: Conventions): string {
  if (raw instanceof Numeral) return /e[+-]?\d{1,2}$/i.test(raw.text) ? new Decimal(raw.text).toFixed() : raw.text
  return readNumber(/percent|rate/i.test(name) ? raw.replace(/\s?%$/, '') : raw, conventions)
}

function readChoice(text: string, values: string[]): string {
  const word = folded(text)
  const begun = values.filter((value) => word.length >= 3 && folded(value).startsWith(word))
  return values.find((value) => folded(value) === word) ?? (begun.length === 1 ? begun[0]! : text)
}

/** `name` is the field's. The value is not empty. */
export function readScalar(
  raw: string | Numeral | boolean,
  shape: Scalar,
  name: string,
  context: ScalarContext,
): unknown {
  const text = raw instanceof Numeral ? raw.text : String(raw)
  switch (shape.kind) {
    case 'text':
      return text
    case 'ref':
      return text.startsWith(ID_PREFIX) ? { id: text.slice(ID_PREFIX.length) } : { externalId: text }
    case 'choice':
      return readChoice(text, shape.values)
    case 'boolean':
      if (!text.startsWith('-') && (YES.has(folded(text)) || NO.has(folded(text)))) return YES.has(folded(text))
      throw new ValueFault('INVALID_VALUE', `must be true or false, not ${shown(text)}`)
    case 'decimal':
      return readDecimal(raw instanceof Numeral ? raw : text, name, context.conventions)
    case 'number':
    case 'integer': {
      const minutes = shape.kind === 'integer' && shape.isMinutes ? readMinutes(text, context.conventions) : undefined
      const value = minutes ?? Number(readDecimal(raw instanceof Numeral ? raw : text, name, context.conventions))
      if (shape.kind === 'number' || Number.isInteger(value)) return value
      throw new ValueFault('INVALID_NUMBER', `must be a whole number, not ${shown(text)}`)
    }
    case 'date':
      return new Date(readMoment(text, context.conventions).day).toISOString().slice(0, 10)
    case 'instant': {
      // Most files have a few times, again and again.
      const { known } = context
      if (known.size > 1000) known.clear()
      return known.get(name + text) ?? known.set(name + text, readInstant(text, name, context)).get(name + text)
    }
    case 'time': {
      const { time, offset } = readClock(text) ?? {}
      if (time === undefined || offset !== undefined) return text
      return time === DAY_MS ? '24:00' : new Date(time).toISOString().slice(11, 19)
    }
  }
}
