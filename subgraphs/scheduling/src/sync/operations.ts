import { findByRef, type PushTarget, type Ref } from '@fieldgraph/platform'
import { openingHoursOf, toWeeklyHours } from '../calendars/opening-hours.ts'
import type { Tx } from '../database.ts'
import { geocodeOf } from '../places/geocode.ts'
import { tasksAsInput } from '../transfers/export-tasks.ts'

async function currentTask(tx: Tx, target: Ref): Promise<object | undefined> {
  const task = await findByRef(tx.task, target)
  return (
    task && {
      ...(await tasksAsInput(tx, [task]))[0],
      geocode: geocodeOf(task),
      estimatedDuration: task.estimatedDuration,
      openingHours: toWeeklyHours(openingHoursOf(task)),
    }
  )
}

export const SCHEDULING_OPERATIONS: PushTarget<Tx>['operations'] = {
  upsertTasks: {
    argument: 'tasks',
    keys: ['id', 'externalId'],
    current: (tx, { id, externalId }) => currentTask(tx, { id, externalId } as Ref),
  },
  setTaskDetails: { argument: 'input', keys: ['task'], current: (tx, { task }) => currentTask(tx, task as Ref) },
  ...Object.fromEntries(
    [
      'departForTask',
      'startTask',
      'finishTask',
      'reportNoService',
      'reportPositions',
      'openShift',
      'closeShift',
      'addTaskAttachment',
      'deleteTaskAttachment',
      'submitForm',
      'orderFromTask',
      'deleteTasks',
    ].map((name) => [name, 'PLAIN']),
  ),
}
