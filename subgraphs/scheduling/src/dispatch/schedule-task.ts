import { addDays, field, parseInput, ref } from '@fieldgraph/platform'
import { z } from 'zod'
import { dateIn } from '../calendars/wall-clock.ts'
import type { Context } from '../context.ts'
import type { MutationScheduleTaskArgs } from '../generated/resolvers.ts'
import { tryAt } from '../placing/place-by-hand.ts'
import { requireBoth } from '../tasks/require-task.ts'
import { overrideInput } from '../tasks/task-input.ts'
import { dispatch, type Dispatched } from './dispatch.ts'
import { loadAround } from './load-around.ts'
import { putTask } from './put-task.ts'

const schema = z.object({
  input: z.object({
    task: ref,
    resource: ref,
    start: field.instant,
    shiftOthers: field.withDefault(z.boolean(), false),
    override: overrideInput,
    version: field.version,
  }),
})

export function scheduleTask(context: Context, args: MutationScheduleTaskArgs): Promise<Dispatched> {
  const { input } = parseInput(schema, args)
  const { start, override: waived, shiftOthers: othersShift } = input
  return dispatch(context, args, async (reader) => {
    const { task, resource } = await requireBoth(reader.tx, input)
    // A night shift may have begun the day before.
    const date = dateIn(+start, resource!.timeZone)
    const schedule = await loadAround(reader, task, resource!, [addDays(date, -1), date])
    return {
      schedule,
      taskId: task.id,
      edit: () =>
        putTask(schedule, task, {
          waived,
          tryIt: (lifted, inPlay) => tryAt(schedule, lifted, resource!, +start, { waived, inPlay, othersShift }),
        }),
    }
  })
}
