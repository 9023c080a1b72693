import { beyondView, runUpsert, type Upserted } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import { SCHEDULE_LOCK, type Task } from '../database.ts'
import type { MutationUpsertTasksArgs } from '../generated/resolvers.ts'
import { bearsOnTrip, mendTrips } from '../trips/mend-trips.ts'
import { saveEdit } from '../trips/save-edit.ts'
import { newEdit } from '../trips/schedule-edit.ts'
import { BLANK_TASK } from './blank-task.ts'
import { taskMerger, taskPatch, type TaskPatch } from './task-input.ts'

export function upsertTasks({ store, principal }: Context, args: MutationUpsertTasksArgs): Promise<Upserted<Task>> {
  return store.write(SCHEDULE_LOCK, (tx, record) =>
    runUpsert<Task, TaskPatch>(tx, {
      actor: principal,
      args,
      noun: 'task',
      argument: 'tasks',
      patch: taskPatch,
      requiredWhenNew: ['name', 'territory', 'estimatedDuration', 'earliest', 'latest'],
      blank: (entity) => ({ ...entity, ...BLANK_TASK }),
      table: tx.task,
      prepare: async () => taskMerger(principal.view),
      save: (revisions) =>
        beyondView(tx, async () => {
          const edit = newEdit(revisions)
          await mendTrips(tx, edit, { id: { in: revisions.filter(bearsOnTrip).map(({ after }) => after.tripId!) } })
          await saveEdit(tx, record, edit)
        }),
    }),
  )
}
