import { groupBy, insertRows, newId, userError, type UserError } from '@fieldgraph/platform'
import { format, sum, ZERO, type Decimal } from '@fieldgraph/pricing'
import type { Books, StockCheck, StockLevel, StockMovement } from '../database.ts'
import { shown } from '../items/units.ts'
import { describe, shelfOf, type Movement } from './movement.ts'

type Amounts = { quantity: Decimal; reserved: Decimal }

const onHand = (rows: Amounts[]): Decimal => shown(sum(rows.map(({ quantity }) => quantity)))
const available = (rows: Amounts[]): Decimal =>
  shown(sum(rows.map(({ quantity, reserved }) => quantity.minus(reserved))))

/** Judges the movements of one shelf by the levels that they have left. A shelf that was short already may get better. */
function shortagesOf(moves: Movement[], levels: StockLevel[], check: StockCheck): UserError[] {
  if (check === 'NONE' || moves.every(({ kind }) => kind === 'USAGE')) return []
  const lacking = (move: Movement, change: Decimal, after: Decimal, what: string): UserError =>
    userError(
      'INSUFFICIENT_STOCK',
      [...move.path, 'quantity'],
      `${describe(move)}: ${format(change.abs())} needed, ${format(after.minus(change))} ${what}.`,
    )
  const short = [...groupBy(moves, ({ lot }) => lot)].flatMap(([lot, own]) => {
    const [change, after] = [onHand(own), onHand(levels.filter((level) => level.lot === lot))]
    if (change.gte(0) || after.gte(0)) return []
    if (lot || !own[0]!.item.tracksLots) return lacking(own[0]!, change, after, 'in stock')
    return lacking(own[0]!, onHand(moves), change, 'in stock and not expired')
  })
  // What is broken or missing is gone, whoever has reserved it.
  const isFact = moves.every(({ kind }) => kind === 'COUNT' || kind === 'DAMAGE')
  const isChecked = check === 'STRICT' || (check === 'UNRESERVED' && onHand(moves).lt(ZERO))
  if (short.length > 0 || isFact || !isChecked || available(moves).gte(0) || available(levels).gte(0)) return short
  return [lacking({ ...moves[0]!, lot: '' }, available(moves), available(levels), 'in stock and not reserved')]
}

export interface Booking {
  date: Date
  documentId?: string
  note?: string | null
  /** The company's. */
  stockCheck: StockCheck
}

/** Books movements, and returns the shortages that they cause. Where there are any, the transaction must not commit. */
export async function moveStock(
  { tx, record }: Books,
  all: Movement[],
  booking: Booking,
): Promise<{ ids: string[]; shortages: UserError[] }> {
  const movements = all.filter(({ quantity, reserved }) => !quantity.isZero() || !reserved.isZero())
  if (movements.length === 0) return { ids: [], shortages: [] }
  const { date, documentId = null, note = null } = booking
  const movedAt = new Date()
  const rows = movements.map(({ item, path: _, ...movement }): Omit<StockMovement, 'companyId'> => ({
    ...movement,
    id: newId(),
    itemId: item.id,
    documentId,
    note,
    date,
    movedAt,
  }))
  await insertRows(tx, 'sales.stock_movement', rows)
  for (const row of rows) record('StockMovement', undefined, row)

  const [itemId, warehouseId] = (['itemId', 'warehouseId'] as const).map((column) => ({
    in: [...new Set(rows.map((row) => row[column]))],
  }))
  const levels = groupBy(await tx.stockLevel.findMany({ where: { itemId, warehouseId } }), shelfOf)
  const checks = new Map(
    (await tx.warehouse.findMany({ where: { id: warehouseId } })).map(({ id, stockCheck }) => [id, stockCheck]),
  )
  const shortages = [...groupBy(movements, shelfOf)].flatMap(([shelf, moves]) =>
    shortagesOf(moves, levels.get(shelf)!, checks.get(moves[0]!.warehouseId) ?? booking.stockCheck),
  )
  return { ids: rows.map(({ id }) => id), shortages }
}
