import { isoDate, quote, reject } from '@fieldgraph/platform'
import { RRuleTemporal } from 'rrule-temporal'
import { z } from 'zod'
import { DAY_MS, MINUTE_MS, minuteOfDay, wallClock } from '../calendars/wall-clock.ts'
import type { VisitPlan } from '../database.ts'

/** One of the tasks that a plan makes on each of its days. */
export type PlannedVisit = {
  key: string
  time: string
  windowMinutes: number
  fixed: boolean
  task: Record<string, string | number | boolean | object | null>
}

export interface Occurrence {
  date: string
  visit: PlannedVisit
  earliest: Date
  latest: Date
}

const list = (entry: string): RegExp => new RegExp(`^${entry}(,${entry})*$`)
const DAY = '(MO|TU|WE|TH|FR|SA|SU)'
const WEEK = '[+-]?([1-9]|[1-4]\\d|5[0-3])'

/** The parts of RFC 5545 that pick days. The library passes over a part or value that it does not know. */
const PARTS: Record<string, RegExp> = {
  FREQ: /^(DAILY|WEEKLY|MONTHLY|YEARLY)$/,
  INTERVAL: /^[1-9]\d{0,2}$/,
  COUNT: /^[1-9]\d{0,3}$/,
  UNTIL: /^\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(T\d{6}Z?)?$/,
  BYDAY: list(`(${WEEK})?${DAY}`),
  BYMONTHDAY: list('[+-]?([1-9]|[12]\\d|3[01])'),
  BYYEARDAY: list('[+-]?[1-9]\\d{0,2}'),
  BYWEEKNO: list(WEEK),
  BYMONTH: list('([1-9]|1[0-2])'),
  BYSETPOS: list('[+-]?[1-9]\\d{0,2}'),
  WKST: new RegExp(`^${DAY}$`),
}

export const ruleInput = z
  .string()
  .max(500)
  .transform((text, context) => {
    const rule = text
      .trim()
      .toUpperCase()
      .replace(/^RRULE:/, '')
      .replace(/;$/, '')
    const parts = rule
      .split(';')
      .map((part) => ({ part, name: part.split('=')[0]!, value: part.slice(part.indexOf('=') + 1) }))
    const names = parts.map(({ name }) => name)
    const bad = parts.find(
      ({ name, value }, index) =>
        !Object.hasOwn(PARTS, name) || !PARTS[name]!.test(value) || names.indexOf(name) < index,
    )
    if (bad)
      return reject(
        context,
        'INVALID_RULE',
        `must be an RRULE that picks days, like FREQ=WEEKLY;BYDAY=MO, and ${quote(bad.part)} is no part of one`,
      )
    if (!names.includes('FREQ')) return reject(context, 'INVALID_RULE', 'needs a FREQ')
    return names.includes('COUNT') && names.includes('UNTIL')
      ? reject(context, 'INVALID_RULE', 'must not have both COUNT and UNTIL')
      : rule
  })

export function visitsOf(plan: VisitPlan): PlannedVisit[] {
  return plan.visits as PlannedVisit[]
}

/** The rule counts calendar days, and the zone gives each day its times. Throws where the library refuses the rule. */
export function occurrencesOf(plan: VisitPlan, from: string, to: string): Occurrence[] {
  const start = isoDate(plan.startsOn).replaceAll('-', '')
  const rule = plan.rule.replace(/UNTIL=(\d{8})[^;]*/, 'UNTIL=$1T235959Z')
  const days = new RRuleTemporal({ rruleString: `DTSTART:${start}T000000Z\nRRULE:${rule}` }).between(
    new Date(from),
    new Date(Date.parse(to) + DAY_MS - 1),
    true,
  )
  const dates = days.map((day) => day.toPlainDate().toString()).filter((date) => !plan.skippedDates.includes(date))
  return dates.flatMap((date) =>
    visitsOf(plan).map((visit) => {
      const earliest = wallClock(date, minuteOfDay(visit.time), plan.timeZone)
      return { date, visit, earliest: new Date(earliest), latest: new Date(earliest + visit.windowMinutes * MINUTE_MS) }
    }),
  )
}
