import type { AbsencesQuery, ResourcesQuery, StatusCategory, TaskFragment, TripFragment } from '../api/generated.ts'
import type { Wall, Zone } from './time.ts'
import type { View } from './view.ts'

export type Task = TaskFragment
export type Trip = TripFragment
export type Resource = NonNullable<ResourcesQuery['page']>['nodes'][number]
export type Absence = NonNullable<AbsencesQuery['page']>['nodes'][number]

/** Each part is replaced when it changes, so that what is drawn from it can be remembered. */
export interface Schedule {
  view: View
  resources: Resource[]
  absences: Absence[]
  trips: Trip[]
  /** Those of the view, and any that have changed since it was loaded. */
  tasks: ReadonlyMap<string, Task>
}

export interface Stop {
  task: Task
  resourceId: string
  start: Wall
  end: Wall
}

export const STATUS_NAMES: Record<StatusCategory, string> = {
  OPEN: 'Planned',
  EN_ROUTE: 'On the way',
  STARTED: 'Started',
  FINISHED: 'Finished',
  NO_SERVICE: 'No service',
  ON_HOLD: 'On hold',
  CANCELLED: 'Cancelled',
}

export function stopOf(task: Task, zone: Zone): Stop | undefined {
  const { scheduledFor, scheduled, scheduledEnd, actualDateTime } = task
  return scheduledFor && scheduled && scheduledEnd
    ? { task, resourceId: scheduledFor.id, start: zone.wall(actualDateTime ?? scheduled), end: zone.wall(scheduledEnd) }
    : undefined
}

/** By resource, in order of time. */
export function stopsByResource({ tasks, view }: Pick<Schedule, 'tasks' | 'view'>): Map<string, Stop[]> {
  const rows = new Map<string, Stop[]>()
  for (const task of tasks.values()) {
    const stop = stopOf(task, view.zone)
    if (stop && stop.end >= view.start && stop.start < view.end && !rows.get(stop.resourceId)?.push(stop))
      rows.set(stop.resourceId, [stop])
  }
  for (const stops of rows.values()) stops.sort((a, b) => a.start - b.start)
  return rows
}

export function warningOf({ actualDateTime, scheduled, latest, atRisk }: Task): 'late' | 'at risk' | undefined {
  if (atRisk) return 'at risk'
  const start = actualDateTime ?? scheduled
  return start && Date.parse(start) > Date.parse(latest) ? 'late' : undefined
}

export const addressOf = ({ street, postalCode, city }: Task): string =>
  [street, [postalCode, city].filter(Boolean).join(' ')].filter(Boolean).join(', ')

/** `OUTSIDE_TIME_WINDOW` or `estimatedDuration` as words. */
export function wordsOf(code: string): string {
  const words = code.replaceAll(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase()
  return words.charAt(0).toUpperCase() + words.slice(1)
}
