import { field, quote, ref, refuse, XsltFault } from '@fieldgraph/platform'
import { z } from 'zod'
import { territoryZone } from '../calendars/territory-zone.ts'
import type { Context } from '../context.ts'
import type { Form, Task, TaskAttachment, Tx } from '../database.ts'
import { flowFinder } from '../flows/resolve-flow.ts'
import { requireItem } from '../records/store-attachments.ts'
import { requireTask } from '../tasks/require-task.ts'
import { resolveDefaults } from './defaults.ts'
import { atVersion } from './upsert-forms.ts'
import { allWidgets, inOrder, valueAt, withValue, type Values, type Widget } from './widget.ts'

export const taskFormInput = z.object({
  task: ref,
  item: field.text().nullish(),
  form: field.text().nullish(),
  formVersion: z.int32().nullish(),
  language: field.label(35).nullish(),
})

/** Says which attachments belong to one form of one task or planned item. */
export type Slot = Pick<TaskAttachment, 'taskId' | 'parentId' | 'processFlow'>

export interface OpenForm {
  task: Task
  item: TaskAttachment | undefined
  form: Form
  widgets: Widget[]
  slot: Slot
  submitted: boolean
  timeZone: string
  values: Values
}

/** A template that fails is for the company to mend, so it is a user error. */
export function refuseTemplate(error: unknown): never {
  if (error instanceof XsltFault) refuse('TEMPLATE_FAILED', ['input'], error.message)
  throw error
}

async function load(
  tx: Tx,
  input: z.output<typeof taskFormInput>,
): Promise<Pick<OpenForm, 'task' | 'item' | 'form' | 'slot' | 'timeZone'> & { stored: TaskAttachment[] }> {
  const task = await requireTask(tx, input)
  const item = await requireItem(tx, task.id, input.item, ['input', 'item'])
  const offered = item ? [item.processFlow ?? []].flat() : (await flowFinder(tx))(task).forms
  const key = input.form ?? (offered.length === 1 ? offered[0]! : '')
  const latest = offered.includes(key) && (await tx.form.findFirst({ where: { externalId: key } }))
  if (!latest)
    refuse(
      'NOT_FOUND',
      ['input', 'form'],
      `There is no form ${quote(key)} for this ${item ? 'item' : 'task'}. It names: ${offered.join(', ') || 'none'}.`,
    )
  const form =
    (await atVersion(tx, latest, input.formVersion)) ??
    refuse('NOT_FOUND', ['input', 'formVersion'], `The form has the versions 1 to ${latest.version}.`)
  const slot = { taskId: task.id, parentId: item?.id ?? null, processFlow: key }
  return {
    task,
    item,
    form,
    slot,
    timeZone: await territoryZone(tx, task.territory),
    stored: await tx.taskAttachment.findMany({
      where: { ...slot, type: { in: ['FORM', 'FETCHED'] } },
      orderBy: { id: 'desc' },
    }),
  }
}

/** Each widget has what a remote widget has fetched for it since the last submission, or else what was submitted, or else its default. */
export async function openForm({ store }: Context, input: z.output<typeof taskFormInput>): Promise<OpenForm> {
  const { stored, ...found } = await store.snapshot((tx) => load(tx, input))
  const { task, item, form } = found
  const widgets = inOrder(form.widgets as Widget[])
  const defaults = await resolveDefaults(
    widgets,
    task,
    item,
    input.language ?? task.locale?.split('_')[0] ?? 'en',
    found.timeZone,
  ).catch(refuseTemplate)
  const layers = [...stored.map(({ values }) => values), defaults]
  const values = allWidgets(widgets)
    .filter(({ widget }) => widget.type !== 'SUB_UI')
    .reduce(
      (all: Values, { path }) =>
        withValue(all, path, layers.map((layer) => valueAt(layer, path)).find((value) => value !== undefined) ?? null),
      {},
    )
  return { ...found, widgets, values, submitted: stored.some(({ type }) => type === 'FORM') }
}
