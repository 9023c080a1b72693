import { createHash } from 'node:crypto'
import type { Span, Window } from '@fieldgraph/solver'
import type { Stop } from '../database.ts'
import type { Schedule } from '../schedule/schedule.ts'
import { isOpen } from '../statuses/categories.ts'
import { NOBODY, type InPlay } from './reason.ts'
import { exactly, holds } from './spans.ts'
import { isTied } from './ties.ts'
import { dueSpan, lateDays, windowsOf } from './window-rules.ts'

/** Whether only a dispatcher may move the stop. */
export function isHeld(stop: Stop): boolean {
  return stop.pinned || stop.overrides.length > 0 || !isOpen(stop)
}

export function windowAt(schedule: Schedule, stop: Stop, start = +stop.scheduled): Window {
  return { ...exactly(start), cost: lateDays(dueSpan(schedule, stop), start) * schedule.settings.costPerLateDay }
}

/** Where a stop may move while others change around it. One that a delay has put at risk may stay as it is. */
export function keptWindows(schedule: Schedule, stop: Stop, span: Span, inPlay: InPlay): Window[] {
  if (isHeld(stop)) return [windowAt(schedule, stop)]
  const windows = windowsOf(schedule, stop, span, { inPlay })
  if (stop.risks.length === 0 || holds(windows, +stop.scheduled)) return windows
  return [...windows, windowAt(schedule, stop)].sort((a, b) => a.from - b.from)
}

/** Everything besides a stop and its shift that its windows depend on, if it has no ties. */
const circumstances = new WeakMap<Schedule, string>()

function circumstancesOf(schedule: Schedule): string {
  const { settings, timeZone, zones, holidays } = schedule
  const daysOff = (): unknown => [...holidays].map(([id, days]) => [id, [...days]])
  const describe = (): string =>
    createHash('sha1')
      .update(JSON.stringify([settings, timeZone, [...zones], daysOff()]))
      .digest('base64')
  return circumstances.get(schedule) ?? circumstances.set(schedule, describe()).get(schedule)!
}

/** Slot searches meet the same thousands of stops again and again, and spent a quarter of their time on these. */
const known = new WeakMap<Stop, Span & { circumstances: string; windows: Window[] }>()

/** Where a stop may move while a task is added to its trip. One with ties stays, because its partners rely on its time. */
export function shiftingWindows(schedule: Schedule, stop: Stop, { from, to }: Span): Window[] {
  if (isTied(schedule.ties, stop.id)) return [windowAt(schedule, stop)]
  const [last, now] = [known.get(stop), circumstancesOf(schedule)]
  if (last?.from === from && last.to === to && last.circumstances === now) return last.windows
  const windows = keptWindows(schedule, stop, { from, to }, NOBODY)
  known.set(stop, { from, to, circumstances: now, windows })
  return windows
}
