import { findByRef, notFound, Refusal, refuseIfAny, versionConflicts, type Ref } from '@fieldgraph/platform'
import type { Resource, Task, Tx } from '../database.ts'

interface Named {
  task: Ref
  version?: number | null
}

/** The task and the resource that a mutation's `input` names. It refuses unknown ones, and a stale version. */
export async function requireBoth(
  tx: Tx,
  input: Named & { resource?: Ref | null },
): Promise<{ task: Task; resource: Resource | undefined }> {
  const task = await findByRef(tx.task, input.task)
  const resource = input.resource ? await findByRef(tx.resource, input.resource) : undefined
  const noResource = input.resource && !resource ? [notFound('resource', input.resource, ['input', 'resource'])] : []
  if (!task) throw new Refusal([notFound('task', input.task, ['input', 'task']), ...noResource])
  refuseIfAny([...noResource, ...versionConflicts(task, input.version, ['input', 'version'])])
  return { task, resource }
}

export async function requireTask(tx: Tx, input: Named): Promise<Task> {
  return (await requireBoth(tx, input)).task
}
