import { groupBy } from '@fieldgraph/platform'
import { computeLegs, type Legs, type Span } from '@fieldgraph/solver'
import type { Resource, Stop, Task } from '../database.ts'
import { unite } from '../rules/spans.ts'
import { indexTies, type Ties } from '../rules/ties.ts'
import { dutiesOf, type Duty } from './duty.ts'
import type { World } from './world.ts'

/** A world that can be edited in memory. It notes what changes, so that each task is stored and logged once. */
export interface Schedule extends Omit<World, 'tasks' | 'trips' | 'absences'> {
  legs: Legs
  /** As they are now. */
  tasks: Map<string, Task>
  /** The changed ones as they are stored. Undefined for a new one. */
  before: Map<string, Task | undefined>
  ties: Ties
  /** By resource, in order of time. */
  duties: Map<string, Duty[]>
  absences: Map<string, Span[]>
  dutyOfTrip: Map<string, Duty>
  /** The duties whose trips were laid anew. */
  laid: Set<Duty>
  /** Opening hours and holidays, which many tasks share. */
  spans: Map<string, Span[]>
}

/** `edits` are new tasks, and stored ones as they are to be. */
export function openSchedule(world: World, edits: Task[] = []): Schedule {
  const tasks = new Map(world.tasks.map((task) => [task.id, task]))
  const before = new Map(edits.map(({ id }) => [id, tasks.get(id)]))
  for (const task of edits) tasks.set(task.id, task)
  const duties = dutiesOf(world)
  const absences = [...groupBy(world.absences, ({ resourceId }) => resourceId)].map(
    ([id, list]) => [id, unite(list.map(({ startsAt, endsAt }) => ({ from: +startsAt, to: +endsAt })))] as const,
  )
  return {
    ...world,
    legs: computeLegs(world.atlas.travel),
    tasks,
    before,
    ties: indexTies(tasks),
    duties,
    absences: new Map(absences),
    dutyOfTrip: new Map([...duties.values()].flat().flatMap((duty) => duty.storedTrips.map(({ id }) => [id, duty]))),
    laid: new Set(),
    spans: new Map(),
  }
}

export function changeTask({ tasks, before }: Schedule, id: string, fields: Partial<Task>): Task {
  const task = tasks.get(id)!
  if (!before.has(id)) before.set(id, task)
  return tasks.set(id, { ...task, ...fields }).get(id)!
}

export function allDuties({ duties }: Schedule): Duty[] {
  return [...duties.values()].flat().sort((a, b) => a.shift.from - b.shift.from)
}

export function dutyOf({ dutyOfTrip }: Schedule, { tripId }: Stop): Duty {
  return dutyOfTrip.get(tripId)!
}

export function stopsOf({ tasks }: Schedule, { stopIds }: Duty): Stop[] {
  return stopIds.map((id) => tasks.get(id) as Stop)
}

/** The zone of a task's opening hours, holidays and whole days. */
export function zoneOf({ zones, timeZone }: Pick<World, 'zones' | 'timeZone'>, task: Task): string {
  return task.timeZoneOpeningHours ?? zones.get(task.territory) ?? timeZone
}

export function isDayOff({ holidays, settings }: Schedule, resource: Resource, date: string): boolean {
  return holidays.get(resource.holidayCalendarId ?? settings.holidayCalendarId ?? '')?.has(date) ?? false
}
