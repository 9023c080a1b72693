import {
  encodeCursor,
  field,
  followChanges,
  logBounds,
  parseArguments,
  type ChangeSlice,
  type Fields,
  type Log,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Task, Tx } from '../database.ts'
import type { SubscriptionScheduleChangedArgs } from '../generated/resolvers.ts'
import { taskViewer } from '../tasks/reach.ts'
import { reviveTask } from '../tasks/stored-tasks.ts'

export interface ScheduleChange {
  cursor: string
  tasks: Task[]
  removedTaskIds: string[]
}

function toEvent({ cursor, changes }: ChangeSlice, inView: (task: Fields) => boolean): ScheduleChange | undefined {
  const event: ScheduleChange = { cursor, tasks: [], removedTaskIds: [] }
  for (const { entity, entityId, state, previous } of changes) {
    if (entity !== 'Task') continue
    if (state && inView(state)) event.tasks.push(reviveTask(state))
    else if (previous && inView({ ...state, ...previous })) event.removedTaskIds.push(entityId)
  }
  return event.tasks.length + event.removedTaskIds.length > 0 ? event : undefined
}

export const logOf = ({ principal }: Context): Log => ({ name: 'scheduling', companyId: principal.companyId })

export async function scheduleCursor(context: Context): Promise<string> {
  return encodeCursor(logOf(context), await context.store.read((tx) => logBounds(tx, 'scheduling')))
}

const schema = z.object({ territory: field.label().nullish(), after: z.string().nullish() })

export function followSchedule(
  context: Context,
  args: SubscriptionScheduleChangedArgs,
): Promise<AsyncIterable<ScheduleChange>> {
  const { territory, after } = parseArguments(schema, args)
  const {
    store,
    services,
    principal: { view },
  } = context

  async function prepare(tx: Tx): Promise<(slice: ChangeSlice) => ScheduleChange | undefined> {
    const maySee = await taskViewer(tx, view)
    const inView = (task: Fields): boolean => (!territory || task.territory === territory) && maySee(task as Task)
    return (slice) => toEvent(slice, inView)
  }

  return followChanges({ store, services, log: logOf(context), after, prepare })
}
