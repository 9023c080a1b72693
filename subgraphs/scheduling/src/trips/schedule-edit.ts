import { newId, type Revision } from '@fieldgraph/platform'
import type { Stop, Task, Trip } from '../database.ts'
import { endOf, placeOf, startOf } from '../places/geocode.ts'
import { measureLeg } from '../places/travel.ts'
import type { Settings } from '../settings/settings.ts'
import { UNSCHEDULED } from '../tasks/blank-task.ts'
import { durationOf } from './constraints.ts'
import type { Duty } from './duty.ts'

/** Changes to tasks and trips, gathered so that each task is stored, versioned and logged once. */
export interface ScheduleEdit {
  tasks: Map<string, Revision<Task>>
  trips: Trip[]
  emptiedTripIds: string[]
}

export interface Visit {
  task: Task
  start: number
}

export function newEdit(revisions: Revision<Task>[] = []): ScheduleEdit {
  return { tasks: new Map(revisions.map((revision) => [revision.after.id, revision])), trips: [], emptiedTripIds: [] }
}

export function visitOf(stop: Stop): Visit {
  return { task: stop, start: stop.scheduled.getTime() }
}

/** The task as the edit has it so far. */
export function edited(edit: ScheduleEdit, task: Task): Task {
  return edit.tasks.get(task.id)?.after ?? task
}

function change(edit: ScheduleEdit, task: Task, fields: Partial<Task>): void {
  const { before, after } = edit.tasks.get(task.id) ?? { before: task, after: task }
  edit.tasks.set(task.id, { before, after: { ...after, ...fields } })
}

export interface Layout {
  duty: Duty
  /** The first stops of the duty, which keep their times and legs. */
  behind?: Stop[]
  /** What follows them. */
  visits: Visit[]
  settings: Settings
}

/** Makes these the duty's stops, and frees any other that it had. It measures, and does not judge feasibility. */
export function layTrip(edit: ScheduleEdit, { duty, behind = [], visits, settings }: Layout): void {
  const { resource, shift } = duty
  const tripId = duty.trips[0]?.id ?? newId()
  for (const stop of duty.stops) {
    // Unless the edit has already moved it to another trip.
    if (edited(edit, stop).tripId === stop.tripId) change(edit, stop, UNSCHEDULED)
  }

  let here = behind.map(placeOf).findLast(Boolean) ?? startOf(resource)
  const stops = [
    ...behind,
    ...visits.map(({ task, start }) => {
      const { metres, ms } = measureLeg(here, placeOf(task), settings)
      here = placeOf(task) ?? here
      return {
        ...task,
        scheduled: new Date(start),
        scheduledEnd: new Date(start + durationOf(task)),
        travelMetres: metres,
        travelSeconds: ms / 1000,
      }
    }),
  ]
  stops.forEach(({ scheduled, scheduledEnd, travelMetres, travelSeconds }, index) => {
    const task = behind[index] ?? visits[index - behind.length]!.task
    const place = { tripId, scheduledForId: resource.id, positionInTrip: index + 1 }
    change(edit, task, { ...place, scheduled, scheduledEnd, travelMetres, travelSeconds })
  })

  const [first, last] = [stops[0], stops.at(-1)]
  edit.emptiedTripIds.push(...duty.trips.slice(first ? 1 : 0).map(({ id }) => id))
  if (!first || !last) return
  const home = measureLeg(here, endOf(resource), settings)
  edit.trips.push({
    companyId: resource.companyId,
    id: tripId,
    resourceId: resource.id,
    date: new Date(shift.date),
    departsAt: new Date(+first.scheduled - first.travelSeconds * 1000),
    returnsAt: new Date(+last.scheduledEnd + home.ms),
    distanceMetres: stops.reduce((sum, { travelMetres }) => sum + travelMetres, home.metres),
    travelSeconds: stops.reduce((sum, { travelSeconds }) => sum + travelSeconds, home.ms / 1000),
  })
}
