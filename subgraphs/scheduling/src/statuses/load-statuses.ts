import type { Tx } from '../database.ts'
import { READY_STATUSES, type Category, type Status } from './categories.ts'

/** The ready-made ones first. */
export async function loadStatuses(tx: Tx): Promise<Status[]> {
  const own = await tx.taskStatus.findMany({ orderBy: { code: 'asc' } })
  return [
    ...READY_STATUSES,
    ...own.map(({ code, name, category }) => ({ code, name, category: category as Category, isReady: false })),
  ]
}
