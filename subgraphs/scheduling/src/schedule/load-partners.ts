import { findByRefs } from '@fieldgraph/platform'
import type { Task, Tx } from '../database.ts'

export async function findTasksById(tx: Tx, ids: string[]): Promise<Task[]> {
  const find = await findByRefs(
    tx.task,
    ids.map((id) => ({ id })),
  )
  return ids.flatMap((id) => find({ id }) ?? [])
}

/** The other tasks that these are tied to, directly or not: by group, by dependency, or as the parts of a split task. */
export async function loadPartners(tx: Tx, tasks: Task[]): Promise<Task[]> {
  const known = new Set(tasks.map(({ id }) => id))
  let partners: Task[] = []
  for (let fresh = tasks; fresh.length > 0;) {
    const tied = fresh.filter(
      ({ dependsOnIds, taskGroupId, partCount, partOfId }) =>
        dependsOnIds.length > 0 || taskGroupId || partCount > 0 || partOfId,
    )
    const awaited = tied.flatMap(({ dependsOnIds }) => dependsOnIds)
    const groups = [...new Set(tied.flatMap(({ taskGroupId }) => taskGroupId ?? []))]
    const wholes = tied.filter(({ partCount }) => partCount > 0).map(({ id }) => id)
    const splitFrom = new Set(tied.map(({ partOfId }) => partOfId))
    const related = await tx.$queryRaw<{ id: string }[]>`
      SELECT id FROM scheduling.task WHERE id = ANY (${awaited}::uuid[])
      UNION SELECT id FROM scheduling.task WHERE task_group_id = ANY (${groups}::text[])
      UNION SELECT id FROM scheduling.task WHERE part_of_id = ANY (${wholes}::uuid[])`
    // Few tasks wait for others, and matching them here spares sending thousands of ids.
    const waiting = await tx.$queryRaw<{ id: string; awaited: string[] }[]>`
      SELECT id, depends_on_ids::text[] AS awaited FROM scheduling.task
      WHERE depends_on_ids <> '{}' AND status_category IN ('OPEN', 'ON_HOLD', 'EN_ROUTE')`
    const found = new Set(
      [...related, ...waiting.filter((row) => row.awaited.some((id) => known.has(id) || splitFrom.has(id)))].map(
        ({ id }) => id,
      ),
    )
    fresh = await findTasksById(
      tx,
      [...found].filter((id) => !known.has(id)),
    )
    for (const { id } of fresh) known.add(id)
    partners = partners.concat(fresh)
  }
  return partners
}
