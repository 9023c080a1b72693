import {
  addDays,
  changedFields,
  collectErrors,
  decimal,
  field,
  isoDate,
  parseInput,
  quote,
  ref,
  refuse,
  reportAt,
  saveRows,
  userError,
  type Ref,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { writeSchedule, type Task, type Tx } from '../database.ts'
import { checkValues } from '../forms/check-values.ts'
import { fromText } from '../forms/widget-value.ts'
import type { Values, Widget } from '../forms/widget.ts'
import { requireTask } from '../tasks/require-task.ts'
import { askSales, onBehalfOf } from '../work/ask-sales.ts'
import { guardRecording } from '../work/guard-work.ts'
import { loadTaskTypes, type Kind } from './ready-types.ts'

export type Line = { product: string; quantity: string | null; orderQuantity: string | null; values: Values }

export interface Details {
  header: Values
  lines: Line[]
  orderId: string | null
}

const TASK = ['input', 'task']
const MAX_LINES = 1000

const defaultsOf = (widgets: Widget[]): Values =>
  Object.fromEntries(widgets.map((widget) => [widget.name, fromText(widget, widget.defaultValue ?? '')]))

export async function loadDetails(tx: Tx, id: string): Promise<Details> {
  const row = await tx.taskDetail.findFirst({ where: { id } })
  return { header: (row?.header ?? {}) as Values, lines: (row?.lines ?? []) as Line[], orderId: row?.orderId ?? null }
}

function changeDetails(
  context: Context,
  input: { task: Ref },
  change: (details: Details, kind: Kind) => Promise<Partial<Details>>,
  isRecording = true,
): Promise<{ task: Task }> {
  return writeSchedule(context, async ({ tx, record }) => {
    const task = await requireTask(tx, input)
    if (isRecording) await guardRecording(tx, context.principal, task)
    const kind =
      (await loadTaskTypes(tx)).get(task.taskType ?? '') ??
      refuse('NO_TASK_TYPE', TASK, `The task's taskType, ${quote(task.taskType)}, names no task type.`)
    const before = { id: task.id, ...(await loadDetails(tx, task.id)) }
    const after = { ...before, ...(await change(before, kind)) }
    if (after.lines.length > 0 && !kind.hasLines)
      refuse('INVALID_VALUE', TASK, `A task of the type ${kind.name} has no lines.`)
    if (Object.keys(changedFields(before, after)).length > 0) {
      await saveRows(tx, 'scheduling.task_detail', [after])
      record('TaskDetail', before, after)
    }
    return { task }
  })
}

const amount = field.withDefault(
  decimal({ min: 0 })
    .transform((value) => value.toFixed())
    .nullable(),
  null,
)
const line = z.object({
  product: field.externalId,
  quantity: amount,
  orderQuantity: amount,
  values: z.unknown().optional(),
})

async function unknownProducts({ sales, principal }: Context, products: string[]): Promise<Set<string>> {
  const keys = [...new Set(products)]
  const found = await Promise.all(
    keys.map((key) =>
      askSales(
        sales,
        onBehalfOf(principal, 'items:read'),
        'query ($key: String) { item(ref: { externalId: $key }) { id } }',
        { key },
      ),
    ),
  )
  return new Set(keys.filter((_, index) => !found[index]))
}

export async function setTaskDetails(context: Context, args: object): Promise<{ task: Task }> {
  const { input } = parseInput(
    z.object({
      input: z.object({ task: ref, header: z.unknown().optional(), lines: z.array(line).max(MAX_LINES).nullish() }),
    }),
    args,
  )
  const unknown = await unknownProducts(context, input.lines?.map(({ product }) => product) ?? [])
  return changeDetails(context, input, (before, kind) =>
    collectErrors(['input'], async (report) => ({
      header:
        input.header == null
          ? before.header
          : checkValues(
              kind.header,
              { ...defaultsOf(kind.header), ...before.header },
              input.header,
              reportAt(report, 'header'),
            ),
      lines:
        input.lines?.map((each, index) => {
          if (unknown.has(each.product))
            report(
              userError(
                'NOT_FOUND',
                ['lines', index, 'product'],
                `There is no item with externalId ${quote(each.product)}.`,
              ),
            )
          return {
            ...each,
            values: checkValues(
              kind.lineFields,
              defaultsOf(kind.lineFields),
              each.values,
              reportAt(report, 'lines', index, 'values'),
            ),
          }
        }) ?? (input.lines === null ? [] : before.lines),
    })),
  )
}

const accountOf = ({ accountNumber }: Task): Ref => ({
  externalId: accountNumber ?? refuse('REQUIRED', TASK, 'The task has no accountNumber.'),
})

export async function proposeTaskLines(context: Context, args: object): Promise<{ task: Task }> {
  const { input } = parseInput(
    z.object({ input: z.object({ task: ref, days: field.withDefault(z.int().min(1).max(3650), 90) }) }),
    args,
  )
  const account = accountOf(await context.store.read((tx) => requireTask(tx, input)))
  const query =
    'query ($account: Ref, $from: Date) { sales(by: ITEM, account: $account, from: $from, first: 500) { nodes { key quantity } } }'
  const { nodes } = await askSales<{ nodes: { key: string | null; quantity: string }[] }>(
    context.sales,
    context.principal,
    query,
    { account, from: addDays(isoDate(new Date()), -input.days) },
  )
  const bought = nodes.flatMap(({ key, quantity }) => (key && Number(quantity) > 0 ? key : []))
  const unknown = await unknownProducts(context, bought)
  return changeDetails(context, input, async ({ lines }, kind) => {
    const fresh = bought.filter((key) => !unknown.has(key) && !lines.some(({ product }) => product === key))
    return {
      lines: [
        ...lines,
        ...fresh.map((product) => ({
          product,
          quantity: null,
          orderQuantity: null,
          values: defaultsOf(kind.lineFields),
        })),
      ].slice(0, MAX_LINES),
    }
  })
}

/** The draft's key is the task's, so that no repeat and no crash makes a second one. */
export async function orderFromTask(context: Context, args: object): Promise<{ task: Task }> {
  const { input } = parseInput(z.object({ input: z.object({ task: ref }) }), args)
  const [task, details] = await context.store.read((tx) =>
    requireTask(tx, input).then(async (found) => [found, await loadDetails(tx, found.id)] as const),
  )
  const lines = details.lines
    .filter(({ orderQuantity }) => Number(orderQuantity) > 0)
    .map(({ product, orderQuantity }) => ({ item: { externalId: product }, quantity: orderQuantity }))
  if (lines.length === 0) refuse('REQUIRED', TASK, 'The task has no line with an orderQuantity.')
  const mutation =
    'mutation ($input: DocumentInput!) { saveDocument(input: $input) { document { id } userErrors { code message } } }'
  const draft = {
    externalId: `task-order-${task.id}`,
    kind: 'ORDER',
    account: accountOf(task),
    reference: task.externalId,
    lines,
  }
  const { document } = await askSales<{ document: { id: string } }>(
    context.sales,
    context.principal,
    mutation,
    { input: draft },
    TASK,
  )
  return changeDetails(context, input, async () => ({ orderId: document.id }), false)
}
