import { groupBy, newId, userError, type Path, type RecordChange, type UserError } from '@fieldgraph/platform'
import { format, sum, ZERO, type Decimal } from '@fieldgraph/pricing'
import type { Item, Tx } from '../database.ts'
import { stockLevels } from './stock-levels.ts'

export interface Movement {
  item: Item
  /** Positive into stock. */
  quantity: Decimal
  /** Of the input that causes it. */
  path: Path
}

/** One error for each item that the movements together would take below zero. */
export async function stockShortages(tx: Tx, movements: Movement[]): Promise<UserError[]> {
  const byItem = groupBy(movements, ({ item }) => item.id)
  const levels = new Map((await stockLevels(tx, [...byItem.keys()])).map(({ itemId, quantity }) => [itemId, quantity]))
  return [...byItem].flatMap(([itemId, moves]) => {
    const [onHand, needed] = [levels.get(itemId) ?? ZERO, sum(moves.map(({ quantity }) => quantity)).negated()]
    const { item, path } = moves[0]!
    if (needed.lte(onHand)) return []
    return userError('INSUFFICIENT_STOCK', path, `${item.name}: ${format(needed)} needed, ${format(onHand)} in stock.`)
  })
}

export async function moveStock(
  tx: Tx,
  record: RecordChange,
  movements: Movement[],
  documentId: string | null,
): Promise<void> {
  const movedAt = new Date()
  const data = movements.map(({ item, quantity }) => ({ id: newId(), itemId: item.id, documentId, quantity, movedAt }))
  await tx.stockMovement.createMany({ data })
  for (const movement of data) record('StockMovement', undefined, movement)
}
