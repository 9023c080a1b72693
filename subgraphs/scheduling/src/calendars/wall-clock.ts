import { addDays } from '@fieldgraph/platform'
import { LRUCache } from 'lru-cache'
import { Temporal } from 'temporal-polyfill'

export const MINUTE_MS = 60_000
export const HOUR_MS = 3_600_000
export const DAY_MS = 86_400_000
export const DAY_MINUTES = 24 * 60

export const WEEKDAYS = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'] as const
export type Weekday = (typeof WEEKDAYS)[number]

export function weekdayOf(date: string): Weekday {
  return WEEKDAYS[(new Date(date).getUTCDay() + 6) % 7]!
}

export function minuteOfDay(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5))
}

/** Minutes from the midnight before `from`. A `to` that is not after it lies on the next day. */
export function minutesOf({ from, to }: { from: string; to: string }): { start: number; end: number } {
  const [start, end] = [minuteOfDay(from), minuteOfDay(to)]
  return { start, end: end > start ? end : end + DAY_MINUTES }
}

/** A look-up in the zone's rules takes some 30 µs, and a plan asks for the same few times thousands of times. */
const instants = new LRUCache<string, number>({ max: 50_000 })

/** Where the clocks change, a time that is skipped moves forward, and one that repeats is taken the first time. */
export function wallClock(date: string, minutes: number, timeZone: string): number {
  const key = `${timeZone} ${date} ${minutes}`
  let instant = instants.get(key)
  if (instant === undefined) {
    instant = Temporal.PlainDateTime.from(date).add({ minutes }).toZonedDateTime(timeZone).epochMilliseconds
    instants.set(key, instant)
  }
  return instant
}

export function dateIn(time: number, timeZone: string): string {
  const date = new Date(time).toISOString().slice(0, 10)
  if (time < wallClock(date, 0, timeZone)) return addDays(date, -1)
  return time < wallClock(date, DAY_MINUTES, timeZone) ? date : addDays(date, 1)
}

export function datesBetween(first: string, last: string): string[] {
  const dates: string[] = []
  for (let date = first; date <= last; date = addDays(date, 1)) dates.push(date)
  return dates
}

export function iso(time: number | Date): string {
  return new Date(time).toISOString()
}
