import {
  addDays,
  beyondView,
  dateAt,
  field,
  findByRef,
  notFound,
  parseInput,
  ref,
  Refusal,
  refuseIfAny,
  userError,
  versionConflicts,
  type RecordChange,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { SCHEDULE_LOCK, type Resource, type Task, type Tx } from '../database.ts'
import type { MutationScheduleTaskArgs } from '../generated/resolvers.ts'
import { loadSettings } from '../settings/settings.ts'
import { dutiesOf, type Duty } from './duty.ts'
import { dutyAt, judgeVisit } from './judge-visit.ts'
import { loadRoster, loadTripDuties } from './load-duties.ts'
import { saveEdit } from './save-edit.ts'
import { layTrip, newEdit, visitOf, type Visit } from './schedule-edit.ts'

const schema = z.object({ input: z.object({ task: ref, resource: ref, start: field.instant, version: field.version }) })

interface Placement {
  visit: Visit
  resource: Resource
  /** Found so far, to be reported with any others. */
  errors: UserError[]
}

async function place(tx: Tx, record: RecordChange, { visit, resource, errors }: Placement): Promise<Task> {
  const { task, start } = visit
  const settings = await loadSettings(tx)
  // A night shift may have begun the day before.
  const date = dateAt(new Date(start), resource.timeZone)
  const dayBefore = addDays(date, -1)
  const duties = dutiesOf(await loadRoster(tx, [resource], dayBefore, addDays(date, 1)), [dayBefore, date])
  refuseIfAny([
    ...errors,
    ...judgeVisit(visit, resource, duties, settings).map(({ code, about, message }) =>
      userError(code, ['input', about], message),
    ),
  ])

  const edit = newEdit()
  const others = ({ stops }: Duty): Visit[] => stops.filter(({ id }) => id !== task.id).map(visitOf)
  const duty = dutyAt(duties, start)!
  const position = duty.stops.filter(({ id, scheduledEnd }) => id !== task.id && +scheduledEnd <= start).length
  layTrip(edit, { duty, visits: others(duty).toSpliced(position, 0, visit), settings })
  if (task.tripId && !duty.trips.some(({ id }) => id === task.tripId)) {
    for (const former of await loadTripDuties(tx, { id: task.tripId }))
      layTrip(edit, { duty: former, visits: others(former), settings })
  }
  await saveEdit(tx, record, edit)
  return tx.task.findFirstOrThrow({ where: { id: task.id } })
}

export function scheduleTask({ store }: Context, args: MutationScheduleTaskArgs): Promise<{ task: Task }> {
  const { input } = parseInput(schema, args)
  return store.write(SCHEDULE_LOCK, async (tx, record) => {
    const [task, resource] = [await findByRef(tx.task, input.task), await findByRef(tx.resource, input.resource)]
    if (!task || !resource) {
      throw new Refusal([
        ...(task ? [] : [notFound('task', input.task, ['input', 'task'])]),
        ...(resource ? [] : [notFound('resource', input.resource, ['input', 'resource'])]),
      ])
    }
    const errors = versionConflicts(task, input.version, ['input', 'version'])
    return {
      task: await beyondView(tx, () => place(tx, record, { visit: { task, start: +input.start }, resource, errors })),
    }
  })
}
