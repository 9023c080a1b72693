import { changedFields, groupBy, type UserError } from '@fieldgraph/platform'
import { matchItems } from '../attachments/match-items.ts'
import { findPlannedItems, vetDropped, type PlannedItem } from '../attachments/planned-items.ts'
import { changesDetails, type TaskEdit } from '../business-rules/task-rules.ts'
import { closes, findMissing, type WantingItem } from '../closing/missing.ts'
import type { Tx } from '../database.ts'
import { findLocks, lockedError } from './locks.ts'

const PROGRESS = /^(status.*|assignedDateTime|actualDateTime|actualDuration)$/

/** What locks, recorded work and process flows have against changes to stored tasks, by task id. A row that changes nothing passes. */
export async function vetChanges(
  tx: Tx,
  revisions: TaskEdit[],
  itemsOf: (id: string) => PlannedItem[] | undefined,
): Promise<Map<string, UserError[]>> {
  const stored = revisions.filter(({ before }) => before)
  if (stored.length === 0) return new Map()
  const listed = stored.map(({ after }) => after.id).filter(itemsOf)
  const items = groupBy(listed.length > 0 ? await findPlannedItems(tx, listed) : [], ({ taskId }) => taskId)
  const matches = new Map(listed.map((id) => [id, matchItems(items.get(id) ?? [], itemsOf(id)!)]))
  const itemsToBe = (id: string): WantingItem[] | undefined =>
    itemsOf(id)?.map((item, index) => ({ ...item, id: matches.get(id)!.kept[index]?.id ?? 'new' }))
  const faults = new Map([
    ...(await findMissing(
      tx,
      stored.filter(closes).map(({ after }) => after),
      ['status'],
      itemsToBe,
    )),
    ...(await vetDropped(tx, [...matches.values()])),
  ])
  const locks = await findLocks(
    tx,
    stored.map(({ before }) => before!),
  )

  for (const edit of stored) {
    const { before, after } = edit
    const reason = locks.get(after.id)
    if (!reason) continue
    const [given, former = []] = [itemsOf(after.id), items.get(after.id)]
    const changesItems =
      given &&
      (given.length !== former.length ||
        given.some((item, index) => Object.keys(changedFields(item, former[index]!)).length > 0))
    const changed = Object.keys(changedFields(before!, after)).filter(
      (name) => reason !== 'SIGNED' || !PROGRESS.test(name),
    )
    if (changesItems || changesDetails(edit) || changed.length > 0) faults.set(after.id, [lockedError(reason, [])])
  }
  return faults
}
