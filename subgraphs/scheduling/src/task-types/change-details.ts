import {
  addDays,
  collectErrors,
  customPatch,
  field,
  isoDate,
  loadCustomFields,
  mergeCustomValues,
  parseInput,
  quote,
  ref,
  refuse,
  type CustomField,
  type CustomValues,
  type Ref,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { TaskEdit } from '../business-rules/task-rules.ts'
import type { Context } from '../context.ts'
import { writeSchedule, type Task, type Writer } from '../database.ts'
import type { MutationOrderFromTaskArgs } from '../generated/resolvers.ts'
import { editTask, openDetailsDesk } from '../tasks/edit-task.ts'
import { requireTask } from '../tasks/require-task.ts'
import { askSales } from '../work/ask-sales.ts'
import { guardRecording, guardWorker } from '../work/guard-work.ts'
import { defaultsOf, detailsInput, loadDetails, MAX_LINES, mergeDetails, saveDetails, type Details } from './details.ts'

const TASK = ['input', 'task']

function record(
  context: Context,
  input: { task: Ref },
  change: (writer: Writer, task: Task, before: Details) => Promise<Partial<TaskEdit>>,
): Promise<{ task: Task }> {
  return writeSchedule(context, async (writer) => {
    const task = await requireTask(writer.tx, input)
    await guardRecording(writer.tx, context.principal, task)
    const stored = (await loadDetails(writer.tx, [task.id]))(task.id)
    await editTask(writer, { before: task, after: { ...task }, ...(await change(writer, task, stored)) })
    return { task: await requireTask(writer.tx, input) }
  })
}

const detailsSchema = z.object({
  input: z
    .object({ ...detailsInput, customFields: customPatch })
    .partial()
    .extend({ task: ref }),
})

export function setTaskDetails(context: Context, args: object): Promise<{ task: Task }> {
  const { input } = parseInput(detailsSchema, args)
  return record(context, input, (writer, task, before) =>
    collectErrors(['input'], async (report) => {
      const fields = await loadCustomFields(writer.tx, 'TASK')
      return {
        after: {
          ...task,
          customFields: mergeCustomValues(fields, task.customFields as CustomValues, input.customFields, report),
        },
        details: {
          before,
          after: mergeDetails(task, before, input, await openDetailsDesk(writer, input.lines ?? []), report),
        },
        givenLines: input.lines,
      }
    }),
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
    {
      account,
      from: addDays(isoDate(new Date()), -input.days),
    },
  )
  const bought = nodes.flatMap(({ key, quantity }) =>
    key && Number(quantity) > 0 ? { product: key, quantity: null, orderQuantity: null } : [],
  )
  return record(context, input, async (writer, task, before) => {
    const { kinds, isItem } = await openDetailsDesk(writer, bought)
    const kind =
      kinds.get(task.taskType ?? '') ??
      refuse('NO_TASK_TYPE', TASK, `The task's taskType, ${quote(task.taskType)}, names no task type.`)
    if (!kind.hasLines) refuse('INVALID_VALUE', TASK, `A task of the type ${kind.name} has no lines.`)
    const fresh = bought
      .filter(({ product }) => isItem(product) && !before.lines.some((line) => line.product === product))
      .map((line) => ({ ...line, values: defaultsOf(kind.lineFields), customFields: {} }))
    return { details: { before, after: { ...before, lines: [...before.lines, ...fresh].slice(0, MAX_LINES) } } }
  })
}

/** Returns the values of those custom fields that another owner has too, by name and type. */
function sharedWith(fields: CustomField[], from: string, to: string): (values: CustomValues) => CustomValues {
  const typeOf = (owner: string, name: string): string | undefined =>
    fields.find((each) => each.active && each.owner === owner && each.name === name)?.type
  return (values) =>
    Object.fromEntries(
      Object.entries(values).filter(([name]) => typeOf(to, name) && typeOf(to, name) === typeOf(from, name)),
    )
}

/** The draft's key is the task's, so that no repeat and no crash makes a second one. */
export async function orderFromTask(context: Context, args: MutationOrderFromTaskArgs): Promise<{ task: Task }> {
  const { input } = parseInput(z.object({ input: z.object({ task: ref }) }), args)
  const [task, details, fields] = await context.store.read(async (tx) => {
    const found = await requireTask(tx, input)
    await guardWorker(tx, context.principal, found)
    return [
      found,
      (await loadDetails(tx, [found.id]))(found.id),
      await loadCustomFields(tx, 'TASK', 'TASK_LINE', 'DOCUMENT', 'DOCUMENT_LINE'),
    ] as const
  })
  const ofLine = sharedWith(fields, 'TASK_LINE', 'DOCUMENT_LINE')
  const lines = details.lines
    .filter(({ orderQuantity }) => Number(orderQuantity) > 0)
    .map(({ product, orderQuantity, customFields }) => ({
      item: { externalId: product },
      quantity: orderQuantity,
      customFields: ofLine(customFields),
    }))
  if (lines.length === 0) refuse('REQUIRED', TASK, 'The task has no line with an orderQuantity.')
  const mutation = `mutation ($input: DocumentInput!, $answers: RuleAnswersInput) {
    saveDocument(input: $input, answers: $answers) { document { id } userErrors { code message ruleId requestCode } notices { code message ruleId } } }`
  const draft = {
    externalId: `task-order-${task.id}`,
    kind: 'ORDER',
    account: accountOf(task),
    site: task.siteNumber && { externalId: task.siteNumber },
    reference: task.externalId,
    customFields: sharedWith(fields, 'TASK', 'DOCUMENT')(task.customFields as CustomValues),
    lines,
  }
  const { dialogue, ...principal } = context.principal
  const { document, notices } = await askSales<{ document: { id: string }; notices: UserError[] }>(
    context.sales,
    principal,
    mutation,
    { input: draft, answers: args.answers },
    TASK,
  )
  dialogue?.notices.push(...notices.map((notice) => ({ ...notice, path: TASK })))
  return writeSchedule(context, async (writer) => {
    const { id } = await requireTask(writer.tx, input)
    const before = (await loadDetails(writer.tx, [id]))(id)
    if (before.orderId !== document.id)
      await saveDetails(writer, [{ id, before, after: { ...before, orderId: document.id } }])
    return { task }
  })
}
