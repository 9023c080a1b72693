import type { Span, Window } from '@fieldgraph/solver'
import type { Stop } from '../database.ts'
import type { Schedule } from '../schedule/schedule.ts'
import { isOpen } from '../statuses/categories.ts'
import type { InPlay } from './reason.ts'
import { exactly, holds } from './spans.ts'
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
