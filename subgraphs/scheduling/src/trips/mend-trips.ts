import { changedFields, type Revision } from '@fieldgraph/platform'
import type { Prisma, Task, Tx } from '../database.ts'
import { placeOf, startOf } from '../places/geocode.ts'
import { loadSettings, type Settings } from '../settings/settings.ts'
import { capacityOf, DAY_MS, lastStart, loadOf, requirementsOf } from './constraints.ts'
import { remainderOf, type Duty } from './duty.ts'
import { loadTripDuties } from './load-duties.ts'
import { edited, layTrip, type ScheduleEdit } from './schedule-edit.ts'
import { timeVisits, type Appointment } from './time-visits.ts'

const PLANNING_FIELDS: (keyof Task)[] = [
  'territory',
  'latitude',
  'longitude',
  'skill',
  'estimatedDuration',
  'earliest',
  'latest',
  'acceptBeyondLatest',
  'weight',
]

/** Whether a planned task changed in a way that its trip may not survive. */
export function bearsOnTrip(revision: Revision<Task> | undefined): boolean {
  if (!revision?.before?.tripId) return false
  const changed = changedFields(revision.before, revision.after)
  return PLANNING_FIELDS.some((name) => name in changed)
}

function mendTrip(edit: ScheduleEdit, duty: Duty, settings: Settings, now: number): void {
  const { resource } = duty
  const remainder = remainderOf(duty, now)
  const { behind, ahead } = remainder
  if (ahead.length === 0) return

  const appointments = ahead.flatMap((stop): Appointment[] => {
    const task = edited(edit, stop)
    if (!startOf(resource) || !placeOf(task) || !requirementsOf(task).every(({ isMetBy }) => isMetBy(resource)))
      return []
    // A stop keeps its time or moves later. It moves earlier only where its own window now demands that.
    const to = lastStart(task, settings)
    return [{ task, from: Math.max(+task.earliest, +stop.scheduled <= to ? +stop.scheduled : 0), to }]
  })

  while (appointments.length > 0) {
    const { firstLate, earliestStarts } = timeVisits(duty, remainder, appointments, settings)
    const fits = loadOf([...behind, ...appointments.map(({ task }) => task)]) <= capacityOf(resource)
    if (fits && firstLate === undefined) {
      const visits = appointments.map(({ task }, index) => ({ task, start: earliestStarts[index]! }))
      return layTrip(edit, { duty, behind, visits, settings })
    }
    // A task that was changed gives way before one that was not.
    const suspects = appointments.slice(0, (firstLate ?? Infinity) + 1)
    const changed = suspects.findLastIndex(({ task }) => bearsOnTrip(edit.tasks.get(task.id)))
    appointments.splice(changed < 0 ? suspects.length - 1 : changed, 1)
  }
  layTrip(edit, { duty, behind, visits: [], settings })
}

/** Brings trips back in line with their changed tasks or resources, and frees the coming stops that no longer fit. */
export async function mendTrips(tx: Tx, edit: ScheduleEdit, where: Prisma.TripWhereInput): Promise<void> {
  const now = Date.now()
  // The date is there for its index.
  const duties = await loadTripDuties(tx, {
    ...where,
    date: { gte: new Date(now - 3 * DAY_MS) },
    returnsAt: { gt: new Date(now) },
  })
  if (duties.length === 0) return
  const settings = await loadSettings(tx)
  for (const duty of duties) mendTrip(edit, duty, settings, now)
}
