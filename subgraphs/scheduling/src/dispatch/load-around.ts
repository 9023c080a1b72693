import { beyondView } from '@fieldgraph/platform'
import type { Reader, Resource, Task } from '../database.ts'
import { loadSchedule } from '../schedule/load-world.ts'
import type { Schedule } from '../schedule/schedule.ts'

/** The schedule for putting a task with a resource on some days. A crew needs the other resources of its territory. */
export async function loadAround(reader: Reader, task: Task, resource: Resource, dates: string[]): Promise<Schedule> {
  const where = { territories: { has: task.territory } }
  const others = task.subGroup === null ? [] : await beyondView(reader.tx, () => reader.tx.resource.findMany({ where }))
  return loadSchedule(
    reader,
    { tasks: [task], resourceIds: [resource, ...others].map(({ id }) => id), dates },
    { placing: [task] },
  )
}
