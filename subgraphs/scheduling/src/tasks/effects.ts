import { changedFields, type Revision } from '@fieldgraph/platform'
import type { Task } from '../database.ts'

const PROGRESS: (keyof Task)[] = ['statusCategory', 'assignedDateTime', 'actualDateTime', 'actualDuration']

const TIES: (keyof Task)[] = [
  'taskGroupId',
  'subGroup',
  'groupOffset',
  'groupOffsetMargin',
  'dependsOnIds',
  'partCount',
]

const CONSTRAINTS: (keyof Task)[] = [
  ...TIES,
  'territory',
  'latitude',
  'longitude',
  'parkingLatitude',
  'parkingLongitude',
  'floating',
  'skill',
  'requiredResourceId',
  'standby',
  'estimatedDuration',
  'earliest',
  'latest',
  'fixed',
  'appointmentFrom',
  'appointmentTo',
  'acceptBeyondLatest',
  'roundEarliestLatest',
  'openingHours',
  'timeZoneOpeningHours',
  'holidayCalendarId',
  'weight',
  'volume',
  'requiresParts',
  'partsDelivered',
  'resourcesRequired',
  'minimumResources',
]

/** What a change to a task means for the plan. */
export interface Effects extends Revision<Task> {
  progresses: boolean
  constrains: boolean
  /** It asks to be planned anew. */
  reschedules: boolean
  /** It may now be due for automatic planning. */
  arrives: boolean
}

export function effectsOf({ before, after }: Revision<Task>): Effects {
  const changed = before && changedFields(before, after)
  const any = (names: (keyof Task)[]): boolean => !changed || names.some((name) => name in changed)
  const reschedules =
    (any(['reschedule']) && after.reschedule !== null) || (any(['rescheduleForId']) && after.rescheduleForId !== null)
  const [progresses, constrains] = [any(PROGRESS), any(CONSTRAINTS)]
  return {
    before,
    after,
    progresses,
    constrains,
    reschedules,
    arrives: progresses || constrains || reschedules || any(['planAutomatically']),
  }
}
