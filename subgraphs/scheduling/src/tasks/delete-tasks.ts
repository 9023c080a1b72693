import { beyondView, deleteFiles, deleteRows, refuseIfAny, userError } from '@fieldgraph/platform'
import type { Task, Writer } from '../database.ts'
import { liftTask } from '../schedule/lay-trip.ts'
import { loadSchedule } from '../schedule/load-world.ts'
import { changesOf, saveChanges } from '../schedule/save-schedule.ts'
import { changeTask } from '../schedule/schedule.ts'
import { flagRisks } from '../schedule/settle-ties.ts'
import { indexTies } from '../rules/ties.ts'
import { findLocks, lockedError } from '../work/locks.ts'

/** Takes tasks out of the plan, and out of all that point to them. Parts go with the task that they are parts of. */
async function release(writer: Writer, named: Task[]): Promise<void> {
  const { tx, record } = writer
  const namedIds = new Set(named.map(({ id }) => id))
  const locks = await findLocks(tx, named)
  const closing = new Set(
    (await tx.taskClosing.findMany({ where: { taskId: { in: [...namedIds] }, doneAt: null } })).map(
      ({ taskId }) => taskId,
    ),
  )
  refuseIfAny(
    named.flatMap(({ id }, index) =>
      locks.has(id)
        ? lockedError(locks.get(id)!, ['tasks', index])
        : closing.has(id)
          ? userError('STILL_CLOSING', ['tasks', index], "The task's report or material is still being seen to.")
          : [],
    ),
  )
  const splitIds = named.filter(({ partCount }) => partCount > 0).map(({ id }) => id)
  const parts = (await tx.task.findMany({ where: { partOfId: { in: splitIds } } })).filter(
    ({ id }) => !namedIds.has(id),
  )
  const gone = new Map([...named, ...parts].map((task) => [task.id, task]))
  const wholeIds = named.flatMap(({ partOfId }) => partOfId ?? [])
  const pointing = await tx.task.findMany({
    where: { OR: [{ id: { in: wholeIds } }, { dependsOnIds: { hasSome: [...gone.keys()] } }] },
  })

  const schedule = await loadSchedule(writer, { tasks: [...gone.values(), ...pointing] })
  for (const id of gone.keys()) liftTask(schedule, id)
  for (const { id, partCount, dependsOnIds } of pointing) {
    const lost = [...gone.values()].filter(({ partOfId }) => partOfId === id).length
    changeTask(schedule, id, {
      partCount: partCount - lost,
      dependsOnIds: dependsOnIds.filter((first) => !gone.has(first)),
    })
  }
  for (const id of gone.keys()) schedule.tasks.delete(id)
  schedule.ties = indexTies(schedule.tasks)
  flagRisks(schedule)

  // The rows go first, because they still point to trips that may go too.
  await tx.task.deleteMany({ where: { id: { in: [...gone.keys()] } } })
  await deleteFiles(tx, { ownerIds: [...gone.keys()] })
  for (const part of parts) record('Task', part, undefined)
  await saveChanges(writer, changesOf(schedule))
}

export async function deleteTasks(writer: Writer, args: object): Promise<{ deletedIds: string[] }> {
  const { tx, record } = writer
  const rows = await deleteRows(record, {
    args,
    argument: 'tasks',
    noun: 'task',
    entity: 'Task',
    table: tx.task,
    release: (tasks: Task[]) => beyondView(tx, () => release(writer, tasks)),
  })
  return { deletedIds: rows.map(({ id }) => id) }
}
