import {
  addDays,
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
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { SCHEDULE_LOCK, type Task } from '../database.ts'
import type { MutationScheduleTaskArgs } from '../generated/resolvers.ts'
import { loadSettings } from '../settings/settings.ts'
import { dutiesOf, type Duty } from './duty.ts'
import { dutyAt, judgeVisit } from './judge-visit.ts'
import { loadRoster, loadTripDuties } from './load-duties.ts'
import { saveEdit } from './save-edit.ts'
import { layTrip, newEdit, visitOf, type Visit } from './schedule-edit.ts'

const schema = z.object({ input: z.object({ task: ref, resource: ref, start: field.instant, version: field.version }) })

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
    const settings = await loadSettings(tx)
    const visit = { task, start: input.start.getTime() }
    // A night shift may have begun the day before.
    const date = dateAt(input.start, resource.timeZone)
    const dayBefore = addDays(date, -1)
    const duties = dutiesOf(await loadRoster(tx, [resource], dayBefore, addDays(date, 1)), [dayBefore, date])
    refuseIfAny([
      ...versionConflicts(task, input.version, ['input', 'version']),
      ...judgeVisit(visit, resource, duties, settings).map(({ code, about, message }) =>
        userError(code, ['input', about], message),
      ),
    ])

    const edit = newEdit()
    const others = ({ stops }: Duty): Visit[] => stops.filter(({ id }) => id !== task.id).map(visitOf)
    const duty = dutyAt(duties, visit.start)!
    const visits = others(duty)
    visits.splice(
      duty.stops.filter(({ id, scheduledEnd }) => id !== task.id && +scheduledEnd <= visit.start).length,
      0,
      visit,
    )
    layTrip(edit, { duty, visits, settings })
    if (task.tripId && !duty.trips.some(({ id }) => id === task.tripId)) {
      for (const former of await loadTripDuties(tx, { id: task.tripId })) {
        layTrip(edit, { duty: former, visits: others(former), settings })
      }
    }
    await saveEdit(tx, record, edit)
    return { task: await tx.task.findFirstOrThrow({ where: { id: task.id } }) }
  })
}
