import type { Rest } from '@fieldgraph/solver'
import {
  DAY_MINUTES,
  MINUTE_MS,
  minuteOfDay,
  minutesOf,
  wallClock,
  weekdayOf,
  WEEKDAYS,
  type Weekday,
} from '../calendars/wall-clock.ts'
import type { Resource } from '../database.ts'

/** It lies wholly between two wall-clock times. */
export type Break = { from: string; to: string; minutes: number }

/** Wall-clock times. A `to` that is not after `from` lies on the next day. */
export type WorkPattern = { weekdays: Weekday[]; from: string; to: string; standby: boolean; breaks: Break[] }

/** The time for one trip, in epoch milliseconds, dated by its start in the resource's zone. */
export interface Shift {
  date: string
  from: number
  to: number
  standby: boolean
  breaks: Rest[]
}

const WEEK_MINUTES = 7 * DAY_MINUTES

export function workPatternsOf(resource: Resource): WorkPattern[] {
  return resource.workPatterns as WorkPattern[]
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

/** A break's window, in minutes from the midnight before its shift. */
export function breakWindow(pattern: Pick<WorkPattern, 'from'>, pause: Break): { start: number; end: number } {
  const { start, end } = minutesOf(pause)
  const offset = start < minuteOfDay(pattern.from) ? DAY_MINUTES : 0
  return { start: start + offset, end: end + offset }
}

export function patternsOn(resource: Resource, date: string): WorkPattern[] {
  const weekday = weekdayOf(date)
  return workPatternsOf(resource).filter(({ weekdays }) => weekdays.includes(weekday))
}

/** In order. */
export function shiftsOn(resource: Resource, date: string): Shift[] {
  const at = (minutes: number): number => wallClock(date, minutes, resource.timeZone)
  return patternsOn(resource, date)
    .map((pattern): Shift => {
      const { start, end } = minutesOf(pattern)
      const breaks = pattern.breaks.map((pause): Rest => {
        const [window, duration] = [breakWindow(pattern, pause), pause.minutes * MINUTE_MS]
        return { from: at(window.start), to: Math.max(at(window.start), at(window.end) - duration), duration }
      })
      return { date, from: at(start), to: at(end), standby: pattern.standby, breaks }
    })
    .filter(({ from, to }) => from < to)
    .sort((a, b) => a.from - b.from)
}
