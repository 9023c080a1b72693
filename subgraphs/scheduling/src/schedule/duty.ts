import { addDays, groupBy, isoDate } from '@fieldgraph/platform'
import type { Span } from '@fieldgraph/solver'
import type { Resource, Trip } from '../database.ts'
import { shiftsOn, type Shift } from '../resources/shifts.ts'
import { isStop } from '../tasks/times.ts'
import type { World } from './world.ts'

/** One shift of one resource, with what is planned in it. */
export interface Duty {
  resource: Resource
  /** Of no length for a trip outside the resource's work patterns. */
  shift: Shift
  /** One at most, unless a change of work patterns has joined shifts. */
  storedTrips: Trip[]
  trip: Trip | undefined
  stopIds: string[]
}

export function breaksOf(trip: Trip): Span[] {
  return trip.breaks as unknown as Span[]
}

export function newDuty(resource: Resource, shift: Shift): Duty {
  return { resource, shift, storedTrips: [], trip: undefined, stopIds: [] }
}

export function noShift(date: string, time: number): Shift {
  return { date, from: time, to: time, standby: false, breaks: [] }
}

function overlap({ from, to }: Shift, { departsAt, returnsAt }: Trip): number {
  return Math.min(to, +returnsAt) - Math.max(from, +departsAt)
}

function shiftOf(trip: Trip, shifts: (date: string) => Shift[]): Shift {
  const date = isoDate(trip.date)
  const touching = (each: string): Shift[] =>
    shifts(each).filter(
      (shift) => overlap(shift, trip) > 0 || (overlap(shift, trip) === 0 && +trip.departsAt === +trip.returnsAt),
    )
  const own = touching(date)
  const candidates = own.length > 0 ? own : [-1, 1].flatMap((days) => touching(addDays(date, days)))
  return candidates.sort((a, b) => overlap(b, trip) - overlap(a, trip))[0] ?? noShift(date, +trip.departsAt)
}

/** By resource, in order of time: a duty for each trip, and for each free shift of the roster. */
export function dutiesOf({ resources, trips, tasks, roster }: World): Map<string, Duty[]> {
  const stopsOf = groupBy(tasks.filter(isStop), ({ tripId }) => tripId)
  const tripsOf = groupBy(trips, ({ resourceId }) => resourceId)

  return new Map(
    resources.map((resource) => {
      const known = new Map<string, Shift[]>()
      const shifts = (date: string): Shift[] => known.get(date) ?? known.set(date, shiftsOn(resource, date)).get(date)!
      const duties = new Map<Shift, Duty>()
      const dutyFor = (shift: Shift): Duty =>
        duties.get(shift) ?? duties.set(shift, newDuty(resource, shift)).get(shift)!
      if (roster.resourceIds.has(resource.id)) for (const date of roster.dates) shifts(date).forEach(dutyFor)
      for (const trip of (tripsOf.get(resource.id) ?? []).sort((a, b) => +a.departsAt - +b.departsAt)) {
        const duty = dutyFor(shiftOf(trip, shifts))
        duty.storedTrips.push(trip)
        duty.trip ??= trip
        duty.stopIds.push(
          ...(stopsOf.get(trip.id) ?? []).sort((a, b) => a.positionInTrip - b.positionInTrip).map(({ id }) => id),
        )
      }
      return [resource.id, [...duties.values()].sort((a, b) => a.shift.from - b.shift.from)]
    }),
  )
}
