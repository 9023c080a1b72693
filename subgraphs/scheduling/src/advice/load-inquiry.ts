import {
  addDays,
  ApiError,
  beyondView,
  companyTimeZone,
  daysBetween,
  findByRef,
  notFound,
  type Ref,
} from '@fieldgraph/platform'
import { dateIn, datesBetween } from '../calendars/wall-clock.ts'
import type { Prisma, Reader, Resource, Task, Tx } from '../database.ts'
import { openingsOf, isFrozen, type Opening } from '../rules/openings.ts'
import type { Duty } from '../schedule/duty.ts'
import { loadSchedule } from '../schedule/load-world.ts'
import { allDuties, type Schedule } from '../schedule/schedule.ts'
import { loadSettings } from '../settings/settings.ts'

const MAX_DAYS = 31
const DEFAULT_DAYS = 14

export function badArgument(message: string): ApiError {
  return new ApiError('BAD_USER_INPUT', message)
}

export async function queriedTask(tx: Tx, target: Ref): Promise<Task> {
  const task = await findByRef(tx.task, target)
  if (task) return task
  const fault = notFound('task', target, ['task'])
  throw new ApiError('BAD_USER_INPUT', fault.message, { userErrors: [fault] })
}

/** The days that a query names. By default, those of the task's own time that are still to come, and `more` after. */
export async function daysFor(
  tx: Tx,
  task: Task,
  { from, to }: { from?: string | null; to?: string | null },
  more = 0,
): Promise<string[]> {
  const zone = await companyTimeZone(tx)
  const later = (a: string, b: string): string => (a > b ? a : b)
  const lateDays = task.acceptBeyondLatest && !task.fixed ? (await loadSettings(tx)).acceptBeyondLatestDays : 0
  const first = from ?? later(dateIn(Date.now(), zone), dateIn(+(task.fixed ?? task.earliest), zone))
  const due = later(first, dateIn(+(task.fixed ?? task.latest), zone))
  const last = to ?? addDays(first, Math.min(DEFAULT_DAYS - 1, daysBetween(first, due) + lateDays + more))
  if (daysBetween(first, last) >= MAX_DAYS) throw badArgument(`from and to must span at most ${MAX_DAYS} days.`)
  return datesBetween(first, last)
}

export interface Surroundings {
  schedule: Schedule
  /** Those in the caller's view. */
  resources: Resource[]
  duties(): Duty[]
  /** Of those duties, outside the frozen days. Call it once the task is out of its trip. */
  openings(): Opening[]
}

/** The shifts of some resources on some days, as places for a task. `recall` is for a reader in a snapshot. */
export async function loadSurroundings(
  reader: Reader,
  task: Task,
  dates: string[],
  where: Prisma.ResourceWhereInput,
  recall: boolean,
): Promise<Surroundings> {
  const { tx } = reader
  const resources = await tx.resource.findMany({ where, orderBy: { name: 'asc' } })
  const mates =
    task.subGroup === null
      ? []
      : await beyondView(tx, () => tx.resource.findMany({ where: { territories: { has: task.territory } } }))
  const scope = { tasks: [task], resourceIds: [...resources, ...mates].map(({ id }) => id), dates, recall }
  const schedule = await loadSchedule(reader, scope, {
    placing: [task],
    addsOnly: !task.tripId && task.subGroup === null,
  })
  const ids = new Set(resources.map(({ id }) => id))
  const duties = (): Duty[] =>
    allDuties(schedule).filter(({ resource, shift }) => ids.has(resource.id) && schedule.roster.dates.has(shift.date))
  return {
    schedule,
    resources,
    duties,
    openings: () =>
      openingsOf(
        schedule,
        duties().filter(({ shift }) => !isFrozen(schedule, shift.date)),
      ),
  }
}
