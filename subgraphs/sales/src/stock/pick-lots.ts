import { groupBy, isoDate, quote, userError, type Report } from '@fieldgraph/platform'
import { Decimal, ZERO } from '@fieldgraph/pricing'
import type { Tx } from '../database.ts'
import { shown } from '../items/units.ts'
import { shelfOf, type Movement } from './movement.ts'

type Supply = { lot: string; quantity: Decimal }[]

/** Splits a movement over lots, and uses them up. What they do not cover stays without a lot. */
function draw(movement: Movement, supply: Supply): Movement[] {
  const sign = movement.quantity.s
  let left = movement.quantity.abs()
  const parts = supply.flatMap((source) => {
    const taken = Decimal.min(left, source.quantity)
    if (!shown(taken).gt(0)) return []
    source.quantity = source.quantity.minus(taken)
    left = left.minus(taken)
    return { ...movement, lot: source.lot, quantity: taken.times(sign) }
  })
  return shown(left).isZero() ? parts : [...parts, { ...movement, quantity: left.times(sign) }]
}

/** What the sales that these movements take back have still out, by lot. */
async function loadSold(tx: Tx, movements: Movement[]): Promise<(movement: Movement) => Supply> {
  const origins = movements.flatMap(({ origin, quantity }) => (origin && quantity.gt(0) ? origin : []))
  const sums = await tx.stockMovement.groupBy({
    by: ['origin', 'itemId', 'colour', 'size', 'lot'],
    where: { origin: { in: origins } },
    _sum: { quantity: true },
    orderBy: { lot: 'asc' },
  })
  const sold = groupBy(
    sums.map((row) => ({ ...row, quantity: ZERO.minus(row._sum.quantity!) })),
    (row) => shelfOf({ ...row, warehouseId: row.origin! }),
  )
  return (movement) => sold.get(shelfOf({ ...movement, warehouseId: movement.origin! })) ?? []
}

/**
 * Gives a lot to each movement that needs one. Goods leave by earliest expiry, and never expired unless a movement
 * other than a sale names the lot. Goods that come back return to the lots that they left.
 */
export async function pickLots(tx: Tx, movements: Movement[], date: string, report: Report): Promise<Movement[]> {
  const needsLot = ({ item, quantity }: Movement): boolean => item.tracksLots && !quantity.isZero()
  const itemId = { in: [...new Set(movements.filter(needsLot).map(({ item }) => item.id))] }
  if (itemId.in.length === 0) return movements
  const lots = new Map(
    (await tx.lot.findMany({ where: { itemId } })).map((lot) => [
      `${lot.itemId} ${lot.code}`,
      lot.expiresOn ? isoDate(lot.expiresOn) : '9999',
    ]),
  )
  const levels = (await tx.stockLevel.findMany({ where: { itemId, quantity: { gt: 0 } }, orderBy: { lot: 'asc' } }))
    .map((level) => ({ ...level, expires: lots.get(`${level.itemId} ${level.lot}`) ?? '9999' }))
    .filter(({ expires }) => expires >= date)
    .sort((a, b) => a.expires.localeCompare(b.expires))
  const shelves = groupBy(levels, shelfOf)
  const soldBy = await loadSold(tx, movements.filter(needsLot))

  for (const movement of movements.filter((each) => needsLot(each) && each.lot)) {
    const { item, lot, kind, quantity, path } = movement
    const expires = lots.get(`${item.id} ${lot}`)
    if (!expires) report(userError('UNKNOWN_LOT', [...path, 'lot'], `${item.name} has no lot ${quote(lot)}.`))
    else if (kind === 'SALE' && quantity.lt(0) && expires < date)
      report(userError('LOT_EXPIRED', [...path, 'lot'], `Lot ${lot} of ${item.name} expired on ${expires}.`))
    const level = shelves.get(shelfOf(movement))?.find((each) => each.lot === lot)
    if (level) level.quantity = level.quantity.plus(quantity)
  }
  return movements.flatMap((movement) => {
    if (!needsLot(movement) || movement.lot) return movement
    if (movement.quantity.lt(0)) return draw(movement, shelves.get(shelfOf(movement)) ?? [])
    const sold = soldBy(movement)
    if (sold.length === 0)
      report(userError('REQUIRED', [...movement.path, 'lot'], `lot is required for ${movement.item.name}.`))
    return draw(movement, sold)
  })
}
