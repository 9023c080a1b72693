import { groupBy } from '@fieldgraph/platform'
import type { TaskAttachment } from '../database.ts'
import type { PlannedItem } from './planned-items.ts'

const NAMES = ['product', 'processFlow', 'reference', 'content'] as const
const DETAILS = ['productCategory', 'unitOfMeasure', 'subType', 'size', 'format', 'extra'] as const

const by =
  (fields: readonly (keyof PlannedItem)[]) =>
  (item: PlannedItem): string =>
    JSON.stringify(fields.map((name) => item[name]))

/** From the closest likeness to the loosest. */
const KEYS: ((item: PlannedItem) => string | null)[] = [
  by([...NAMES, ...DETAILS, 'planned']),
  by([...NAMES, ...DETAILS]),
  by(NAMES),
  (item) => ((item.reference ?? item.product) === null ? null : by(['product', 'processFlow', 'reference'])(item)),
]

export interface ItemMatch {
  /** For each given item, the stored one that it stands for. */
  kept: (TaskAttachment | undefined)[]
  dropped: TaskAttachment[]
}

/** Forms, material and devices point to an item by its id, so the id must follow the item and not its place in the list. */
export function matchItems(stored: TaskAttachment[], given: PlannedItem[]): ItemMatch {
  const kept: ItemMatch['kept'] = given.map(() => undefined)
  const free = new Set(stored)
  for (const keyOf of KEYS) {
    if (free.size === 0) break
    const alike = groupBy(free, keyOf)
    given.forEach((item, index) => {
      const key = kept[index] ? null : keyOf(item)
      const match = key === null ? undefined : alike.get(key)?.shift()
      if (match && free.delete(match)) kept[index] = match
    })
  }
  return { kept, dropped: [...free] }
}
