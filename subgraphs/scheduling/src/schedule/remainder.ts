import { FLOATING } from '@fieldgraph/solver'
import { MINUTE_MS } from '../calendars/wall-clock.ts'
import type { Stop } from '../database.ts'
import { placeOf } from '../places/atlas.ts'
import { endOf, hasBegun } from '../tasks/times.ts'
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

export function remainderAfter({ atlas }: Schedule, behind: Stop[], ahead: Stop[]): Remainder {
  return {
    behind,
    ahead,
    origin: behind.map((stop) => placeOf(atlas, stop)).findLast((place) => place !== FLOATING),
    from: behind.reduce((time, stop) => Math.max(time, endOf(stop)), -Infinity),
  }
}

export function remainderOf(schedule: Schedule, duty: Duty, now = schedule.now): Remainder {
  const stops = stopsOf(schedule, duty)
  const setsOut = ({ scheduled, travelSeconds }: Stop): number => +scheduled - travelSeconds * 1000
  const count = stops.findLastIndex((stop) => hasBegun(stop) || setsOut(stop) < now) + 1
  const remainder = remainderAfter(schedule, stops.slice(0, count), stops.slice(count))
  // A plan that sets out this instant would be under way before anyone saw it. One that is already due stays due.
  const soonest = Math.min(
    stops[count] ? setsOut(stops[count]) : Infinity,
    (Math.ceil(now / MINUTE_MS) + 1) * MINUTE_MS,
  )
  return { ...remainder, from: Math.max(remainder.from, soonest) }
}
