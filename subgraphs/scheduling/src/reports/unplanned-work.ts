import { companyTimeZone, groupBy } from '@fieldgraph/platform'
import { DAY_MINUTES, wallClock } from '../calendars/wall-clock.ts'
import type { Tx } from '../database.ts'
import { findLastReasons } from '../planning/last-reasons.ts'
import type { Report } from './report.ts'

export interface UnplannedWork {
  code: string
  tasks: number
  minutes: number
  amount: number
}

/** The tasks that wait and are due on the report's days, by the first reason that a run gave. The most come first. */
export async function unplannedWork(tx: Tx, { from, to, territory }: Report): Promise<UnplannedWork[]> {
  const zone = await companyTimeZone(tx)
  const [start, end] = [new Date(wallClock(from, 0, zone)), new Date(wallClock(to, DAY_MINUTES, zone))]
  const isDue = [{ fixed: null, earliest: { lt: end }, latest: { gte: start } }, { fixed: { gte: start, lt: end } }]
  const tasks = await tx.task.findMany({
    where: { territory, tripId: null, partCount: 0, statusCategory: { in: ['OPEN', 'ON_HOLD'] }, OR: isDue },
    select: { id: true, statusCategory: true, estimatedDuration: true, amount: true },
  })
  const codes = new Map(
    (
      await findLastReasons(
        tx,
        tasks.map(({ id }) => id),
      )
    ).map(({ taskId, reasons }) => [taskId, reasons[0]?.code]),
  )
  const groups = groupBy(tasks, ({ id, statusCategory }) =>
    statusCategory === 'ON_HOLD' ? 'TASK_ON_HOLD' : (codes.get(id) ?? 'NOT_TRIED'),
  )
  return [...groups]
    .map(([code, list]) => ({
      code,
      tasks: list.length,
      minutes: list.reduce((sum, { estimatedDuration }) => sum + estimatedDuration, 0),
      amount: list.reduce((sum, { amount }) => sum + amount, 0),
    }))
    .sort((a, b) => b.tasks - a.tasks || a.code.localeCompare(b.code))
}
