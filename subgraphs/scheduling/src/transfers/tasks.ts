import { customShape, IN_BULK, perImport, upsertOutcomes, type Input, type Layout } from '@fieldgraph/platform'
import { WEEKDAY_FIELDS } from '../calendars/opening-hours.ts'
import { writeSchedule, type Tx } from '../database.ts'
import { loadStatuses } from '../statuses/load-statuses.ts'
import { upsertTasks } from '../tasks/upsert-tasks.ts'
import { exportTasks } from './export-tasks.ts'
import { fieldsOf, type SchedulingTransfer } from './fields.ts'
import { territorySpeller } from './territory-names.ts'

const layout = async (tx: Tx): Promise<Layout> => ({
  element: 'Task',
  fields: {
    ...fieldsOf('TaskInput'),
    customFields: await customShape(tx, 'TASK'),
    header: { kind: 'json' },
    lines: {
      kind: 'list',
      of: {
        kind: 'object',
        fields: {
          ...fieldsOf('TaskLineInput'),
          values: { kind: 'json' },
          customFields: await customShape(tx, 'TASK_LINE'),
        },
      },
    },
    deleted: { kind: 'boolean' },
  },
  readOnly: { scheduledEnd: { kind: 'instant' }, positionInTrip: { kind: 'integer' }, lastUpdate: { kind: 'instant' } },
  aliases: {
    latitude: 'geocode.latitude',
    longitude: 'geocode.longitude',
    duration: 'estimatedDuration',
    account: 'accountNumber',
    taskId: 'externalId',
  },
  // These belong to dispatchers and technicians, whose work an empty column must not undo.
  keptWhenEmpty: [
    'scheduled',
    'scheduledFor',
    'override',
    'appointment',
    'status',
    'statusReason',
    'assignedDateTime',
    'actualDateTime',
    'actualDuration',
    'header',
    'lines',
  ],
  children: { TaskAttachment: { field: 'itemsPlanned', type: 'itemsPlanned' } },
})

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

/** Some senders escape `extra` twice, so that it still begins with `&lt;` once the file is read. */
function unescapeExtra(holder: Input | null): void {
  if (typeof holder?.extra !== 'string' || !/^\s*&(lt|#60|#x3c);/i.test(holder.extra)) return
  holder.extra = holder.extra.replaceAll(
    /&(?:(lt|gt|amp|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g,
    (_, name?: string, code?: string) => (name ? ENTITIES[name]! : String.fromCodePoint(Number(`0${code}`))),
  )
}

/** A file may have the columns of both forms of opening hours. The one that is filled counts. */
function chooseHours(input: Input): void {
  if (input.openingHours === undefined) return
  const hasDays = WEEKDAY_FIELDS.some((name) => input[name])
  if (hasDays && input.openingHours === null) delete input.openingHours
  else if (!hasDays) for (const name of WEEKDAY_FIELDS) if (name in input) delete input[name]
}

/** With no query to wait for, rows are checked while the database is still at the last batch. */
const statusesOf = perImport(({ tx }: { tx: Tx }) => loadStatuses(tx))

export const taskTransfer: SchedulingTransfer = {
  exportScope: 'tasks:read',
  layout,
  // A crew is placed whole or not at all.
  waits: ({ dependsOn, taskGroupId, scheduled }) =>
    Boolean((dependsOn as unknown[] | null)?.length || (taskGroupId && scheduled)),
  async write(sitting, tasks) {
    const { context, changes } = sitting
    const [statuses, spell] = [await statusesOf(sitting), await territorySpeller(sitting)]
    for (const task of tasks) {
      if (task.territory) task.territory = spell(task.territory)
      chooseHours(task)
      for (const holder of [task, ...((task.itemsPlanned ?? []) as Input[])]) unescapeExtra(holder)
    }
    const done = await writeSchedule(context, (writer) => upsertTasks(writer, { tasks, ...IN_BULK }, { statuses }))
    const ofItems = changes
      .filter(({ entity }) => entity === 'TaskAttachment' || entity === 'TaskDetail')
      .map((change) => ({
        ...change,
        ...(change.entity === 'TaskAttachment' && {
          entityId: (change.state ?? change.previous)!.taskId as string,
          previous: { itemsPlanned: null },
        }),
      }))
    return upsertOutcomes(tasks, done, [...changes, ...ofItems])
  },
  filter: () => fieldsOf('TaskFilter'),
  read: exportTasks,
}
