import { isDeepStrictEqual } from 'node:util'
import { collectErrors, field, groupBy, once, parseInput, refuse } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { writeSchedule, type Prisma, type Task, type TaskAttachment, type Writer } from '../database.ts'
import type { MutationSubmitFormArgs } from '../generated/resolvers.ts'
import { claimForTask } from '../records/claim-image.ts'
import { describeMaterial, type Material } from '../records/material.ts'
import { addAttachments, newAttachment, removeAttachments } from '../records/store-attachments.ts'
import { requireTask } from '../tasks/require-task.ts'
import { guardRecording } from '../work/guard-work.ts'
import { checkValues } from './check-values.ts'
import { openForm, taskFormInput, type OpenForm } from './open-form.ts'
import { allWidgets, valueAt, type Values } from './widget.ts'

type Part = Partial<TaskAttachment> & { type: string }

/** The material that the values name, as attachments. */
async function materialOf(context: Context, { widgets }: OpenForm, values: Values): Promise<Part[]> {
  const parts: Part[] = []
  for (const { path } of allWidgets(widgets).filter(({ widget }) => widget.type === 'MATERIAL')) {
    for (const [index, used] of ((valueAt(values, path) ?? []) as Material[]).entries())
      parts.push({
        ...used,
        ...(await describeMaterial(context, used, ['values', ...path, index])),
        type: 'MATERIAL',
        reference: path.join('/'),
      })
  }
  return parts
}

async function imagesOf(writer: Writer, { widgets, task }: OpenForm, values: Values): Promise<Part[]> {
  const parts: Part[] = []
  for (const { widget, path } of allWidgets(widgets)) {
    const fileId = (widget.type === 'PAD' || widget.type === 'IMAGE') && (valueAt(values, path) as string | null)
    if (!fileId) continue
    await claimForTask(writer, task.id, fileId, widget.type === 'PAD' ? 'drawing' : 'image', ['values', ...path])
    parts.push({ type: 'PHOTO', fileId, content: widget.prompt, reference: path.join('/') })
  }
  return parts
}

const essence = ({ product, quantity, unitOfMeasure, colour, size, lot }: Part): string =>
  [product, quantity, unitOfMeasure, colour, size, lot].join()

/** A line that was submitted before stays with the resource that has used it, and with its booking. */
function withUsers(material: Part[], before: TaskAttachment[], { scheduledForId }: Task): Part[] {
  const alike = groupBy(before, essence)
  return material.map((part) => {
    const { closingId = null, resourceId = scheduledForId } = alike.get(essence(part))?.shift() ?? {}
    return { ...part, closingId, resourceId }
  })
}

export async function submitForm(
  context: Context,
  args: MutationSubmitFormArgs,
): Promise<{ attachment: TaskAttachment | null }> {
  const { input } = parseInput(z.object({ input: taskFormInput, idempotencyKey: field.idempotencyKey }), args)
  const open = await openForm(context, input)
  const { slot, form } = open
  const values = await collectErrors(['values'], async (report) =>
    checkValues(open.widgets, open.values, args.values, report),
  )
  const material = await materialOf(context, open, values)
  return writeSchedule(context, async (writer) => {
    const { tx, actor } = writer
    const id = await once(tx, { actor, operation: 'submitForm', args }, async () => {
      const task = await requireTask(tx, input)
      await guardRecording(tx, context.principal, task)
      const former = await tx.taskAttachment.findMany({ where: { ...slot, type: { in: ['FORM', 'FETCHED'] } } })
      const formerParts = await tx.taskAttachment.findMany({
        where: { taskId: task.id, parentId: { in: former.map((row) => row.id) } },
        orderBy: { id: 'asc' },
      })
      const used = formerParts.filter(({ type }) => type === 'MATERIAL')
      const isBooked = task.statusCategory === 'FINISHED' || used.some(({ closingId }) => closingId)
      if (isBooked && !isDeepStrictEqual(used.map(essence), material.map(essence)))
        refuse(
          'ALREADY_BOOKED',
          ['values'],
          "The form's material was booked when the task was finished, and cannot change.",
        )
      const row = newAttachment(actor, {
        ...slot,
        type: 'FORM',
        content: form.name,
        formVersion: form.version,
        values: values as Prisma.JsonObject,
      })
      const parts = [...withUsers(material, used, task), ...(await imagesOf(writer, open, values))]
      await addAttachments(writer, [
        row,
        ...parts.map((part) => newAttachment(actor, { ...part, ...slot, parentId: row.id })),
      ])
      await removeAttachments(writer, [...former, ...formerParts])
      return row.id
    })
    return { attachment: await tx.taskAttachment.findFirst({ where: { id } }) }
  })
}
