import type { Span, Window } from '@fieldgraph/solver'
import { dateIn, DAY_MINUTES, DAY_MS, iso, wallClock } from '../calendars/wall-clock.ts'
import type { Task } from '../database.ts'
import { zoneOf, type Schedule } from '../schedule/schedule.ts'
import { durationOf } from '../tasks/times.ts'
import { holidayFreeStarts, openStarts } from './calendar-spans.ts'
import { bondedTo, matesOf } from './partners.ts'
import { NOBODY, type InPlay, type Reason, type ReasonCode, type Waived } from './reason.ts'
import { exactly, holds, intersect } from './spans.ts'
import { isTied } from './ties.ts'

/** Where one constraint lets a task start. Weekly and yearly rules cover only the schedule's days. */
export interface WindowRule {
  code: ReasonCode
  spans: Span[]
  message(): string
}

/** From `earliest` to `latest`, widened to whole days where the task or the company asks for that. */
export function dueSpan(schedule: Pick<Schedule, 'settings' | 'zones' | 'timeZone'>, task: Task): Span {
  if (task.fixed) return exactly(+task.fixed)
  if (!task.roundEarliestLatest && !schedule.settings.roundEarliestLatest)
    return { from: +task.earliest, to: +task.latest }
  const zone = zoneOf(schedule, task)
  return {
    from: wallClock(dateIn(+task.earliest, zone), 0, zone),
    to: wallClock(dateIn(+task.latest, zone), DAY_MINUTES, zone) - 1000,
  }
}

/** The due span with the lateness that is allowed. */
export function allowedSpan(schedule: Schedule, task: Task): Span {
  const { from, to } = dueSpan(schedule, task)
  return {
    from,
    to: to + (task.acceptBeyondLatest && !task.fixed ? schedule.settings.acceptBeyondLatestDays * DAY_MS : 0),
  }
}

function between(code: ReasonCode, span: Span, what: string): WindowRule {
  return { code, spans: [span], message: () => `${what} between ${iso(span.from)} and ${iso(span.to)}.` }
}

function ownRules(schedule: Schedule, task: Task): WindowRule[] {
  const { fixed, appointmentFrom, appointmentTo } = task
  // The customer has agreed to a fixed time, so nothing else about the customer's time applies.
  if (fixed)
    return [{ code: 'FIXED_TIME', spans: [exactly(+fixed)], message: () => `The task is fixed at ${iso(fixed)}.` }]
  const rules = [between('OUTSIDE_TIME_WINDOW', allowedSpan(schedule, task), 'The task must start')]
  if (appointmentFrom && appointmentTo) {
    rules.push(
      between(
        'OUTSIDE_APPOINTMENT',
        { from: +appointmentFrom, to: +appointmentTo },
        'The customer expects the visit to start',
      ),
    )
  }
  const [open, working] = [openStarts(schedule, task), holidayFreeStarts(schedule, task)]
  if (open)
    rules.push({
      code: 'OUTSIDE_OPENING_HOURS',
      spans: open,
      message: () => 'The whole visit must lie within one opening of the customer.',
    })
  if (working)
    rules.push({
      code: 'HOLIDAY',
      spans: working,
      message: () => 'The visit must not lie on a holiday of the customer.',
    })
  return rules
}

function tieRules(schedule: Schedule, task: Task, inPlay: InPlay): WindowRule[] {
  const rules: WindowRule[] = []
  for (const { rule, follows, at } of bondedTo(schedule, task, inPlay)) {
    if (rule.kind !== 'after' || !at) continue
    rules.push({
      code: 'DEPENDENCY',
      spans: [follows ? { from: at.end, to: Infinity } : { from: -Infinity, to: at.start - durationOf(task) }],
      message: () =>
        follows
          ? `A task that it waits for ends at ${iso(at.end)}.`
          : `A task that waits for it starts at ${iso(at.start)}.`,
    })
  }
  for (const { at } of matesOf(schedule, task, inPlay)) {
    if (at)
      rules.push({
        code: 'CREW_INCOMPLETE',
        spans: [exactly(at.start)],
        message: () => `The others on site start at ${iso(at.start)}.`,
      })
  }
  return rules
}

export function windowRules(schedule: Schedule, task: Task, inPlay: InPlay): WindowRule[] {
  const own = ownRules(schedule, task)
  return isTied(schedule.ties, task.id) ? own.concat(tieRules(schedule, task, inPlay)) : own
}

export function judgeStart(schedule: Schedule, task: Task, start: number, inPlay: InPlay): Reason[] {
  return windowRules(schedule, task, inPlay)
    .filter(({ spans }) => !holds(spans, start))
    .map(({ code, message }) => ({ code, message: message() }))
}

/** How many begun days after its due span a start lies. */
export function lateDays(due: Span, start: number): number {
  return Math.max(0, Math.ceil((start - due.to) / DAY_MS))
}

/** When a task may start within a finite span, in pieces that each have one cost of lateness. */
export function windowsOf(
  schedule: Schedule,
  task: Task,
  span: Span,
  { waived = [], inPlay = NOBODY }: { waived?: Waived; inPlay?: InPlay } = {},
): Window[] {
  const due = dueSpan(schedule, task)
  const last = waived.length > 0 ? span.to : Math.min(span.to, allowedSpan(schedule, task).to)
  let windows: Window[] = []
  for (let { from } = span, day = lateDays(due, from); from <= last; day++) {
    const to = due.to + day * DAY_MS
    if (from <= to) windows.push({ from, to: Math.min(to, last), cost: day * schedule.settings.costPerLateDay })
    from = to + 1000
  }
  for (const { code, spans } of windowRules(schedule, task, inPlay))
    if (!waived.includes(code)) windows = intersect(windows, spans)
  return windows
}
