import { fixed, least, timesIn, UNIT } from '../fixed.ts'
import { byItem, quantityOf, type Offer, type Row, type Scene } from '../offer.ts'
import type { Action } from '../policy.ts'

/** Without an item of its own, each item earns itself. With one, the rows earn it together. */
export function freeGoods(
  rows: Row[],
  { buy, get, itemId, repeats }: NonNullable<Action['freeGoods']>,
  { standing }: Scene,
): Offer {
  const size = fixed(buy)
  const offer: Required<Pick<Offer, 'free' | 'lacks'>> = { free: [], lacks: [] }
  const groups = byItem(rows)
  for (const [reward, earners] of itemId ? [[itemId, [...groups.values()].flat()] as const] : groups) {
    const bought = quantityOf(earners)
    if (bought <= 0n) continue
    const times = repeats ? timesIn(bought, size) : least(1n, timesIn(bought, size))
    if (times > 0n) offer.free.push({ itemId: reward, quantity: times * BigInt(get) * UNIT })
    if (!repeats && times > 0n) continue
    const gain = `${get} free ${standing.goods(reward).name}`
    offer.lacks.push({ itemId: itemId ? null : reward, quantity: (times + 1n) * size - bought, gain })
  }
  return offer
}
