import { beyondView } from '@fieldgraph/platform'
import type { Prisma, Writer } from '../database.ts'
import { reviseTasks } from '../tasks/revise-tasks.ts'
import { queueGeocoding } from './geocode-job.ts'
import { locateTasks } from './locate-tasks.ts'

export const UNLOCATED = { latitude: null, statusCategory: { in: ['OPEN', 'ON_HOLD'] } } satisfies Prisma.TaskWhereInput

/** Tries again to place the open tasks that have an address and no geocode. Returns how many now have one. */
export function locateAgain(
  writer: Writer,
  where: Prisma.TaskWhereInput = { geocodeStatus: { not: 'NO_ADDRESS' } },
): Promise<number> {
  return beyondView(writer.tx, async () => {
    const revisions = (await writer.tx.task.findMany({ where: { ...UNLOCATED, ...where } })).map((before) => ({
      before,
      after: { ...before },
    }))
    const tasks = revisions.map(({ after }) => after)
    await locateTasks(writer.tx, tasks)
    await reviseTasks(
      writer,
      revisions.filter(({ before, after }) => before.geocodeStatus !== after.geocodeStatus),
    )
    await queueGeocoding(writer, tasks)
    return tasks.filter(({ latitude }) => latitude !== null).length
  })
}
