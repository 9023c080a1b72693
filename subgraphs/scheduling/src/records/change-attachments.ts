import { decimal, field, once, parseInput, ref, refuse, storableIds } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { writeSchedule, type TaskAttachment } from '../database.ts'
import type { Screen } from '../flows/resolve-flow.ts'
import type { MutationAddTaskAttachmentArgs } from '../generated/resolvers.ts'
import { extraXml } from '../tasks/formats.ts'
import { requireTask } from '../tasks/require-task.ts'
import { guardRecording } from '../work/guard-work.ts'
import { claimForTask } from './claim-image.ts'
import { describeMaterial, materialInput } from './material.ts'
import { addAttachments, newAttachment, removeAttachments, requireItem } from './store-attachments.ts'

const KINDS: Record<string, { screen?: Screen; needs: ('content' | 'file')[]; file?: 'image' | 'drawing' }> = {
  NOTE: { screen: 'NOTES', needs: ['content'] },
  PHOTO: { screen: 'CAMERA', needs: ['file'], file: 'image' },
  SIGNATURE: { screen: 'SIGNATURE', needs: ['content', 'file'], file: 'drawing' },
  BARCODE: { screen: 'BARCODE', needs: ['content'] },
  MATERIAL: { screen: 'MATERIAL', needs: [] },
  FILE: { needs: ['file'] },
}
const MAX_RECORDED = 1000

const name = field.label().nullish()
const schema = z.object({
  input: materialInput.extend({
    task: ref,
    type: z.enum(Object.keys(KINDS)),
    item: name,
    content: field.label(10_000).nullish(),
    file: name,
    product: field.externalId.nullish(),
    quantity: decimal({ above: 0 })
      .transform((quantity) => quantity.toFixed())
      .nullish(),
    reference: name,
    subType: name,
    format: name,
    extra: extraXml.nullish(),
  }),
  idempotencyKey: field.idempotencyKey,
})

export async function addTaskAttachment(
  context: Context,
  args: MutationAddTaskAttachmentArgs,
): Promise<{ attachment: TaskAttachment | null }> {
  const { input } = parseInput(schema, args)
  const { task: _, item, file, ...fields } = input
  const kind = KINDS[input.type]!
  for (const needed of kind.needs)
    if (!input[needed]) refuse('REQUIRED', ['input', needed], `${needed} is required for the type ${input.type}.`)
  const material =
    input.type === 'MATERIAL'
      ? await describeMaterial(context, parseInput(z.object({ input: materialInput }), args).input, ['input'])
      : undefined
  return writeSchedule(context, async (writer) => {
    const { tx, actor } = writer
    const id = await once(tx, { actor, operation: 'addTaskAttachment', args }, async () => {
      const task = await requireTask(tx, input)
      await guardRecording(tx, context.principal, task, kind.screen)
      if (material && task.statusCategory === 'FINISHED')
        refuse(
          'ALREADY_FINISHED',
          ['input', 'task'],
          'Material is booked when a task is finished. Open the task again first.',
        )
      if (
        (await tx.taskAttachment.count({ where: { taskId: task.id, type: { not: 'ITEMS_PLANNED' } } })) >= MAX_RECORDED
      )
        refuse('LIMIT_EXCEEDED', ['input', 'task'], `A task takes ${MAX_RECORDED} attachments.`)
      const parentId = (await requireItem(tx, task.id, item, ['input', 'item']))?.id
      if (file) await claimForTask(writer, task.id, file, kind.file ?? 'file', ['input', 'file'])
      const row = newAttachment(actor, {
        ...fields,
        ...material,
        content: input.content ?? material?.content,
        taskId: task.id,
        parentId,
        fileId: file,
        resourceId: material && task.scheduledForId,
      })
      await addAttachments(writer, [row])
      return row.id
    })
    return { attachment: await tx.taskAttachment.findFirst({ where: { id } }) }
  })
}

export function deleteTaskAttachment(context: Context, args: object): Promise<object> {
  const { input } = parseInput(z.object({ input: z.object({ task: ref, attachment: z.string() }) }), args)
  const path = ['input', 'attachment']
  return writeSchedule(context, async (writer) => {
    const { tx } = writer
    const task = await requireTask(tx, input)
    await guardRecording(tx, context.principal, task)
    const row = await tx.taskAttachment.findFirst({
      where: {
        taskId: task.id,
        id: { in: storableIds([input.attachment]) },
        type: { in: Object.keys(KINDS) },
        processFlow: null,
      },
    })
    if (!row) refuse('NOT_FOUND', path, 'The task has no such attachment that was added on its own.')
    if (row.closingId) refuse('ALREADY_BOOKED', path, 'The material was booked when the task was finished.')
    if (row.type === 'SIGNATURE' && task.statusCategory === 'FINISHED')
      refuse('ALREADY_FINISHED', path, 'The task was finished with this signature. Open it again first.')
    await removeAttachments(writer, [row])
    return {}
  })
}
