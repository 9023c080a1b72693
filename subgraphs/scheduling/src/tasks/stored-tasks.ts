import type { Entity, Fields, Findable } from '@fieldgraph/platform'
import type { Task, Tx } from '../database.ts'
import { taskWith } from './blank-task.ts'

const INSTANTS: (keyof Task)[] = [
  'createdAt',
  'updatedAt',
  'earliest',
  'latest',
  'fixed',
  'appointmentFrom',
  'appointmentTo',
  'reschedule',
  'assignedDateTime',
  'actualDateTime',
  'scheduled',
  'scheduledEnd',
  'plannedStart',
]

/** A task from its JSON. Defaults fill in what is null, and the columns that were added after a change was logged. */
export function reviveTask(state: Fields): Task {
  const task: Fields = taskWith(state as Fields & Entity)
  for (const name of INSTANTS) if (typeof task[name] === 'string') task[name] = new Date(task[name])
  return task as Task
}

/** By column. */
const FIELDS = new Map(
  Object.keys(reviveTask({})).map((field) => [field.replaceAll(/[A-Z]/g, '_$&').toLowerCase(), field]),
)

/**
 * Looks each key up on its own. Given a list, the planner trusts its statistics, which know nothing of a running import,
 * and reads all of the company's tasks for every batch. One JSON text is also decoded far faster than Prisma's rows.
 */
export function tasksByKey(tx: Tx): Findable<Task> {
  return {
    async findMany({
      where: {
        OR: [{ id }, { externalId }],
      },
    }) {
      const [found] = await tx.$queryRaw<{ rows: string | null }[]>`
        SELECT json_strip_nulls(json_agg(task))::text AS rows FROM (
          SELECT task.* FROM unnest(${id.in}::uuid[]) AS key, LATERAL (SELECT * FROM scheduling.task WHERE id = key LIMIT 1) AS task
          UNION ALL
          SELECT task.* FROM unnest(${externalId.in}::text[]) AS key, LATERAL (SELECT * FROM scheduling.task WHERE external_id = key LIMIT 1) AS task
        ) AS task`
      return (JSON.parse(found!.rows ?? '[]') as Fields[]).map((row) => {
        const task: Fields = {}
        for (const column in row) task[FIELDS.get(column)!] = row[column]
        return reviveTask(task)
      })
    },
  }
}
