import {
  asPeer,
  assignedIn,
  check,
  commonLayout,
  customLayout,
  groupBy,
  reportAt,
  rowOf,
  ruleFields,
  siteAndItemLayout,
  withAssignedValues,
  within,
  type CustomValues,
  type Report,
  type Rulebook,
  type RuleSubject,
} from '@fieldgraph/platform'
import type { FieldSpec, RuleLayout, RuleRow, RuleSheet, RuleValue } from '@fieldgraph/rules'
import { iso } from '../calendars/wall-clock.ts'
import type { Task, Tx, Writer } from '../database.ts'
import { checkValues } from '../forms/check-values.ts'
import type { Values, Widget } from '../forms/widget.ts'
import { lineAmounts, type Details, type Line } from '../task-types/details.ts'
import { loadTaskTypes, type Kind } from '../task-types/ready-types.ts'
import { taskFields } from '../tasks/task-input.ts'
import { askSales } from '../work/ask-sales.ts'

const typeOfWidget = ({ type }: Widget): FieldSpec['type'] =>
  type === 'BOOLEAN' ? 'bool' : ['SLIDER', 'INTEGER', 'FLOAT', 'REAL'].includes(type) ? 'decimal' : 'string'

/** The widgets of all task types. A name is left out where they differ on its type, or an expression could not write it. */
function widgetLayout(prefix: string, widgets: Widget[]): RuleLayout {
  const types = [...groupBy(widgets, ({ name }) => name)].map(([name, same]) => ({
    name,
    own: new Set(same.map(typeOfWidget)),
  }))
  return Object.fromEntries(
    types
      .filter(({ name, own }) => own.size === 1 && /^(?!has__)\w+$/.test(name))
      .map(({ name, own: [type] }) => [`${prefix}.${name}`, { type: type!, assignable: 'ALWAYS' }]),
  )
}

export const TASK_SUBJECT: RuleSubject = {
  name: 'TASK',
  async layout(tx) {
    const kinds = [...(await loadTaskTypes(tx as Tx)).values()]
    return {
      ...(await commonLayout(tx)),
      ...(await siteAndItemLayout(tx)),
      ...ruleFields('task', {
        string:
          'externalId taskType territory status statusCategory statusReason street postalCode city country skill email accountNumber siteNumber earliest latest',
        decimal: 'weight volume',
        bool: 'isSigned',
      }),
      ...ruleFields(
        'task',
        {
          string: 'name remarks phone department contractType processFlow',
          decimal: 'priority amount estimatedDuration',
        },
        'ALWAYS',
      ),
      ...(await customLayout(tx, 'task.custom', 'TASK', true)),
      ...widgetLayout(
        'task.header',
        kinds.flatMap(({ header }) => header),
      ),
      ...ruleFields('line', { string: 'product' }),
      ...ruleFields('line', { decimal: 'quantity orderQuantity' }, 'ALWAYS'),
      ...(await customLayout(tx, 'line.custom', 'TASK_LINE', true)),
      ...widgetLayout(
        'line.values',
        kinds.flatMap(({ lineFields }) => lineFields),
      ),
    }
  },
}

/** A task with its header and lines. */
export interface TaskState {
  task: Task
  details: Details
}

/** What Sales says of the rows that tasks point to, by their keys. */
export type Facts = Record<'accounts' | 'sites' | 'items', Map<string | null, RuleRow>>

export async function loadFacts(
  { sales, actor }: Writer,
  keys: Record<keyof Facts, (string | null)[]>,
): Promise<Facts> {
  const wanted = Object.entries(keys).map(([name, list]): [string, string[]] => [
    name,
    [...new Set(list)].filter((key) => key !== null),
  ])
  const query =
    'query ($accounts: [String!]!, $sites: [String!]!, $items: [String!]!) { ruleFacts(accounts: $accounts, sites: $sites, items: $items) }'
  const found = wanted.some(([, list]) => list.length > 0)
    ? await askSales<Record<keyof Facts, [string, RuleRow][]>>(sales, asPeer(actor), query, Object.fromEntries(wanted))
    : undefined
  return { accounts: new Map(found?.accounts), sites: new Map(found?.sites), items: new Map(found?.items) }
}

export function sheetOf({ layout }: Rulebook, { task, details }: TaskState, facts: Facts, more: RuleRow): RuleSheet {
  const header = {
    ...more,
    ...facts.accounts.get(task.accountNumber),
    ...facts.sites.get(task.siteNumber),
    ...rowOf('task', { ...task, earliest: iso(task.earliest), latest: iso(task.latest) }),
    ...rowOf('task.custom', task.customFields as CustomValues),
    ...rowOf('task.header', details.header),
  }
  const lineOf = (line: Line): RuleRow => ({
    ...facts.items.get(line.product),
    ...rowOf('line', line),
    ...rowOf('line.custom', line.customFields),
    ...rowOf('line.values', line.values),
  })
  return { header: within(layout, header), lines: details.lines.map((line) => within(layout, lineOf(line))) }
}

function withWidgetValues(
  widgets: Widget[],
  present: Values,
  assigned: Record<string, RuleValue>,
  report: Report,
): Values {
  if (Object.keys(assigned).length === 0) return present
  const isFloat = (name: string): boolean =>
    widgets.some((widget) => widget.name === name && ['SLIDER', 'INTEGER', 'FLOAT'].includes(widget.type))
  const given = Object.fromEntries(
    Object.entries(assigned).map(([name, value]) => [name, isFloat(name) ? Number(value) : value]),
  )
  return checkValues(
    widgets.map((widget) => ({ ...widget, editable: true })),
    present,
    given,
    report,
    false,
  )
}

const NUMBERS = ['priority', 'amount', 'estimatedDuration']

/** Writes what rules have assigned into a task. */
export function withAssigned(
  book: Rulebook,
  { task, details }: TaskState,
  kind: Kind | undefined,
  from: RuleSheet,
  to: RuleSheet,
  report: Report,
): TaskState {
  const below = (prefix: string, line?: number): Record<string, RuleValue> =>
    assignedIn(prefix, book.layout, from.lines[line ?? -1] ?? from.header, to.lines[line ?? -1] ?? to.header)
  const own = Object.entries(below('task')).map(([name, value]) => [
    name,
    NUMBERS.includes(name) ? Number(value) : value,
  ])
  const checked = own.length > 0 ? check(taskFields, Object.fromEntries(own)) : { value: {} }
  checked.errors?.forEach(report)
  const fields = (checked.errors ? {} : checked.value) as Partial<Task>
  return {
    task: {
      ...task,
      ...fields,
      durationFromItems: task.durationFromItems && fields.estimatedDuration === undefined,
      customFields: withAssignedValues(book, 'TASK', task.customFields as CustomValues, below('task.custom'), report),
    },
    details: {
      ...details,
      header: withWidgetValues(kind?.header ?? [], details.header, below('task.header'), reportAt(report, 'header')),
      lines: details.lines.map((line, index) => {
        const here = reportAt(report, 'lines', index)
        const amounts = check(lineAmounts, { ...line, ...below('line', index) })
        amounts.errors?.forEach(here)
        return {
          ...line,
          ...(amounts.errors ? {} : amounts.value),
          values: withWidgetValues(
            kind?.lineFields ?? [],
            line.values,
            below('line.values', index),
            reportAt(here, 'values'),
          ),
          customFields: withAssignedValues(book, 'TASK_LINE', line.customFields, below('line.custom', index), here),
        }
      }),
    },
  }
}
