import { FLOATING } from '@fieldgraph/solver'
import { MINUTE_MS } from '../calendars/wall-clock.ts'
import type { Stop } from '../database.ts'
import { placeOf } from '../places/atlas.ts'
import { isOver } from '../statuses/categories.ts'
import { endOf, hasBegun, isUnfinished, MAX_DRIFT_MS } from '../tasks/times.ts'
import type { Duty } from './duty.ts'
import { stopsOf, type Schedule } from './schedule.ts'

/** A duty from now on. */
export interface Remainder {
  /** The stops that the resource has set out for, by its own report or by the clock. No planning moves them. */
  behind: Stop[]
  ahead: Stop[]
  /** Where and when the resource is free. Without an origin, at its start. */
  origin: number | undefined
  from: number
}

/** As `now`, it leaves only reported progress behind: for changes to the past, and those that move nothing. */
export const NO_CLOCK = -Infinity

/** Whether the stop's work is still going on, past its expected end. */
function overruns(stop: Stop | undefined, now: number): boolean {
  return stop !== undefined && isUnfinished(stop) && endOf(stop) < now && now < endOf(stop) + MAX_DRIFT_MS
}

const nextMinute = (now: number): number => (Math.ceil(now / MINUTE_MS) + 1) * MINUTE_MS

export function remainderAfter({ atlas }: Schedule, behind: Stop[], ahead: Stop[], now: number): Remainder {
  const isBusy = overruns(behind.at(-1), now) && !(ahead[0] && hasBegun(ahead[0]))
  return {
    behind,
    ahead,
    origin: behind.map((stop) => placeOf(atlas, stop)).findLast((place) => place !== FLOATING),
    from: behind.reduce((time, stop) => Math.max(time, endOf(stop)), isBusy ? nextMinute(now) : -Infinity),
  }
}

/** The clock speaks for a resource only where its own reports and its absences say nothing else. */
export function remainderOf(schedule: Schedule, duty: Duty, now = schedule.now): Remainder {
  const stops = stopsOf(schedule, duty)
  const setsOut = ({ scheduled, travelSeconds }: Stop): number => +scheduled - travelSeconds * 1000
  const isAway = (stop: Stop): boolean =>
    schedule.absences.get(duty.resource.id)?.some(({ from, to }) => from < endOf(stop) && setsOut(stop) < to) ?? false
  const reported = stops.findLastIndex(hasBegun)
  const isHeldUp = overruns(stops[reported], now)
  const count =
    1 +
    Math.max(
      reported,
      isHeldUp ? -1 : stops.findLastIndex((stop) => setsOut(stop) < now && (isOver(stop) || !isAway(stop))),
    )
  const remainder = remainderAfter(schedule, stops.slice(0, count), stops.slice(count), NO_CLOCK)
  // A plan that sets out this instant would be under way before anyone saw it. One that is already due stays due.
  const due = stops[count] ? setsOut(stops[count]) : Infinity
  return { ...remainder, from: Math.max(remainder.from, Math.min(due < now ? Infinity : due, nextMinute(now))) }
}
