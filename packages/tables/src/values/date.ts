import { shown, ValueFault } from '../fault.ts'
import type { Conventions } from './conventions.ts'
import { monthNamed } from './months.ts'

export const DAY_MS = 86_400_000

/** A date as a clock on the wall shows it. */
export interface Moment {
  /** Midnight, counted as if it were UTC. */
  day: number
  /** From midnight. Undefined where only a day is given. */
  time: number | undefined
  offset: number | undefined
}

type Parts = [year: number, month: number, day: number]

const CLOCK =
  /^(\d{1,2})(?:[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d{1,9}))?)?)?\s?(?:([ap])\.?m\.?|uhr|h)?\s?(?:(z|utc|gmt)|(?:utc|gmt)?([+-])(\d\d?)(?::?([0-5]\d))?)?$/i
const NUMERIC = /^(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{1,4})\.?(?:(?:T|,? +)(.+))?$/i
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T ]?(\d\d)(\d\d)(\d\d)?(Z|[+-]\d{4})?)?$/i
const DAY_FIRST =
  /^(?:\p{L}+\.?,? )?(\d{1,2})(?:st|nd|rd|th|er|\.)?[- ]?(?:de )?(\p{L}+)\.?[- ,]+(?:de )?(\d{4}|\d\d)(?:,? +(.+))?$/iu
const MONTH_FIRST = /^(?:\p{L}+\.?,? )?(\p{L}+)\.? (\d{1,2})(?:st|nd|rd|th)?,? (\d{4})(?:,? +(.+))?$/iu
/** The years 1954 to 2146, in days since 30 December 1899. */
const SERIAL = /^([2-8]\d{4})(?:[.,](\d+))?$/
const SERIAL_ZERO = Date.UTC(1899, 11, 30)

export function readClock(text: string): Pick<Moment, 'time' | 'offset'> | undefined {
  const [match, hour, minute, second = '0', fraction = '0', half, utc, sign, offsetHours, offsetMinutes = '0'] =
    CLOCK.exec(text) ?? []
  if (!match || (!minute && !half) || Number(minute) > 59 || Number(second) > 59 || Number(offsetHours) > 14)
    return undefined
  if (half && (Number(hour) < 1 || Number(hour) > 12)) return undefined
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour)
  const time =
    ((hours * 60 + Number(minute ?? 0)) * 60 + Number(second)) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3))
  const offset = utc
    ? 0
    : sign
      ? Number(`${sign}1`) * (Number(offsetHours) * 60 + Number(offsetMinutes)) * 60_000
      : undefined
  return time <= DAY_MS ? { time, offset } : undefined
}

const fullYear = (year: string): number =>
  year.length === 2 ? Number(year) + (Number(year) < 70 ? 2000 : 1900) : Number(year)

function orderOf(
  given: string,
  [first, mark, second, third]: string[],
  conventions: Conventions,
): 'DMY' | 'MDY' | 'YMD' {
  if (first!.length === 4) return 'YMD'
  const { dateOrder } = conventions.options
  if (dateOrder) return dateOrder
  const ask = (readings: string): ValueFault =>
    new ValueFault(
      'AMBIGUOUS_DATE',
      `is ${shown(given)}, which could ${readings}. Settle it with the option dateOrder=dmy, mdy or ymd`,
    )
  if (mark === '-' && third!.length === 2) throw ask('begin or end with the year')
  // Nobody who writes points puts the month first.
  if (mark === '.' || Number(first) === Number(second)) return 'DMY'
  const shownOrder = Number(first) > 12 ? 'DMY' : Number(second) > 12 ? 'MDY' : undefined
  if (shownOrder) conventions.saw(shownOrder)
  const order = shownOrder ?? conventions.decide(['DMY', 'MDY'])
  if (!order) throw ask('have the day or the month first')
  return order
}

function split(text: string, conventions: Conventions): [Parts, clock: string | undefined] | undefined {
  const [numeric, ...parts] = NUMERIC.exec(text) ?? []
  if (numeric) {
    const [a, , b, c, clock] = parts as [string, string, string, string, string?]
    const [year, month, day] = { YMD: [a, b, c], DMY: [c, b, a], MDY: [c, a, b] }[orderOf(text, parts, conventions)]
    return [[fullYear(year!), Number(month), Number(day)], clock]
  }
  const [compact, year, month, day, hour, minute, second = '00', offset = ''] = COMPACT.exec(text) ?? []
  if (compact) return [[Number(year), Number(month), Number(day)], hour && `${hour}:${minute}:${second}${offset}`]
  const [early, late] = [DAY_FIRST.exec(text), MONTH_FIRST.exec(text)]
  const [number, name] = early ? [early[1], early[2]] : [late?.[2], late?.[1]]
  const named = early ?? late
  return named ? [[fullYear(named[3]!), monthNamed(name!) ?? 0, Number(number)], named[4]] : undefined
}

/** A date, with or without a time, as people and spreadsheets write it. */
export function readMoment(given: string, conventions: Conventions): Moment {
  const [serial, days, fraction] = SERIAL.exec(given) ?? []
  if (serial) {
    // Five decimals of a day cannot hold a second.
    const step = (fraction?.length ?? 0) > 5 ? 1000 : 60_000
    const time = Math.round((Number(`0.${fraction ?? 0}`) * DAY_MS) / step) * step
    return { day: SERIAL_ZERO + Number(days) * DAY_MS, time: time || undefined, offset: undefined }
  }
  const [[year, month, date] = [0, 0, 0], clock] =
    (given.length <= 60 && split(given.replaceAll(/\s/g, ' '), conventions)) || []
  const day = new Date(Date.UTC(year, month - 1, date))
  const time = clock ? readClock(clock) : { time: undefined, offset: undefined }
  if (time && year >= 1900 && day.getUTCMonth() === month - 1 && day.getUTCDate() === date)
    return { day: +day, ...time }
  throw new ValueFault('INVALID_DATE', `must be a date like 2027-03-01 or 2027-03-01 08:30, not ${shown(given)}`)
}
