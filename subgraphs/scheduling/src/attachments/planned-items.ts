import { changedFields, field, groupBy, quote, saveRows, userError, type UserError } from '@fieldgraph/platform'
import { z } from 'zod'
import type { TaskAttachment, Tx, Writer } from '../database.ts'
import { newAttachment } from '../records/store-attachments.ts'
import { blankAsNull, extraXml } from '../tasks/formats.ts'
import { matchItems, type ItemMatch } from './match-items.ts'

const TYPE = 'ITEMS_PLANNED'

const optional = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | null> =>
  field.withDefault(blankAsNull(schema), null)

const plannedItem = z.object({
  product: optional(field.label()),
  productCategory: optional(field.label()),
  planned: optional(z.number().min(0).max(1e9)),
  unitOfMeasure: optional(field.text()),
  content: optional(field.text(10_000)),
  reference: optional(field.text()),
  subType: optional(field.text()),
  processFlow: optional(field.text()),
  size: optional(field.text()),
  format: optional(field.text()),
  extra: optional(extraXml),
})

export type PlannedItem = z.output<typeof plannedItem>

export const plannedItemsInput = field.clearableList(z.array(plannedItem).max(5000))

/** In order. */
export function findPlannedItems(tx: Tx, taskIds: string[]): Promise<TaskAttachment[]> {
  return tx.taskAttachment.findMany({ where: { taskId: { in: taskIds }, type: TYPE }, orderBy: { position: 'asc' } })
}

/** What a remote widget has fetched for an item goes with it. */
const FETCHED = ['FETCHED', 'REMOTE_RESULT']

/** Refuses lists that leave out an item with recorded work. By task id. */
export async function vetDropped(tx: Tx, matches: ItemMatch[]): Promise<Map<string, UserError[]>> {
  const dropped = matches.flatMap((match) => match.dropped)
  if (dropped.length === 0) return new Map()
  const work = await tx.taskAttachment.findMany({
    where: {
      taskId: { in: [...new Set(dropped.map(({ taskId }) => taskId))] },
      parentId: { not: null },
      type: { notIn: FETCHED },
    },
    select: { parentId: true },
  })
  const worked = new Set(work.map(({ parentId }) => parentId))
  const faultOf = ({ content, product, reference, position }: TaskAttachment): UserError =>
    userError(
      'HAS_RECORDED_WORK',
      ['itemsPlanned'],
      `The item ${quote(content ?? product ?? reference ?? position + 1)} has a form or an attachment, so it must stay in the list. Its planned quantity may be 0.`,
    )
  const byTask = groupBy(
    dropped.filter(({ id }) => worked.has(id)),
    ({ taskId }) => taskId,
  )
  return new Map([...byTask].map(([taskId, items]) => [taskId, items.map(faultOf)]))
}

/** Replaces the planned items of some tasks. */
export async function savePlannedItems(
  { tx, record, actor }: Writer,
  lists: Map<string, PlannedItem[]>,
): Promise<void> {
  if (lists.size === 0) return
  const stored = groupBy(await findPlannedItems(tx, [...lists.keys()]), ({ taskId }) => taskId)
  const [changed, removed]: [TaskAttachment[], TaskAttachment[]] = [[], []]
  for (const [taskId, items] of lists) {
    const { kept, dropped } = matchItems(stored.get(taskId) ?? [], items)
    items.forEach((item, position) => {
      const before = kept[position]
      const after = { ...(before ?? newAttachment(actor, { taskId, type: TYPE })), ...item, position }
      if (before && Object.keys(changedFields(before, after)).length === 0) return
      changed.push(after)
      record('TaskAttachment', before, after)
    })
    removed.push(...dropped)
  }
  await saveRows(tx, 'scheduling.task_attachment', changed)
  if (removed.length === 0) return
  const gone = new Set<string | null>(removed.map(({ id }) => id))
  const fetched = await tx.taskAttachment.findMany({
    where: { taskId: { in: [...lists.keys()] }, type: { in: FETCHED } },
  })
  removed.push(...fetched.filter(({ parentId }) => gone.has(parentId)))
  await tx.$executeRaw`DELETE FROM scheduling.task_attachment WHERE id = ANY (${removed.map(({ id }) => id)}::uuid[])`
  for (const item of removed) record('TaskAttachment', item, undefined)
}
