import { userError, type Path, type UserError } from '@fieldgraph/platform'
import { DAY_MS } from '../calendars/wall-clock.ts'
import type { Task, Tx } from '../database.ts'
import { isOver } from '../statuses/categories.ts'
import { loadWorkSettings } from './settings.ts'

const CAUSES = { COMPLETED: 'it is over', SIGNED: 'it is signed', TOO_OLD: 'its day lies too far back' }

export type LockReason = keyof typeof CAUSES

export const lockedError = (reason: LockReason, path: Path): UserError =>
  userError('LOCKED', path, `The task is locked, because ${CAUSES[reason]}.`)

/** By the ids of those tasks that are locked. */
export async function findLocks(tx: Tx, tasks: Task[]): Promise<Map<string, LockReason>> {
  const { lockWhenCompleted, lockWhenSigned, lockAfterDays } = await loadWorkSettings(tx)
  const signatures = lockWhenSigned
    ? await tx.taskAttachment.findMany({
        where: { taskId: { in: tasks.map(({ id }) => id) }, type: 'SIGNATURE' },
        select: { taskId: true },
      })
    : []
  const signed = new Set(signatures.map(({ taskId }) => taskId))
  const limit = Date.now() - (lockAfterDays ?? Infinity) * DAY_MS
  return new Map(
    tasks.flatMap((task): [string, LockReason][] => {
      const reason =
        lockWhenCompleted && isOver(task)
          ? 'COMPLETED'
          : +(task.actualDateTime ?? task.scheduled ?? Infinity) < limit
            ? 'TOO_OLD'
            : signed.has(task.id) && 'SIGNED'
      return reason ? [[task.id, reason]] : []
    }),
  )
}
