import {
  deletedRows,
  groupBy,
  keysOf,
  listed,
  refsTo,
  type Changed,
  type Input,
  type Sitting,
} from '@fieldgraph/platform'
import { findPlannedItems } from '../attachments/planned-items.ts'
import { dayText, openingHoursOf, toDayText, toWeeklyHours, WEEKDAY_FIELDS } from '../calendars/opening-hours.ts'
import { WEEKDAYS } from '../calendars/wall-clock.ts'
import type { Context } from '../context.ts'
import type { Task, Tx } from '../database.ts'
import { geocodeOf, parkingOf } from '../places/geocode.ts'
import { loadDetails } from '../task-types/details.ts'
import { findTasks } from '../tasks/find-tasks.ts'
import { taskViewer } from '../tasks/reach.ts'

const RESOURCES = ['scheduledFor', 'requiredResource', 'preferredResource', 'backupResource', 'rescheduleFor'] as const

/** In the 23-character form, where that holds all of them. */
function hoursOf(task: Task): object {
  const week = openingHoursOf(task)
  const days = WEEKDAYS.map((weekday) => toDayText(week[weekday]))
  const fits = WEEKDAYS.every((weekday, index) => !week[weekday] || dayText.safeParse(days[index]).success)
  return fits
    ? { openingHours: null, ...Object.fromEntries(WEEKDAY_FIELDS.map((name, index) => [name, days[index]])) }
    : { openingHours: toWeeklyHours(week) }
}

/** What was worked out for a task stays empty, or importing the row again would fix it. */
export async function tasksAsInput(tx: Tx, tasks: Task[]): Promise<object[]> {
  const resource = await refsTo(
    tx.resource,
    tasks.flatMap((task) => RESOURCES.map((name) => task[`${name}Id`])),
  )
  const other = await refsTo(
    tx.task,
    tasks.flatMap(({ dependsOnIds }) => dependsOnIds),
  )
  const items = groupBy(
    await findPlannedItems(
      tx,
      tasks.map(({ id }) => id),
    ),
    ({ taskId }) => taskId,
  )
  const detailsOf = await loadDetails(
    tx,
    tasks.map(({ id }) => id),
  )
  return tasks.map((task) => ({
    ...task,
    ...keysOf(task),
    ...hoursOf(task),
    ...Object.fromEntries(RESOURCES.map((name) => [name, resource(task[`${name}Id`])])),
    geocode: task.geocodeStatus === 'GIVEN' ? geocodeOf(task) : null,
    parkingGeocode: parkingOf(task),
    estimatedDuration: task.durationFromItems ? null : task.estimatedDuration,
    itemsPlanned: items.get(task.id) ?? [],
    appointment: task.appointmentFrom && { from: task.appointmentFrom, to: task.appointmentTo },
    dependsOn: task.dependsOnIds.map(other),
    override: task.overrides,
    header: Object.keys(detailsOf(task.id).header).length > 0 ? detailsOf(task.id).header : null,
    lines: detailsOf(task.id).lines,
    imageURL: task.imageUrl,
    formURL: task.formUrl,
    lastUpdate: task.updatedAt,
  }))
}

export async function* exportTasks(
  { tx, context }: Sitting<Tx, Context>,
  filter: Input,
  since: number | undefined,
): AsyncGenerator<object[]> {
  const changed: Changed = {
    log: 'scheduling',
    since,
    entity: 'Task',
    parts: { TaskAttachment: 'taskId', TaskDetail: 'id' },
  }
  const maySee = await taskViewer(tx, context.principal.view)
  // Deletions come first, since a new task may have taken over a key.
  for await (const rows of deletedRows(tx, changed))
    yield (rows as Task[]).filter(maySee).map((task) => ({ ...keysOf(task), deleted: true }))
  for await (const tasks of listed(tx, changed, (page, only) =>
    findTasks(context, { ...page, filter: { ...filter, ...only } }),
  ))
    yield tasksAsInput(tx, tasks)
}
