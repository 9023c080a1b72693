import { fixed, least, mul, timesIn, total } from '../fixed.ts'
import { byItem, quantityOf, type Offer, type Row } from '../offer.ts'
import type { Action } from '../policy.ts'

/** Each complete set of the parts costs the bundle's price, where that is less. The rest keeps its price. */
export function bundle(rows: Row[], { parts, price }: NonNullable<Action['bundle']>): Offer {
  const groups = byItem(rows.filter(({ quantity, value }) => quantity > 0n && value > 0n))
  const found = parts.map(({ itemId, quantity }) => {
    const own = groups.get(itemId) ?? []
    return { itemId, own, has: quantityOf(own), needs: fixed(quantity) }
  })
  const sets = found.map(({ has, needs }) => timesIn(has, needs)).reduce(least)
  if (sets === 0n) {
    const short = found.filter(({ has, needs }) => timesIn(has, needs) === 0n)
    const isBegun = found.some(({ has }) => has > 0n)
    return {
      lacks: isBegun
        ? short.map(({ itemId, has, needs }) => ({ itemId, quantity: needs - has, gain: 'the bundle price' }))
        : [],
    }
  }
  const shares = found.flatMap(({ own, has, needs }) =>
    own.map((row) => ({ row, value: (row.value * sets * needs) / has })),
  )
  const apart = total(shares.map(({ row, value }) => mul(value, row.worth)))
  const saving = apart - sets * fixed(price)
  return saving > 0n
    ? { isWhole: true, cuts: shares.map(({ row, value }) => ({ row, amount: (value * saving) / apart })) }
    : {}
}
