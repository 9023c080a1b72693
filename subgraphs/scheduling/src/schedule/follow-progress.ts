import type { Span } from '@fieldgraph/solver'
import type { Stop } from '../database.ts'
import { termsOf, timeCalls, type Call, type Limit } from '../rules/trip-terms.ts'
import { windowsOf } from '../rules/window-rules.ts'
import { isOver } from '../statuses/categories.ts'
import { actualDepartureOf, actualStartOf, hasBegun, startOf } from '../tasks/times.ts'
import type { Duty } from './duty.ts'
import { layTrip, visitOf, type Visit } from './lay-trip.ts'
import { remainderAfter } from './remainder.ts'
import { stopsOf, type Schedule } from './schedule.ts'

/** The stops that are started or done, in the order in which that happened, and the others in the order to come. */
function divide(stops: Stop[]): { behind: Stop[]; ahead: Stop[] } {
  const latest = Math.max(...stops.map((stop) => actualStartOf(stop) ?? actualDepartureOf(stop) ?? -Infinity))
  const isBehind = (stop: Stop): boolean =>
    actualStartOf(stop) !== undefined || (isOver(stop) && +stop.scheduled <= latest)
  const ahead = stops.filter((stop) => !isBehind(stop))
  return {
    behind: stops.filter(isBehind).sort((a, b) => startOf(a) - startOf(b)),
    ahead: [
      ...ahead.filter(hasBegun),
      ...ahead.filter((stop) => !hasBegun(stop)).sort((a, b) => +a.plannedStart - +b.plannedStart),
    ],
  }
}

/** The stop's own windows from its planned start or its reported departure on, and then any time: a delay frees no stop for being late. */
function delayedWindows(schedule: Schedule, stop: Stop, span: Span): Span[] {
  const from = actualDepartureOf(stop) ?? +stop.plannedStart
  const own = !isOver(stop)
    ? windowsOf(schedule, stop, { from, to: span.to }, { waived: [...stop.overrides, 'CREW_INCOMPLETE', 'DEPENDENCY'] })
    : []
  return [...own, { from: own.length > 0 ? own.at(-1)!.to + 1000 : from, to: Infinity }]
}

/**
 * Shifts a trip's coming stops by what its resource has reported, never to before their planned starts. It frees only
 * those that would run into the resource's next trip, or half a day past the shift.
 */
export function followProgress(schedule: Schedule, duty: Duty): void {
  const { behind, ahead } = divide(stopsOf(schedule, duty))
  const remainder = remainderAfter(schedule, behind, ahead, schedule.now)
  remainder.from = Math.max(remainder.from, (ahead[0] && actualDepartureOf(ahead[0])) ?? -Infinity)
  const outer = termsOf(schedule, duty, remainder, [])
  if (!outer) return layTrip(schedule, duty, remainder, ahead.map(visitOf))

  const span = { from: outer.from, to: Math.max(duty.shift.to, +duty.trip!.returnsAt) }
  const calls = ahead.map((stop): Call => ({
    task: stop,
    windows: delayedWindows(schedule, stop, span),
    wish: actualDepartureOf(stop) ?? +stop.plannedStart,
  }))
  const time = (limits: Limit[]): Visit[] | undefined =>
    timeCalls(schedule, termsOf(schedule, duty, remainder, limits), calls)?.starts.map((start, index) => ({
      task: calls[index]!.task,
      start,
      isDelayed: true,
    }))
  for (; calls.length > 0; calls.pop()) {
    const visits = time(['absences', 'breaks']) ?? time(['absences'])
    if (visits) return layTrip(schedule, duty, remainder, visits)
    if (hasBegun(ahead[calls.length - 1]!)) break
  }
  layTrip(schedule, duty, remainder, ahead.slice(0, calls.length).map(visitOf))
}
