import {
  beyondView,
  findByRefs,
  indexByRef,
  notFound,
  userError,
  type Ref,
  type Revision,
  type UserError,
} from '@fieldgraph/platform'
import type { Task, Tx } from '../database.ts'

/** The ids that are left once all that wait for nothing are taken away, again and again: the cycles and what follows. */
function stuckIds(edges: Map<string, string[]>): Set<string> {
  const waitingFor = new Map([...edges].map(([id, firsts]) => [id, firsts.filter((first) => edges.has(first)).length]))
  const followers = new Map<string, string[]>()
  for (const [id, firsts] of edges)
    for (const first of firsts) if (!followers.get(first)?.push(id)) followers.set(first, [id])
  const free = [...waitingFor].flatMap(([id, count]) => (count === 0 ? id : []))
  for (const id of free) {
    waitingFor.delete(id)
    for (const follower of followers.get(id) ?? [])
      if (waitingFor.set(follower, waitingFor.get(follower)! - 1).get(follower) === 0) free.push(follower)
  }
  return new Set(waitingFor.keys())
}

function leadsBackTo(start: string, edges: Map<string, string[]>, among: Set<string>): boolean {
  const reached = new Set(edges.get(start))
  for (const id of reached) if (among.has(id)) for (const first of edges.get(id)!) reached.add(first)
  return reached.has(start)
}

/** Sets the `dependsOnIds` of revised tasks, which may name each other. Returns the faults by task id. */
export async function linkDependencies(
  tx: Tx,
  revisions: Revision<Task>[],
  refsOf: (id: string) => Ref[] | undefined,
): Promise<Map<string, UserError[]>> {
  const faults = new Map<string, UserError[]>()
  const linking = revisions.map(({ after }) => after).filter(({ id }) => refsOf(id))
  if (linking.length === 0) return faults
  const findHere = indexByRef(revisions.map(({ after }) => after))
  const findStored = await findByRefs(
    tx.task,
    linking.flatMap(({ id }) => refsOf(id)!),
  )
  for (const task of linking) {
    const refs = refsOf(task.id)!
    const firsts = refs.map((each) => findHere(each) ?? findStored(each))
    task.dependsOnIds = [...new Set(firsts.flatMap((first) => first?.id ?? []))]
    const missing = refs.flatMap((each, index) => (firsts[index] ? [] : notFound('task', each, ['dependsOn', index])))
    if (missing.length > 0) faults.set(task.id, missing)
  }

  const edges = new Map(revisions.map(({ after }) => [after.id, after.dependsOnIds]))
  const stored = await beyondView(
    tx,
    () => tx.$queryRaw<{ id: string; firsts: string[] }[]>`
    WITH RECURSIVE reached (id) AS (
      SELECT unnest(${linking.flatMap(({ dependsOnIds }) => dependsOnIds)}::uuid[])
      UNION SELECT unnest(depends_on_ids) FROM scheduling.task JOIN reached USING (id)
    ) SELECT id, depends_on_ids::text[] AS firsts FROM scheduling.task JOIN reached USING (id)`,
  )
  for (const { id, firsts } of stored) if (!edges.has(id)) edges.set(id, firsts)
  const stuck = stuckIds(edges)
  for (const { id } of linking.filter((task) => stuck.has(task.id) && leadsBackTo(task.id, edges, stuck))) {
    faults.set(id, [
      userError('DEPENDENCY_CYCLE', ['dependsOn'], 'The task would wait for itself, directly or through others.'),
    ])
  }
  return faults
}
