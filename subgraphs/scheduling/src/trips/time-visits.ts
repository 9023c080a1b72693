import { computeLegs, timeRoute, type Timetable } from '@fieldgraph/solver'
import type { Task } from '../database.ts'
import { endOf, placeOf } from '../places/geocode.ts'
import { travelBetween } from '../places/travel.ts'
import type { Settings } from '../settings/settings.ts'
import { durationOf } from './constraints.ts'
import type { Duty, Remainder } from './duty.ts'

/** A task that has a place, and the bounds of its start. */
export interface Appointment {
  task: Task
  from: number
  to: number
}

/** Times appointments in the rest of a duty whose resource has a start. */
export function timeVisits(
  duty: Duty,
  { origin, from }: Remainder,
  appointments: Appointment[],
  settings: Settings,
): Timetable {
  const places = [origin!, endOf(duty.resource)!, ...appointments.map(({ task }) => placeOf(task)!)]
  return timeRoute(
    computeLegs(travelBetween(places, settings)),
    { startPlace: 0, endPlace: 1, from, to: duty.shift.to },
    appointments.map(({ task, ...bounds }, index) => ({ place: index + 2, duration: durationOf(task), ...bounds })),
  )
}
