import {
  findByRefs,
  loadCustomFields,
  mergeCustomValues,
  notFound,
  outOfReach,
  userError,
  type CustomValues,
  type Merge,
  type Ref,
  type RefIndex,
  type Report,
} from '@fieldgraph/platform'
import type { PlannedItem } from '../attachments/planned-items.ts'
import { calendarCheck } from '../calendars/find-holidays.ts'
import { openingHoursOf, WEEKDAY_FIELDS, type OpeningHours } from '../calendars/opening-hours.ts'
import { WEEKDAYS } from '../calendars/wall-clock.ts'
import type { Resource, Task, Writer } from '../database.ts'
import type { Status } from '../statuses/categories.ts'
import type { LineInput } from '../task-types/details.ts'
import { BLANK_TASK, NO_PROGRESS } from './blank-task.ts'
import { mayMove } from './reach.ts'
import type { Placing } from './revise-tasks.ts'
import { taskFaults } from './task-faults.ts'
import type { TaskPatch } from './task-input.ts'

/** What a row asks beyond its own columns. It is seen to once all rows are known. */
export interface Asked {
  dependsOn?: Ref[]
  itemsPlanned?: PlannedItem[]
  placing?: Placing | null
  header?: unknown
  lines?: LineInput[]
}

type Patch = Omit<TaskPatch, 'id' | 'externalId' | 'version'>

const RESOURCE_FIELDS = {
  requiredResource: 'requiredResourceId',
  preferredResource: 'preferredResourceId',
  backupResource: 'backupResourceId',
  rescheduleFor: 'rescheduleForId',
} as const

function mergeStatus(task: Task, status: Status | undefined): Task {
  if (!status || status.code === task.status) return { ...task }
  // A task that is opened again begins anew.
  const reopens = status.category === 'OPEN' && task.statusCategory !== 'OPEN'
  return {
    ...task,
    ...(reopens && NO_PROGRESS),
    status: status.code,
    statusCategory: status.category,
    statusReason: null,
  }
}

function mergeOpeningHours(task: Task, patch: Patch, report: Report): OpeningHours {
  if (WEEKDAY_FIELDS.every((name) => patch[name] === undefined)) return patch.openingHours ?? openingHoursOf(task)
  const week = { ...(patch.openingHours ?? openingHoursOf(task)) }
  WEEKDAY_FIELDS.forEach((name, index) => {
    const hours = patch[name]
    if (hours === undefined) return
    if (patch.openingHours) report(userError('CONFLICTING_FIELDS', [name], `Give openingHours or ${name}, not both.`))
    if (hours === null) delete week[WEEKDAYS[index]!]
    else week[WEEKDAYS[index]!] = hours
  })
  return week
}

/** Sets the columns whose field has another name or shape. */
function mergeShapes(task: Task, patch: Patch): void {
  const { geocode, parkingGeocode, appointment, estimatedDuration, imageURL, formURL, maximumResources } = patch
  if (geocode) Object.assign(task, geocode, { geocodeStatus: 'GIVEN' })
  else if (geocode === null && task.geocodeStatus === 'GIVEN')
    Object.assign(task, { latitude: null, longitude: null, geocodeStatus: 'NO_ADDRESS' })
  if (parkingGeocode !== undefined)
    [task.parkingLatitude, task.parkingLongitude] = [
      parkingGeocode?.latitude ?? null,
      parkingGeocode?.longitude ?? null,
    ]
  if (appointment !== undefined)
    [task.appointmentFrom, task.appointmentTo] = [appointment?.from ?? null, appointment?.to ?? null]
  if (estimatedDuration !== undefined) task.durationFromItems = estimatedDuration === null
  task.estimatedDuration = estimatedDuration ?? task.estimatedDuration
  if (imageURL !== undefined) task.imageUrl = imageURL
  if (formURL !== undefined) task.formUrl = formURL
  task.maximumResources =
    maximumResources ?? Math.max(task.minimumResources, maximumResources === null ? 1 : task.maximumResources)
}

const RESHAPED = new Set([
  'status',
  'openingHours',
  'estimatedDuration',
  'maximumResources',
  'scheduled',
  'customFields',
])

function placingOf(
  { scheduled, scheduledFor, override = [] }: Patch,
  findResource: RefIndex<Resource>,
  report: Report,
): Placing | null | undefined {
  if (!scheduled && !scheduledFor) return scheduled === null || scheduledFor === null ? null : undefined
  const resource = scheduledFor && findResource(scheduledFor)
  if (scheduled && resource) return { resource, start: +scheduled, waived: override }
  if (scheduledFor && !resource) report(notFound('resource', scheduledFor, ['scheduledFor']))
  if (!scheduled || !scheduledFor) {
    report(
      userError(
        'REQUIRED',
        [scheduled ? 'scheduledFor' : 'scheduled'],
        'scheduled and scheduledFor are given together.',
      ),
    )
  }
  return undefined
}

/** Loads what the patches refer to. The merge notes in `asked`, by task id, what it cannot do row by row. */
export async function taskMerger(
  { tx, actor }: Writer,
  patches: TaskPatch[],
  asked: Map<string, Asked>,
): Promise<Merge<Task, TaskPatch>> {
  const names = Object.keys(RESOURCE_FIELDS) as (keyof typeof RESOURCE_FIELDS)[]
  const findResource = await findByRefs(
    tx.resource,
    patches.flatMap((patch) => [...names, 'scheduledFor' as const].flatMap((name) => patch[name] ?? [])),
  )
  const checkCalendar = await calendarCheck(
    tx,
    patches.map(({ holidayCalendarId }) => holidayCalendarId),
  )

  const customFields = await loadCustomFields(tx, 'TASK')
  return (stored, patch, { before, report }) => {
    const task = mergeStatus(stored, patch.status)
    for (const name in patch)
      if (name in BLANK_TASK && !RESHAPED.has(name)) Reflect.set(task, name, Reflect.get(patch, name))
    task.openingHours = mergeOpeningHours(stored, patch, report)
    task.customFields = mergeCustomValues(
      customFields,
      before?.customFields as CustomValues | undefined,
      patch.customFields,
      report,
    )
    mergeShapes(task, patch)
    for (const name of names) {
      const target = patch[name]
      if (target === undefined) continue
      task[RESOURCE_FIELDS[name]] = (target && findResource(target)?.id) ?? null
      if (target && !findResource(target)) report(notFound('resource', target, [name]))
    }
    if (!mayMove(actor.view, before ? [before.territory] : [], [task.territory]))
      report(outOfReach(['territory'], `The territory ${task.territory}`))
    for (const fault of [...checkCalendar(patch.holidayCalendarId), ...taskFaults(task, patch)]) report(fault)
    const { dependsOn, itemsPlanned, header, lines } = patch
    const placing = placingOf(patch, findResource, report)
    if (!asked.has(task.id)) asked.set(task.id, { dependsOn, itemsPlanned, placing, header, lines })
    return task
  }
}
