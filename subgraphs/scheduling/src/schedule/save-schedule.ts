import { changedFields, newId, revise, saveRevisions, saveRows, type Revision } from '@fieldgraph/platform'
import type { Task, Trip, Writer } from '../database.ts'
import type { Schedule } from './schedule.ts'

/** What an edit has changed, as plain data. */
export interface Changes {
  tasks: Revision<Task>[]
  trips: Trip[]
  removedTripIds: string[]
}

export function changesOf({ before, tasks, laid }: Schedule): Changes {
  const revisions = [...before]
    .map(([id, stored]) => ({ before: stored, after: tasks.get(id)! }))
    .filter((revision) => revision.after && revise(revision.before, revision.after) !== revision.before)
  const changedTripIds = new Set(revisions.flatMap(({ before: stored, after }) => [stored?.tripId, after.tripId]))
  const differs = (trip: Trip, stored: Trip | undefined): boolean =>
    !stored ||
    changedTripIds.has(trip.id) ||
    Object.keys(changedFields(stored, { ...trip, revision: stored.revision })).length > 0
  return {
    tasks: revisions,
    trips: [...laid].flatMap(({ trip, storedTrips }) => (trip && differs(trip, storedTrips[0]) ? trip : [])),
    removedTripIds: [...laid].flatMap(({ trip, storedTrips }) =>
      storedTrips.filter(({ id }) => id !== trip?.id).map(({ id }) => id),
    ),
  }
}

/** The one way in which tasks and trips are stored. It must run beyond the caller's view. */
export async function saveChanges({ tx, record }: Writer, { tasks, trips, removedTripIds }: Changes): Promise<void> {
  await saveRows(tx, 'scheduling.trip', trips)
  await saveRevisions({ tx, record, table: 'scheduling.task', entity: 'Task' }, tasks)
  const saved = new Set(trips.map(({ id }) => id))
  const touched = [...new Set(tasks.flatMap(({ after: { tripId } }) => (tripId && !saved.has(tripId) ? tripId : [])))]
  if (touched.length > 0) await tx.trip.updateMany({ where: { id: { in: touched } }, data: { revision: newId() } })
  if (removedTripIds.length > 0) await tx.trip.deleteMany({ where: { id: { in: removedTripIds } } })
}
