import { Temporal } from 'temporal-polyfill'
import type { Resource } from '../database.ts'

export const WEEKDAYS = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'] as const

/** Wall-clock times. A `to` that is not after `from` lies on the next day. */
export type WorkPattern = { weekdays: (typeof WEEKDAYS)[number][]; from: string; to: string }

/** The time for one trip, in epoch milliseconds, dated by its start in the resource's zone. */
export interface Shift {
  date: string
  from: number
  to: number
}

const DAY_MINUTES = 24 * 60
const WEEK_MINUTES = 7 * DAY_MINUTES

export function workPatternsOf(resource: Resource): WorkPattern[] {
  return resource.workPatterns as WorkPattern[]
}

/** Minutes from the midnight before the start. */
function minutesOf({ from, to }: WorkPattern): { start: number; end: number } {
  const [start = 0, end = 0] = [from, to].map((time) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3)))
  return { start, end: end > start ? end : end + DAY_MINUTES }
}

/** The index of the first pattern that overlaps an earlier one, or -1. */
export function firstOverlap(patterns: WorkPattern[]): number {
  const taken = new Uint8Array(WEEK_MINUTES)
  return patterns.findIndex((pattern) => {
    const { start, end } = minutesOf(pattern)
    return [...new Set(pattern.weekdays)].some((weekday) => {
      const midnight = WEEKDAYS.indexOf(weekday) * DAY_MINUTES
      for (let minute = start; minute < end; minute++) if (taken[(midnight + minute) % WEEK_MINUTES]!++) return true
      return false
    })
  })
}

/** Where the clocks change, a time that is skipped moves forward, and one that repeats is taken the first time. */
export function wallClock(date: string, minutes: number, timeZone: string): number {
  return Temporal.PlainDateTime.from(date).add({ minutes }).toZonedDateTime(timeZone).epochMilliseconds
}

/** Returns a function for a resource's shifts on one date, in order. Resources often share them, so it remembers. */
export function shiftFinder(): (resource: Resource, date: string) => Shift[] {
  const known = new Map<string, Shift>()
  return (resource, date) => {
    const weekday = WEEKDAYS[(new Date(date).getUTCDay() + 6) % 7]!
    return workPatternsOf(resource)
      .filter(({ weekdays }) => weekdays.includes(weekday))
      .map((pattern) => {
        const { start, end } = minutesOf(pattern)
        const key = `${resource.timeZone} ${date} ${start} ${end}`
        if (!known.has(key)) {
          known.set(key, {
            date,
            from: wallClock(date, start, resource.timeZone),
            to: wallClock(date, end, resource.timeZone),
          })
        }
        return known.get(key)!
      })
      .filter(({ from, to }) => from < to)
      .sort((a, b) => a.from - b.from)
  }
}
