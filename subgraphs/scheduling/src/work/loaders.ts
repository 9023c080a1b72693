import {
  findFiles,
  listLoader,
  rowLoader,
  type Load,
  type Store,
  type StoredFile,
  type UserError,
} from '@fieldgraph/platform'
import { findMissing } from '../closing/missing.ts'
import type { TaskAttachment, TaskClosing, TaskDetail, Tx, WorkShift } from '../database.ts'
import { flowFinder } from '../flows/resolve-flow.ts'
import { findTasksById } from '../schedule/load-partners.ts'
import { loadTaskTypes } from '../task-types/ready-types.ts'
import { findLocks, type LockReason } from './locks.ts'

export interface WorkLoaders {
  attachments: Load<TaskAttachment[]>
  file: Load<StoredFile | null>
  closings: Load<TaskClosing[]>
  detail: Load<TaskDetail | null>
  workShifts: Load<WorkShift[]>
  lock: Load<{ reason: LockReason } | null>
  missing: Load<{ errors: UserError[] } | null>
  flows(): ReturnType<typeof flowFinder>
  taskTypes(): ReturnType<typeof loadTaskTypes>
}

/** Like a loader, it remembers for one turn only, so that a subscription reads afresh. */
function perTurn<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined
  return () => (loading ??= load().finally(() => (loading = undefined)))
}

export function workLoaders(store: Store<Tx>): WorkLoaders {
  const ofTasks = (ids: string[]) => ({ where: { taskId: { in: ids } }, orderBy: { id: 'asc' } }) as const
  const idOf = ({ id }: { id: string }): string => id
  return {
    attachments: listLoader(
      (ids) => store.read((tx) => tx.taskAttachment.findMany(ofTasks(ids))),
      ({ taskId }) => taskId,
    ),
    file: rowLoader((ids) => store.read((tx) => findFiles(tx, { ids })), idOf),
    closings: listLoader(
      (ids) => store.read((tx) => tx.taskClosing.findMany(ofTasks(ids))),
      ({ taskId }) => taskId,
    ),
    detail: rowLoader((ids) => store.read((tx) => tx.taskDetail.findMany({ where: { id: { in: ids } } })), idOf),
    workShifts: listLoader(
      (ids) =>
        store.read(
          (tx) => tx.$queryRaw<WorkShift[]>`
            SELECT shift.* FROM unnest(${ids}::uuid[]) AS key, LATERAL (
              SELECT id, resource_id AS "resourceId", opened_at AS "openedAt", closed_at AS "closedAt" FROM scheduling.work_shift
              WHERE resource_id = key ORDER BY id DESC LIMIT 50) AS shift ORDER BY id DESC`,
        ),
      ({ resourceId }) => resourceId,
    ),
    lock: rowLoader(
      (ids) =>
        store.read(async (tx) =>
          [...(await findLocks(tx, await findTasksById(tx, ids)))].map(([id, reason]) => ({ id, reason })),
        ),
      idOf,
    ),
    missing: rowLoader(
      (ids) =>
        store.read(async (tx) =>
          [...(await findMissing(tx, await findTasksById(tx, ids), []))].map(([id, errors]) => ({ id, errors })),
        ),
      idOf,
    ),
    flows: perTurn(() => store.read(flowFinder)),
    taskTypes: perTurn(() => store.read(loadTaskTypes)),
  }
}
