import { beyondView, groupBy, type Revision } from '@fieldgraph/platform'
import type { Task, Tx } from '../database.ts'
import { isIn, READY_STATUSES, type Category } from '../statuses/categories.ts'

type StatusFields = Pick<Task, 'status' | 'statusCategory' | 'statusReason'>

function categoryOf(parts: Task[]): Category {
  const live = parts.filter((part) => !isIn(part, 'CANCELLED'))
  if (live.length === 0) return 'CANCELLED'
  if (live.every((part) => isIn(part, 'FINISHED'))) return 'FINISHED'
  if (live.every((part) => isIn(part, 'ON_HOLD'))) return 'ON_HOLD'
  return live.some((part) => isIn(part, 'STARTED', 'FINISHED')) ? 'STARTED' : 'OPEN'
}

/** The status that its parts give a split task. Empty where it has one of that category. */
export function statusFromParts(whole: Task, parts: Task[]): Partial<StatusFields> {
  const category = categoryOf(parts)
  if (isIn(whole, category)) return {}
  return {
    status: READY_STATUSES.find((status) => status.category === category)!.code,
    statusCategory: category,
    statusReason: null,
  }
}

const isUntouched = (task: Task): boolean => isIn(task, 'OPEN', 'ON_HOLD', 'CANCELLED') && !task.actualDateTime

/** The revisions, with those that follow: a split task's new status reaches its parts that nobody has begun, and theirs it. */
export async function followParts(tx: Tx, revisions: Revision<Task>[]): Promise<Revision<Task>[]> {
  const moved = revisions
    .filter(({ before, after }) => before && before.statusCategory !== after.statusCategory)
    .map(({ after }) => after)
  const wholeIds = [...new Set(moved.flatMap(({ id, partCount, partOfId }) => (partCount > 0 ? id : (partOfId ?? []))))]
  if (wholeIds.length === 0) return revisions
  const stored = await beyondView(tx, () =>
    tx.task.findMany({ where: { OR: [{ id: { in: wholeIds } }, { partOfId: { in: wholeIds } }] } }),
  )
  const all = new Map(revisions.map((revision) => [revision.after.id, { ...revision }]))
  for (const task of stored) if (!all.has(task.id)) all.set(task.id, { before: task, after: task })
  const partsOf = groupBy(all.values(), ({ after }) => after.partOfId)

  for (const id of wholeIds) {
    const [whole, parts] = [all.get(id)!, partsOf.get(id)!]
    const { status, statusCategory, statusReason } = whole.after
    if (!moved.includes(whole.after))
      whole.after = {
        ...whole.after,
        ...statusFromParts(
          whole.after,
          parts.map(({ after }) => after),
        ),
      }
    else if (!isIn(whole.after, 'EN_ROUTE', 'STARTED', 'NO_SERVICE')) {
      for (const part of parts.filter(({ after }) => isUntouched(after) && !moved.includes(after)))
        part.after = { ...part.after, status, statusCategory, statusReason }
    }
  }
  return [...all.values()]
}
