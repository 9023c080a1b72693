import { addDays } from '@fieldgraph/platform'
import { dateIn, HOUR_MS, iso } from '../calendars/wall-clock.ts'
import type { Resource, Stop, Task } from '../database.ts'
import { brokenBy, dutyRules } from '../rules/duty-rules.ts'
import { judgeTrip, type TriedCall, type Verdict } from '../rules/judge-trip.ts'
import { shiftingWindows, windowAt } from '../rules/kept-windows.ts'
import { judgeLoad } from '../rules/loads.ts'
import type { InPlay, Reason, Waived } from '../rules/reason.ts'
import { ALWAYS, exactly } from '../rules/spans.ts'
import { judgeTask } from '../rules/task-rules.ts'
import { termsOf } from '../rules/trip-terms.ts'
import { judgeStart, windowRules } from '../rules/window-rules.ts'
import { newDuty, noShift, type Duty } from '../schedule/duty.ts'
import { layTrip, type Visit } from '../schedule/lay-trip.ts'
import { NO_CLOCK, remainderOf, type Remainder } from '../schedule/remainder.ts'
import { changeTask, stopsOf, type Schedule } from '../schedule/schedule.ts'
import { durationOf, endOf } from '../tasks/times.ts'

export interface Objection extends Reason {
  /** The part of the request to change. */
  about: 'task' | 'resource' | 'start'
}

/** A task tried in one place. It may go there if every objection is waived. */
export interface Trial {
  task: Task
  duty: Duty
  remainder: Remainder
  visits: Visit[] | undefined
  objections: Objection[]
}

export interface Leeway {
  waived: Waived
  /** Partners that are about to be placed too. */
  inPlay: InPlay
  /** Whether the other coming stops may shift within their windows. */
  othersShift: boolean
}

/** Overtime this near to a shift is part of its trip. */
const JOINS_WITHIN_MS = 2 * HOUR_MS

const about = (subject: Objection['about'], reasons: Reason[]): Objection[] =>
  reasons.map(({ code, message }) => ({ code, message, about: subject }))

function keptCall(schedule: Schedule, duty: Duty, remainder: Remainder, stop: Stop, mayShift: boolean): TriedCall {
  const span = mayShift && termsOf(schedule, duty, remainder, [])
  return {
    task: stop,
    windows: span ? shiftingWindows(schedule, stop, span) : [windowAt(schedule, stop)],
    wish: +stop.scheduled,
  }
}

function trialOf(
  schedule: Schedule,
  place: Pick<Trial, 'task' | 'duty' | 'remainder'>,
  verdict: Verdict,
  { inPlay }: Leeway,
): Trial {
  const { task, duty } = place
  const onDuty = [
    ...brokenBy(duty, dutyRules(schedule, task, inPlay)),
    ...judgeLoad(duty.resource, [task, ...stopsOf(schedule, duty)]),
  ]
  const objections = [
    ...about('task', judgeTask(schedule, task, inPlay)),
    ...about('resource', onDuty),
    ...about('start', verdict.breaches),
  ]
  return { ...place, visits: verdict.visits, objections }
}

/** The duty that a visit belongs to: the one whose shift or trip it touches, or else a new one outside working hours. */
function dutyFor(schedule: Schedule, resource: Resource, task: Task, start: number): Duty {
  const duties = schedule.duties.get(resource.id)!
  const inShift = duties.findLast(({ shift }) => shift.from <= start && start < shift.to)
  const apart = ({ shift, trip }: Duty): number =>
    Math.max(
      Math.min(shift.from, +(trip?.departsAt ?? Infinity)) - start - durationOf(task),
      start - Math.max(shift.to, +(trip?.returnsAt ?? 0)),
    )
  const date = dateIn(start, resource.timeZone)
  const [nearest] = duties
    .filter(({ shift }) => [addDays(date, -1), date].includes(shift.date))
    .sort((a, b) => apart(a) - apart(b))
  if (inShift ?? (nearest && apart(nearest) <= JOINS_WITHIN_MS)) return inShift ?? nearest!
  const duty = newDuty(resource, noShift(date, start))
  duties.push(duty)
  return duty
}

/** Tries a task that is in no trip at an exact time. */
export function tryAt(schedule: Schedule, task: Task, resource: Resource, start: number, leeway: Leeway): Trial {
  const duty = dutyFor(schedule, resource, task, start)
  const remainder = remainderOf(schedule, duty, start < schedule.now || !leeway.othersShift ? NO_CLOCK : schedule.now)
  const others = remainder.ahead.map((stop) => keptCall(schedule, duty, remainder, stop, leeway.othersShift))
  const verdictAt = (position: number): Verdict =>
    judgeTrip(
      schedule,
      { duty, remainder, calls: others.toSpliced(position, 0, { task, windows: [exactly(start)], wish: start }) },
      leeway.waived,
    )
  // A stop that it overlaps moves behind it if it can, and otherwise before it.
  const position = remainder.ahead.filter((stop) => endOf(stop) <= start).length
  let verdict = verdictAt(position)
  if (verdict.breaches.length > 0 && leeway.othersShift) {
    verdict =
      [position + 1, position - 1]
        .filter((each) => each >= 0 && each <= others.length)
        .map(verdictAt)
        .find(({ breaches }) => breaches.length === 0) ?? verdict
  }
  const idle = (breach: Reason): Reason =>
    breach.code === 'OUTSIDE_WORKING_HOURS' && duty.shift.from === duty.shift.to
      ? { ...breach, message: `${resource.name} does not work at ${iso(start)}.` }
      : breach
  const breaches = [...judgeStart(schedule, task, start, leeway.inPlay), ...verdict.breaches.map(idle)]
  return trialOf(schedule, { task, duty, remainder }, { ...verdict, breaches }, leeway)
}

/** Tries a task that is in no trip behind so many of a duty's coming stops, at whatever time suits. */
export function tryBehind(schedule: Schedule, task: Task, duty: Duty, position: number, leeway: Leeway): Trial {
  const remainder = remainderOf(schedule, duty)
  const others = remainder.ahead.map((stop) => keptCall(schedule, duty, remainder, stop, true))
  const calls = others.toSpliced(position, 0, {
    task,
    windows: [ALWAYS],
    rules: windowRules(schedule, task, leeway.inPlay),
  })
  return trialOf(
    schedule,
    { task, duty, remainder },
    judgeTrip(schedule, { duty, remainder, calls }, leeway.waived),
    leeway,
  )
}

/** Each code once. */
export function unwaived<Each extends Reason>(reasons: Each[], waived: Waived): Each[] {
  return reasons.filter(
    ({ code }, index) => !waived.includes(code) && reasons.findIndex((other) => other.code === code) === index,
  )
}

/** Lays a trial that nothing speaks against any more. The stop remembers what was overridden for it. */
export function adopt(schedule: Schedule, { task, duty, remainder, visits, objections }: Trial, pinned: boolean): void {
  layTrip(schedule, duty, remainder, visits!)
  changeTask(schedule, task.id, { pinned, overrides: unwaived(objections, []).map(({ code }) => code) })
}
