import type { Stop } from '../database.ts'
import { brokenBy, dutyRules } from '../rules/duty-rules.ts'
import { keptWindows, windowAt } from '../rules/kept-windows.ts'
import { judgeLoad } from '../rules/loads.ts'
import { NOBODY } from '../rules/reason.ts'
import { holds, intersect } from '../rules/spans.ts'
import { judgeTask } from '../rules/task-rules.ts'
import { termsOf, timeCalls, TRIP_LIMITS, type Call } from '../rules/trip-terms.ts'
import { windowsOf } from '../rules/window-rules.ts'
import { isIn, isOver } from '../statuses/categories.ts'
import { durationOf } from '../tasks/times.ts'
import type { Duty } from './duty.ts'
import { layTrip } from './lay-trip.ts'
import { remainderOf } from './remainder.ts'
import type { Schedule } from './schedule.ts'

function mayStay(schedule: Schedule, duty: Duty, stop: Stop): boolean {
  if (isOver(stop) || isIn(stop, 'ON_HOLD')) return true
  const start = +stop.scheduled
  if (
    schedule.absences
      .get(duty.resource.id)
      ?.some(({ from, to }) => from < start + Math.max(1, durationOf(stop)) && start < to)
  )
    return false
  const reasons = [...judgeTask(schedule, stop, NOBODY), ...brokenBy(duty, dutyRules(schedule, stop, NOBODY))]
  return reasons.every(({ code }) => stop.overrides.includes(code) || stop.risks.includes(code))
}

/**
 * Brings the coming stops of a trip back in line with their tasks and their resource. They keep their times or move
 * later, and what no longer fits is freed: the tasks in `changed` first.
 */
export function mendTrip(schedule: Schedule, duty: Duty, changed: ReadonlySet<string>): void {
  const remainder = remainderOf(schedule, duty)
  if (remainder.ahead.length === 0) return
  // What a dispatcher has overridden for a stop also holds for a change to that stop.
  const waived = remainder.ahead.filter(({ id }) => changed.has(id)).flatMap(({ overrides }) => overrides)
  const terms = termsOf(
    schedule,
    duty,
    remainder,
    TRIP_LIMITS.filter(({ code }) => !waived.includes(code)).map(({ name }) => name),
  )
  const staying = terms ? remainder.ahead.filter((stop) => mayStay(schedule, duty, stop)) : []

  const calls = staying.map((stop, index): Call => {
    const wish = +stop.scheduled
    if (isOver(stop)) return { task: stop, windows: [windowAt(schedule, stop)], wish }
    // The order of the trip keeps the dependencies within it that point the same way.
    const implied = schedule.ties.bonds
      .get(stop.id)
      ?.filter(({ partnerId, follows }) => staying.some(({ id }, at) => id === partnerId && at < index === follows))
    const inPlay = new Set(implied?.map(({ partnerId }) => partnerId))
    const own = windowsOf(schedule, stop, terms!, { waived: [...stop.overrides, ...stop.risks], inPlay })
    const windows = holds(own, wish)
      ? keptWindows(schedule, stop, terms!, inPlay)
      : windowsOf(schedule, stop, terms!, { inPlay })
    // A stop moves earlier only where it has no later time left in the shift.
    const later = intersect(windows, [{ from: wish, to: Infinity }])
    return { task: stop, windows: later.length > 0 ? later : windows, wish }
  })
  const startsOf = (some: Call[]): number[] | undefined =>
    judgeLoad(duty.resource, [...remainder.behind, ...some.map(({ task }) => task)]).length > 0
      ? undefined
      : timeCalls(schedule, terms, some)?.starts

  let kept = calls
  if (!startsOf(calls)) {
    const claim = ({ task }: Call): number =>
      (isOver(task) ? 1000 : 0) + (changed.has(task.id) ? 0 : 400) + (task.pinned ? 200 : 0) + task.priority
    kept = []
    for (const call of calls.toSorted((a, b) => claim(b) - claim(a))) {
      const more = calls.filter((each) => each === call || kept.includes(each))
      if (startsOf(more)) kept = more
    }
  }
  const starts = startsOf(kept) ?? []
  layTrip(
    schedule,
    duty,
    remainder,
    kept.map(({ task }, index) => ({ task, start: starts[index]! })),
  )
}
