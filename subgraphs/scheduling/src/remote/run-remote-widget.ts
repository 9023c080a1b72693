import { collectErrors, field, parseInput, quote, refuse, runXslt } from '@fieldgraph/platform'
import { Decimal } from '@fieldgraph/pricing'
import { rootElementOf } from '@fieldgraph/xml'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { writeSchedule, type Prisma, type TaskAttachment } from '../database.ts'
import { checkValues } from '../forms/check-values.ts'
import { openForm, refuseTemplate, taskFormInput } from '../forms/open-form.ts'
import { dataTypeOf, fromResult } from '../forms/widget-value.ts'
import { allWidgets, optionOf, withValue, type Values, type Widget } from '../forms/widget.ts'
import type { MutationRunRemoteWidgetArgs } from '../generated/resolvers.ts'
import { addAttachments, newAttachment, removeAttachments } from '../records/store-attachments.ts'
import { requireTask } from '../tasks/require-task.ts'
import { guardRecording } from '../work/guard-work.ts'
import { callRemote, WIDGET } from './call-remote.ts'
import { optionsWith, remoteTemplates, targetOf } from './settings.ts'

interface Outcome {
  view: string
  mimeType: string
  widget?: string
  value?: unknown
  attachments: TaskAttachment[]
}

const isNumeral = (text: string): boolean => /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?\s*$/i.test(text)

/** Numbers are summed, exactly, and texts joined. */
function valueFor(widget: Widget, target: Widget, text: string, values: Values, timeZone: string): unknown {
  if (text.trim() === '') refuse('REMOTE_FAILED', WIDGET, 'The valueTemplate finds no value in the answer.')
  const added = String(values[optionOf(widget, 'input') ?? ''] ?? '')
  const sums = added !== '' && isNumeral(added) && isNumeral(text) && optionOf(widget, 'dataType') !== 'string'
  const isText = dataTypeOf(target) === 'STRING'
  const value = fromResult(
    target,
    sums ? new Decimal(text.trim()).plus(added).toFixed() : isText ? text.trim() + added : text,
    timeZone,
  )
  return value === undefined
    ? refuse('REMOTE_FAILED', WIDGET, `The valueTemplate gives ${quote(text)}, which is no value of ${target.name}.`)
    : value
}

function asExtra(xml: string, format: string): string {
  const bare = xml.replace(/^\s*<\?xml.*?\?>/s, '').trim()
  const { fault } = rootElementOf(bare)
  return fault === undefined
    ? bare
    : refuse('REMOTE_FAILED', WIDGET, `The result ${format} is not well-formed XML: ${fault}.`)
}

export async function runRemoteWidget(context: Context, args: MutationRunRemoteWidgetArgs): Promise<Outcome> {
  const { input, widget: name } = parseInput(z.object({ input: taskFormInput, widget: field.text(500) }), args)
  const { store, principal } = context
  const form = await openForm(context, input)
  const placed = allWidgets(form.widgets).find(
    ({ widget, path }) => widget.type === 'REMOTE' && path.join('/') === name,
  )
  if (!placed) refuse('NOT_FOUND', WIDGET, `The form has no remote widget ${quote(name)}.`)
  const { widget } = placed
  if (optionOf(widget, 'output') && !widget.editable)
    refuse('NOT_EDITABLE', WIDGET, `The button of ${name} cannot be pressed.`)
  const values = await collectErrors(['values'], async (report) =>
    checkValues(form.widgets, form.values, args.values, report, false),
  )
  await store.read((tx) => guardRecording(tx, principal, form.task))

  const answer = await callRemote(context, widget, form, values).catch(refuseTemplate)
  const templates = Object.entries(remoteTemplates(widget)).filter(([option]) => !option.startsWith('param:'))
  const calls = templates.map(([template]) => ({ template, input: 0 }))
  const outputs = await runXslt(principal.companyId, {
    templates: Object.fromEntries(templates),
    inputs: [answer.body],
    calls,
  }).catch(refuseTemplate)
  const outputOf = (option: string): string | undefined => outputs[templates.findIndex(([each]) => each === option)]
  const [view, text, target] = [outputOf('viewTemplate'), outputOf('valueTemplate'), targetOf(placed, form.widgets)!]
  const fetched =
    text === undefined
      ? undefined
      : { widget: target.path.join('/'), value: valueFor(widget, target.widget, text, values, form.timeZone) }
  const attachments = optionsWith(widget, 'resultTemplate:').map(([format]) =>
    newAttachment(principal, {
      ...form.slot,
      type: 'REMOTE_RESULT',
      format,
      reference: name,
      extra: asExtra(outputOf(`resultTemplate:${format}`) ?? answer.body, format),
    }),
  )

  await writeSchedule(context, async (writer) => {
    const { tx } = writer
    await guardRecording(tx, principal, await requireTask(tx, input))
    const former = await tx.taskAttachment.findMany({
      where: {
        ...form.slot,
        OR: [{ type: 'REMOTE_RESULT', reference: name }, ...(fetched ? [{ type: 'FETCHED' }] : [])],
      },
    })
    // The server keeps the value, since a device may not set a widget that cannot be edited.
    const kept =
      fetched &&
      withValue((former.find(({ type }) => type === 'FETCHED')?.values ?? {}) as Values, target.path, fetched.value)
    await removeAttachments(writer, former)
    await addAttachments(writer, [
      ...attachments,
      ...(kept ? [newAttachment(principal, { ...form.slot, type: 'FETCHED', values: kept as Prisma.JsonObject })] : []),
    ])
  })
  return {
    ...fetched,
    attachments,
    view: view ?? answer.body,
    mimeType: optionOf(widget, 'mimeType') ?? (view === undefined ? answer.mimeType : 'text/html'),
  }
}
