import { timeRoute, type Rest, type Shift, type Span, type Timetable } from '@fieldgraph/solver'
import { MINUTE_MS } from '../calendars/wall-clock.ts'
import type { Task } from '../database.ts'
import { basesOf, placeOf } from '../places/atlas.ts'
import { breaksOf, type Duty } from '../schedule/duty.ts'
import type { Remainder } from '../schedule/remainder.ts'
import type { Schedule } from '../schedule/schedule.ts'
import { durationOf, MAX_DRIFT_MS } from '../tasks/times.ts'
import { breaksBehind, breaksDue } from './breaks-due.ts'
import type { ReasonCode } from './reason.ts'

/** What binds a whole trip, in the order in which a breach is looked for. */
export const TRIP_LIMITS = [
  { name: 'absences', code: 'RESOURCE_ABSENT', lack: 'is absent then' },
  { name: 'start', code: 'OUTSIDE_WORKING_HOURS', lack: 'would have to leave before the shift begins' },
  { name: 'end', code: 'OUTSIDE_WORKING_HOURS', lack: 'would not be back by the end of the shift' },
  { name: 'breaks', code: 'NO_BREAK', lack: 'would have no time for a break' },
  { name: 'duration', code: 'MAX_WORKING_TIME', lack: 'would work longer than allowed' },
] as const satisfies { name: string; code: ReasonCode; lack: string }[]

export type Limit = (typeof TRIP_LIMITS)[number]['name']

export const ALL_LIMITS: Limit[] = TRIP_LIMITS.map(({ name }) => name)

export interface Terms extends Shift {
  rests: (Rest & { isBreak: boolean })[]
}

/** Overtime reaches up to the resource's other trips. */
function outerBounds({ duties }: Schedule, duty: Duty): Span {
  const { shift, trip: own } = duty
  const bounds = { from: shift.from - MAX_DRIFT_MS, to: Math.max(shift.to, +(own?.returnsAt ?? 0)) + MAX_DRIFT_MS }
  for (const { trip, shift: other } of duties.get(duty.resource.id)!) {
    if (!trip || other === shift) continue
    if (other.from < shift.from) bounds.from = Math.max(bounds.from, +trip.returnsAt)
    else bounds.to = Math.min(bounds.to, +trip.departsAt)
  }
  return bounds
}

/** The limits that a dispatcher has overridden in this trip, or that a delay has broken. */
function excusedIn({ behind, ahead }: Remainder, code: ReasonCode): boolean {
  return [...behind, ...ahead].some(({ overrides, risks }) => overrides.includes(code) || risks.includes(code))
}

/** The rest of a duty as the solver times it. What is excused may last, and not grow. Undefined without a start. */
export function termsOf(
  schedule: Schedule,
  duty: Duty,
  remainder: Remainder,
  limits: readonly Limit[] = ALL_LIMITS,
): Terms | undefined {
  const { resource, shift, trip } = duty
  const bases = basesOf(schedule.atlas, resource)
  if (!bases) return undefined
  const underWay = remainder.behind.length > 0
  const overtime = excusedIn(remainder, 'OUTSIDE_WORKING_HOURS') ? trip : undefined
  let { from, to } = outerBounds(schedule, duty)
  if (underWay) from = remainder.from
  else
    from = Math.max(
      from,
      remainder.from,
      limits.includes('start') ? Math.min(shift.from, +(overtime?.departsAt ?? Infinity)) : from,
    )
  if (limits.includes('end')) to = Math.min(to, Math.max(shift.to, +(overtime?.returnsAt ?? 0)))

  const away = limits.includes('absences') ? (schedule.absences.get(resource.id) ?? []) : []
  const absences = away.filter((span) => span.from < to && from < span.to)
  const breaks =
    limits.includes('breaks') && !excusedIn(remainder, 'NO_BREAK') ? breaksDue(duty, remainder, from, absences) : []
  if (absences[0] && absences[0].from <= from) from = absences.shift()!.to
  if (absences.at(-1) && absences.at(-1)!.to >= to) to = absences.pop()!.from
  const gone = absences.map((span) => ({
    from: span.from,
    to: span.from,
    duration: span.to - span.from,
    isBreak: false,
  }))
  const rests = [
    ...breaks
      .filter((rest) => rest.to >= from && rest.from < to)
      .map((rest) => ({ from: rest.from, to: rest.to, duration: rest.duration, isBreak: true })),
    ...gone,
  ].sort((a, b) => a.from - b.from)

  let maxDuration = limits.includes('duration') ? (resource.maxWorkingMinutes ?? Infinity) * MINUTE_MS : Infinity
  const worked = (until: number, pauses: Span[]): number =>
    pauses.reduce((time, pause) => time - (pause.to - pause.from), until - +trip!.departsAt)
  if (trip && excusedIn(remainder, 'MAX_WORKING_TIME'))
    maxDuration = Math.max(maxDuration, worked(+trip.returnsAt, breaksOf(trip)))
  if (trip && underWay) maxDuration -= worked(from, breaksBehind(duty, remainder))
  return { startPlace: remainder.origin ?? bases.start, endPlace: bases.end, from, to, maxDuration, rests, underWay }
}

export interface Call {
  task: Task
  windows: readonly Span[]
  /** The start to keep, if it can be. */
  wish?: number
}

export function timeCalls({ legs, atlas }: Schedule, terms: Terms | undefined, calls: Call[]): Timetable | undefined {
  if (!terms || terms.from > terms.to) return undefined
  return timeRoute(
    legs,
    terms,
    calls.map(({ task, windows, wish }) => ({
      place: placeOf(atlas, task),
      duration: durationOf(task),
      windows,
      wish,
    })),
  )
}
