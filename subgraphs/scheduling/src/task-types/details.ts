import {
  customPatch,
  decimal,
  field,
  mergeCustomValues,
  quote,
  reportAt,
  saveRows,
  userError,
  type CustomField,
  type CustomValues,
  type Report,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Task, Tx, Writer } from '../database.ts'
import { checkValues } from '../forms/check-values.ts'
import { fromText } from '../forms/widget-value.ts'
import type { Values, Widget } from '../forms/widget.ts'
import type { Kind } from './ready-types.ts'

export type Line = {
  product: string
  quantity: string | null
  orderQuantity: string | null
  values: Values
  customFields: CustomValues
}

export interface Details {
  header: Values
  lines: Line[]
  orderId: string | null
}

export const MAX_LINES = 1000

const amount = field.withDefault(
  decimal({ min: 0 })
    .transform((value) => value.toFixed())
    .nullable(),
  null,
)

export const lineAmounts = z.object({ quantity: amount, orderQuantity: amount })

const line = lineAmounts.extend({
  product: field.externalId,
  values: z.unknown().optional(),
  customFields: customPatch.optional(),
})

export type LineInput = z.output<typeof line>

/** An omitted one keeps what is stored. */
export const detailsInput = { header: z.unknown(), lines: field.clearableList(z.array(line).max(MAX_LINES)) }

export const defaultsOf = (widgets: Widget[]): Values =>
  Object.fromEntries(widgets.map((widget) => [widget.name, fromText(widget, widget.defaultValue ?? '')]))

/** Also gives those of a task that has none stored. */
export async function loadDetails(tx: Tx, ids: string[]): Promise<(id: string) => Details> {
  const rows = new Map(
    (ids.length > 0 ? await tx.taskDetail.findMany({ where: { id: { in: ids } } }) : []).map((row) => [row.id, row]),
  )
  return (id) => {
    const row = rows.get(id)
    return { header: (row?.header ?? {}) as Values, lines: (row?.lines ?? []) as Line[], orderId: row?.orderId ?? null }
  }
}

export interface DetailsDesk {
  kinds: Map<string, Kind>
  lineFields: CustomField[]
  isItem(product: string): boolean
}

/** Lays a given header and lines over the stored ones, and reports what the task's type does not take. */
export function mergeDetails(
  task: Task,
  before: Details,
  given: { header?: unknown; lines?: LineInput[] },
  desk: DetailsDesk,
  report: Report,
): Details {
  const kind = desk.kinds.get(task.taskType ?? '')
  if (given.header == null && !given.lines?.length) return { ...before, lines: given.lines ? [] : before.lines }
  if (!kind)
    report(userError('NO_TASK_TYPE', ['task'], `The task's taskType, ${quote(task.taskType)}, names no task type.`))
  else if (given.lines?.length && !kind.hasLines)
    report(userError('INVALID_VALUE', ['task'], `A task of the type ${kind.name} has no lines.`))
  else {
    const known = { ...defaultsOf(kind.header), ...before.header }
    const header =
      given.header == null ? before.header : checkValues(kind.header, known, given.header, reportAt(report, 'header'))
    const lines = given.lines?.map((each, index): Line => {
      const here = reportAt(report, 'lines', index)
      if (!desk.isItem(each.product))
        here(userError('NOT_FOUND', ['product'], `There is no item with externalId ${quote(each.product)}.`))
      // What cannot be edited may be sent back as a rule has set it.
      const present = {
        ...defaultsOf(kind.lineFields),
        ...lockedValues(
          kind.lineFields,
          before.lines.find(({ product }) => product === each.product),
        ),
      }
      return {
        ...each,
        values: checkValues(kind.lineFields, present, each.values, reportAt(here, 'values')),
        customFields: mergeCustomValues(desk.lineFields, undefined, each.customFields, here),
      }
    })
    return { ...before, header, lines: lines ?? before.lines }
  }
  return before
}

const lockedValues = (widgets: Widget[], former: Line | undefined): Values =>
  Object.fromEntries(
    widgets.filter(({ editable }) => former && !editable).map(({ name }) => [name, former!.values[name]]),
  )

export async function saveDetails(
  { tx, record }: Writer,
  changes: { id: string; before: Details; after: Details }[],
): Promise<void> {
  await saveRows(
    tx,
    'scheduling.task_detail',
    changes.map(({ id, after }) => ({ id, ...after })),
  )
  for (const { id, before, after } of changes) record('TaskDetail', { id, ...before }, { id, ...after })
}
