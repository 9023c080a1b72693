import { ZERO, type Decimal } from '@fieldgraph/pricing'
import type { Tx } from '../database.ts'

export interface StockLevel {
  itemId: string
  quantity: Decimal
}

/** An item without movements has no entry. */
export async function stockLevels(tx: Tx, itemIds: string[]): Promise<StockLevel[]> {
  const sums = await tx.stockMovement.groupBy({
    by: ['itemId'],
    where: { itemId: { in: itemIds } },
    _sum: { quantity: true },
  })
  return sums.map(({ itemId, _sum }) => ({ itemId, quantity: _sum.quantity ?? ZERO }))
}
