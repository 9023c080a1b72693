import type { Span } from '@fieldgraph/solver'
import { openingHoursOf, type OpeningHours } from '../calendars/opening-hours.ts'
import { DAY_MINUTES, minutesOf, wallClock, weekdayOf } from '../calendars/wall-clock.ts'
import type { Task } from '../database.ts'
import { zoneOf, type Schedule } from '../schedule/schedule.ts'
import { durationOf } from '../tasks/times.ts'
import { complement, unite } from './spans.ts'

/** The starts at which the whole visit lies inside one of some spans. Tasks share these, so they are remembered. */
function fitting({ spans }: Schedule, task: Task, key: string, make: () => Span[]): Span[] {
  const remembered = (name: string, compute: () => Span[]): Span[] =>
    spans.get(name) ?? spans.set(name, compute()).get(name)!
  // A visit of no length is not made at the very moment of closing.
  const length = Math.max(1000, durationOf(task))
  return remembered(`${length} ${key}`, () =>
    remembered(key, make)
      .filter(({ from, to }) => to - length >= from)
      .map(({ from, to }) => ({ from, to: to - length })),
  )
}

const weekKeys = new WeakMap<OpeningHours, string>()

/** On the schedule's days. Undefined where the customer is always open. */
export function openStarts(schedule: Schedule, task: Task): Span[] | undefined {
  const week = openingHoursOf(task)
  const key = weekKeys.get(week) ?? weekKeys.set(week, JSON.stringify(week)).get(week)!
  if (key === '{}') return undefined
  const zone = zoneOf(schedule, task)
  const openingsOn = (date: string): Span[] =>
    (week[weekdayOf(date)] ?? [])
      .map(minutesOf)
      .map(({ start, end }) => ({ from: wallClock(date, start, zone), to: wallClock(date, end, zone) }))
  return fitting(schedule, task, zone + key, () => unite(schedule.dates.flatMap(openingsOn)))
}

/** On the schedule's days. Undefined where the customer has no calendar. */
export function holidayFreeStarts(schedule: Schedule, task: Task): Span[] | undefined {
  const holidays = task.holidayCalendarId === null ? undefined : schedule.holidays.get(task.holidayCalendarId)
  if (!holidays) return undefined
  const zone = zoneOf(schedule, task)
  const wholeDay = (date: string): Span => ({ from: wallClock(date, 0, zone), to: wallClock(date, DAY_MINUTES, zone) })
  return fitting(schedule, task, `${zone} off ${task.holidayCalendarId}`, () =>
    complement(schedule.dates.filter((date) => holidays.has(date)).map(wholeDay)),
  )
}
