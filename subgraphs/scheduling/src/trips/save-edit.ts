import { saveRevisions, saveRows, type RecordChange } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'
import type { ScheduleEdit } from './schedule-edit.ts'

export async function saveEdit(
  tx: Tx,
  record: RecordChange,
  { tasks, trips, emptiedTripIds }: ScheduleEdit,
): Promise<void> {
  await saveRows(tx, 'scheduling.trip', trips)
  await saveRevisions({ tx, record, table: 'scheduling.task', entity: 'Task' }, [...tasks.values()])
  if (emptiedTripIds.length > 0) await tx.trip.deleteMany({ where: { id: { in: emptiedTripIds } } })
}
