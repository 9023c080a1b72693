import { field, quote, reject } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Task } from '../database.ts'
import { WEEKDAYS, type Weekday } from './wall-clock.ts'

/** Wall-clock times. A `to` that is not after `from` lies on the next day. */
export type Hours = { from: string; to: string }

/** With no weekday, always open. Otherwise closed on the weekdays that are missing or empty. */
export type OpeningHours = Partial<Record<Weekday, Hours[]>>

/** The task's fields in the 23-character form, in the order of the weekdays. */
export const WEEKDAY_FIELDS = [
  'openingHoursMon',
  'openingHoursTue',
  'openingHoursWed',
  'openingHoursThu',
  'openingHoursFri',
  'openingHoursSat',
  'openingHoursSun',
] as const

export function openingHoursOf(task: Task): OpeningHours {
  return task.openingHours as OpeningHours
}

const UNUSED = '00:00 00:00'
const OPENING = String.raw`(?:[01]\d|2[0-3]):[0-5]\d (?:(?:[01]\d|2[0-3]):[0-5]\d|24:00)`
const DAY_FORM = new RegExp(`^(${OPENING}) (${OPENING})$`)

/** Reads `07:30 12:00 13:00 17:00`. */
export const dayText = z.string().transform((text, context): Hours[] => {
  const openings = DAY_FORM.exec(text)?.slice(1)
  if (!openings) {
    return reject(
      context,
      'INVALID_OPENING_HOURS',
      `must be four times like "07:30 12:00 13:00 17:00", not ${quote(text)}`,
    )
  }
  const hours = openings
    .filter((each) => each !== UNUSED)
    .map((each) => ({ from: each.slice(0, 5), to: each.slice(6) }))
  const [first, second] = hours
  if (hours.some(({ from, to }) => from === to))
    return reject(context, 'INVALID_OPENING_HOURS', 'has an opening of no length')
  if (first && second && (first.to < first.from || second.from < first.to)) {
    return reject(context, 'INVALID_OPENING_HOURS', 'must close the first opening before the second begins')
  }
  return hours
})

/** Null where the day is not set, or has more than the two openings that the form holds. */
export function toDayText(hours: Hours[] | undefined): string | null {
  if (!hours || hours.length > 2) return null
  return [0, 1].map((index) => (hours[index] ? `${hours[index].from} ${hours[index].to}` : UNUSED)).join(' ')
}

/** Weekly hours, as work patterns and structured opening hours give them. */
export const weeklyHours = z.object({
  weekdays: z.array(z.enum(WEEKDAYS)).min(1),
  from: field.localTime.refine((time) => time !== '24:00', 'must be before 24:00'),
  to: field.localTime,
})

export const openingHoursInput = field.clearableList(z.array(weeklyHours).max(50)).transform((entries) => {
  const week: OpeningHours = {}
  for (const { weekdays, from, to } of entries.toSorted((a, b) => a.from.localeCompare(b.from))) {
    // The 23-character form reads 00:00 00:00 as closed.
    for (const weekday of new Set(weekdays)) (week[weekday] ??= []).push({ from, to: to === '00:00' ? '24:00' : to })
  }
  return week
})

export function toWeeklyHours(week: OpeningHours): z.output<typeof weeklyHours>[] {
  const entries = new Map<string, z.output<typeof weeklyHours>>()
  for (const weekday of WEEKDAYS) {
    for (const { from, to } of week[weekday] ?? []) {
      if (!entries.get(from + to)?.weekdays.push(weekday)) entries.set(from + to, { weekdays: [weekday], from, to })
    }
  }
  return [...entries.values()]
}
