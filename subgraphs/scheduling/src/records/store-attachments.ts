import { deleteFiles, insertRows, newId, refuse, storableIds, type Actor, type Path } from '@fieldgraph/platform'
import type { TaskAttachment, Tx, Writer } from '../database.ts'

export function newAttachment(
  { companyId, userId }: Actor,
  fields: Pick<TaskAttachment, 'taskId' | 'type'> & Partial<TaskAttachment>,
): TaskAttachment {
  return {
    companyId,
    id: newId(),
    position: 0,
    product: null,
    productCategory: null,
    planned: null,
    unitOfMeasure: null,
    content: null,
    reference: null,
    subType: null,
    processFlow: null,
    extra: null,
    parentId: null,
    quantity: null,
    colour: null,
    size: null,
    lot: null,
    format: null,
    formVersion: null,
    values: null,
    fileId: null,
    closingId: null,
    productName: null,
    resourceId: null,
    createdAt: new Date(),
    userId: userId ?? null,
    ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
    taskId: fields.taskId,
    type: fields.type,
  }
}

export async function addAttachments(
  { tx, record }: Pick<Writer, 'tx' | 'record'>,
  rows: TaskAttachment[],
): Promise<void> {
  await insertRows(tx, 'scheduling.task_attachment', rows)
  for (const row of rows) record('TaskAttachment', undefined, row)
}

/** Their files go too, unless another attachment has them. */
export async function removeAttachments({ tx, record }: Writer, rows: TaskAttachment[]): Promise<void> {
  if (rows.length === 0) return
  await tx.taskAttachment.deleteMany({ where: { id: { in: rows.map(({ id }) => id) } } })
  for (const row of rows) record('TaskAttachment', row, undefined)
  const ids = rows.flatMap(({ fileId }) => fileId ?? [])
  const shared = await tx.taskAttachment.findMany({ where: { taskId: rows[0]!.taskId, fileId: { in: ids } } })
  await deleteFiles(tx, { ids: ids.filter((id) => !shared.some(({ fileId }) => fileId === id)) })
}

export async function requireItem(
  tx: Tx,
  taskId: string,
  id: string | null | undefined,
  path: Path,
): Promise<TaskAttachment | undefined> {
  if (id == null) return undefined
  const item = await tx.taskAttachment.findFirst({
    where: { taskId, type: 'ITEMS_PLANNED', id: { in: storableIds([id]) } },
  })
  return item ?? refuse('NOT_FOUND', path, 'The task has no planned item with this id.')
}
