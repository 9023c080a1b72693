import { addDays, groupBy, isoDate } from '@fieldgraph/platform'
import type { Geocode } from '@fieldgraph/solver'
import type { Resource, Stop, Trip } from '../database.ts'
import { placeOf, startOf } from '../places/geocode.ts'
import { shiftFinder, type Shift } from '../resources/shifts.ts'
import { MINUTE_MS } from './constraints.ts'

/** One shift of one resource, with what is planned in it. */
export interface Duty {
  key: string
  resource: Resource
  /** Of no length where a trip has lost its shift to a change of work patterns. */
  shift: Shift
  /** One at most, unless a change of work patterns has joined shifts. */
  trips: Trip[]
  stops: Stop[]
}

export interface Roster {
  resources: Resource[]
  trips: Trip[]
  stops: Stop[]
}

function overlap({ from, to }: Shift, { departsAt, returnsAt }: Trip): number {
  return Math.min(to, returnsAt.getTime()) - Math.max(from, departsAt.getTime())
}

/** The duties of the given dates, and those of the given trips, in order of time. */
export function dutiesOf({ resources, trips, stops }: Roster, dates: string[]): Duty[] {
  const shiftsOn = shiftFinder()
  const stopsOf = groupBy(stops, ({ tripId }) => tripId)
  const tripsOf = groupBy(trips, ({ resourceId }) => resourceId)
  const duties = new Map<string, Duty>()

  for (const resource of resources) {
    const dutyFor = (shift: Shift): Duty => {
      const key = `${resource.id} ${shift.from} ${shift.to}`
      if (!duties.has(key)) duties.set(key, { key, resource, shift, trips: [], stops: [] })
      return duties.get(key)!
    }
    for (const date of dates) shiftsOn(resource, date).forEach(dutyFor)
    for (const trip of (tripsOf.get(resource.id) ?? []).sort((a, b) => +a.departsAt - +b.departsAt)) {
      const date = isoDate(trip.date)
      const [shift = { date, from: +trip.departsAt, to: +trip.departsAt }] = [0, -1, 1]
        .flatMap((days) => shiftsOn(resource, addDays(date, days)))
        .filter((each) => overlap(each, trip) > 0 || (overlap(each, trip) === 0 && +trip.departsAt === +trip.returnsAt))
        .sort((a, b) => overlap(b, trip) - overlap(a, trip))
      const duty = dutyFor(shift)
      duty.trips.push(trip)
      duty.stops.push(...(stopsOf.get(trip.id) ?? []))
    }
  }
  return [...duties.values()].sort((a, b) => a.shift.from - b.shift.from)
}

/** A duty from now on. */
export interface Remainder {
  /** The stops that the resource has already set out for. Nothing moves them. */
  behind: Stop[]
  ahead: Stop[]
  /** Where and when the resource is free. */
  origin: Geocode | null
  from: number
}

export function remainderOf({ resource, shift, stops }: Duty, now: number): Remainder {
  const count = stops.findLastIndex(({ scheduled, travelSeconds }) => +scheduled - travelSeconds * 1000 < now) + 1
  const behind = stops.slice(0, count)
  // A plan that sets out this instant would be under way before anyone saw it. One that is already due stays due.
  const [next] = stops.slice(count)
  const due = next ? +next.scheduled - next.travelSeconds * 1000 : Infinity
  const soonest = Math.min(due, (Math.ceil(now / MINUTE_MS) + 1) * MINUTE_MS)
  return {
    behind,
    ahead: stops.slice(count),
    origin: behind.map(placeOf).findLast(Boolean) ?? startOf(resource),
    from: Math.max(shift.from, soonest, +(behind.at(-1)?.scheduledEnd ?? 0)),
  }
}
