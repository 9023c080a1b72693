import { insertRows, newId, queueJob, type Revision } from '@fieldgraph/platform'
import type { Task, Writer } from '../database.ts'
import { flowFinder } from '../flows/resolve-flow.ts'
import { closes } from './missing.ts'

export const CLOSING_JOB = 'close-task'

/**
 * Fixes, in the transaction that finishes a task, what is to follow: which material, from which van, to which account. The job then sends
 * Sales the same request on every attempt, under one idempotency key.
 */
export async function beginClosings({ tx, actor }: Writer, revisions: Revision<Task>[]): Promise<void> {
  const tasks = revisions
    .filter(closes)
    .map(({ after }) => after)
    .filter(({ partCount }) => partCount === 0)
  if (tasks.length === 0) return
  const flowOf = await flowFinder(tx)
  const vans = new Map(
    (
      await tx.resource.findMany({ where: { id: { in: tasks.flatMap(({ scheduledForId }) => scheduledForId ?? []) } } })
    ).map(({ id, warehouse }) => [id, warehouse]),
  )
  for (const task of tasks) {
    const [id, { report, invoicesMaterial }] = [newId(), flowOf(task)]
    const { count } = await tx.taskAttachment.updateMany({
      where: { taskId: task.id, type: 'MATERIAL', closingId: null },
      data: { closingId: id },
    })
    // An ERP that closes a task which nobody has worked on here, and names no address, wants no report.
    const hasReport = report !== 'NONE' && (task.actualDateTime !== null || task.email !== null || count > 0)
    if (count === 0 && !hasReport) continue
    const terms = {
      report: hasReport ? report : 'NONE',
      warehouse: vans.get(task.scheduledForId ?? '') ?? null,
      account: invoicesMaterial ? task.accountNumber : null,
    }
    await insertRows(tx, 'scheduling.task_closing', [
      { id, taskId: task.id, ...terms, reference: task.externalId, createdAt: new Date() },
    ])
    await queueJob(tx, { name: CLOSING_JOB, queue: `closing ${actor.companyId}`, actor, id })
  }
}
