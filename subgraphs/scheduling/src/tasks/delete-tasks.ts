import { beyondView, findByRefs, MAX_UPSERT_ROWS, notFound, parseInput, ref, refuseIfAny } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { SCHEDULE_LOCK } from '../database.ts'
import type { MutationDeleteTasksArgs } from '../generated/resolvers.ts'
import { loadTripDuties } from '../trips/load-duties.ts'
import { saveEdit } from '../trips/save-edit.ts'
import { layTrip, newEdit, visitOf } from '../trips/schedule-edit.ts'
import { loadSettings } from '../settings/settings.ts'

const schema = z.object({ tasks: z.array(ref).max(MAX_UPSERT_ROWS) })

export function deleteTasks({ store }: Context, args: MutationDeleteTasksArgs): Promise<{ deletedIds: string[] }> {
  const refs = parseInput(schema, args).tasks
  return store.write(SCHEDULE_LOCK, async (tx, record) => {
    const find = await findByRefs(tx.task, refs)
    refuseIfAny(refs.flatMap((each, index) => (find(each) ? [] : notFound('task', each, ['tasks', index]))))
    const tasks = [...new Set(refs.map((each) => find(each)!))]
    const deletedIds = tasks.map(({ id }) => id)
    await tx.task.deleteMany({ where: { id: { in: deletedIds } } })
    for (const task of tasks) record('Task', task, undefined)

    const [edit, settings] = [newEdit(), await loadSettings(tx)]
    await beyondView(tx, async () => {
      for (const duty of await loadTripDuties(tx, { id: { in: tasks.flatMap(({ tripId }) => tripId ?? []) } })) {
        layTrip(edit, { duty, visits: duty.stops.map(visitOf), settings })
      }
      await saveEdit(tx, record, edit)
    })
    return { deletedIds }
  })
}
