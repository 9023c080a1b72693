import { insertRows, newId, queueJob, type Revision } from '@fieldgraph/platform'
import type { Task, Tx, Writer } from '../database.ts'
import { flowFinder } from '../flows/resolve-flow.ts'
import { closes } from './missing.ts'

export const CLOSING_JOB = 'close-task'

/** Warehouses by resource id. The empty id is for material that no resource has used, and null is the main warehouse. */
export type Vans = Record<string, string | null>

export async function findVans(tx: Tx, resourceIds: string[]): Promise<Vans> {
  const resources = await tx.resource.findMany({ where: { id: { in: resourceIds.filter(Boolean) } } })
  return Object.fromEntries(resourceIds.map((id) => [id, resources.find((each) => each.id === id)?.warehouse ?? null]))
}

const queueClosing = ({ tx, actor }: Writer, id: string): Promise<void> =>
  queueJob(tx, { name: CLOSING_JOB, queue: `closing ${actor.companyId}`, key: `closing ${id}`, actor, id })

/** A closing that Sales has refused need not wait for its next turn once its task is corrected, or finished again. */
async function retryClosings(writer: Writer, revisions: Revision<Task>[]): Promise<void> {
  const taskIds = revisions
    .filter((each) => closes(each) || (each.before && each.before.accountNumber !== each.after.accountNumber))
    .map(({ after }) => after.id)
  if (taskIds.length === 0) return
  for (const { id } of await writer.tx.taskClosing.findMany({ where: { taskId: { in: taskIds }, doneAt: null } }))
    await queueClosing(writer, id)
}

/**
 * Fixes, in the transaction that finishes a task, what is to follow: which material, from which vans, to which account. The job then sends
 * Sales the same request on every attempt, under one idempotency key.
 */
export async function beginClosings(writer: Writer, revisions: Revision<Task>[]): Promise<void> {
  const { tx } = writer
  await retryClosings(writer, revisions)
  const tasks = revisions
    .filter(closes)
    .map(({ after }) => after)
    .filter(({ partCount }) => partCount === 0)
  if (tasks.length === 0) return
  const flowOf = await flowFinder(tx)
  for (const task of tasks) {
    const [id, { report, invoicesMaterial }] = [newId(), flowOf(task)]
    const material = await tx.$queryRaw<{ user: string | null }[]>`
      UPDATE scheduling.task_attachment
      SET closing_id = ${id}::uuid, resource_id = coalesce(resource_id, ${task.scheduledForId}::uuid)
      WHERE task_id = ${task.id}::uuid AND type = 'MATERIAL' AND closing_id IS NULL
      RETURNING resource_id AS user`
    const hasMaterial = material.length > 0
    // An ERP that closes a task which nobody has worked on here, and names no address, wants no report.
    const hasReport = report !== 'NONE' && (task.actualDateTime !== null || task.email !== null || hasMaterial)
    if (!hasMaterial && !hasReport) continue
    const terms = {
      report: hasReport ? report : 'NONE',
      vans: hasMaterial
        ? await findVans(
            tx,
            material.map(({ user }) => user ?? ''),
          )
        : {},
      account: invoicesMaterial ? task.accountNumber : null,
    }
    await insertRows(tx, 'scheduling.task_closing', [
      {
        id,
        taskId: task.id,
        ...terms,
        userId: writer.actor.userId ?? null,
        reference: task.externalId,
        createdAt: new Date(),
      },
    ])
    await queueClosing(writer, id)
  }
}
