import { groupBy } from '@fieldgraph/platform'
import { format, sum, type Decimal } from '@fieldgraph/pricing'
import type { Document } from '../database.ts'
import type { LineGrouping, LineTotals } from '../generated/resolvers.ts'
import { shown } from '../items/units.ts'
import { formatAmount } from '../money/amounts.ts'
import { percentOff } from './discounts.ts'
import { baseQuantity, type Line } from './draft.ts'

/** A preview's lines have no document. */
export type ShownLine = Line & { currency: string; documentId?: string }

export interface ShownTotals {
  document: Document
  loadLines(): Promise<Line[]>
}

export function totalsOf(all: Line[], currency: string, key: string | null = null): LineTotals {
  // The components that policy lists are already in their composite's line.
  const lines = all.filter(({ grantedBy }) => !grantedBy?.isComponent)
  const add = (valueOf: (line: Line) => Decimal, some = lines): Decimal => sum(some.map(valueOf))
  const [listValue, value] = [add((line) => line.listValue), add((line) => line.value)]
  return {
    key,
    quantity: shown(add(baseQuantity)),
    giftQuantity: shown(
      add(
        baseQuantity,
        lines.filter(({ isGift }) => isGift),
      ),
    ),
    weight: shown(add(({ quantity, unitWeight }) => quantity.times(unitWeight))),
    volume: shown(add(({ quantity, unitVolume }) => quantity.times(unitVolume))),
    listValue: formatAmount(listValue, currency),
    discount: formatAmount(listValue.minus(value), currency),
    discountPercent: percentOff(listValue, value),
    net: formatAmount(
      add(({ net }) => net),
      currency,
    ),
    vat: formatAmount(
      add(({ vat }) => vat),
      currency,
    ),
    gross: formatAmount(
      add(({ net, vat }) => net.plus(vat)),
      currency,
    ),
  }
}

const KEYS: Record<LineGrouping, (line: Line) => string | null> = {
  FAMILY: ({ family }) => family,
  GROUP: ({ group }) => group,
  CATEGORY: ({ category }) => category,
  SUBCATEGORY: ({ subcategory }) => subcategory,
  ITEM: ({ itemCode, itemId }) => itemCode ?? itemId,
  VAT: ({ vatCategory, vatRate }) => `${vatCategory} ${format(vatRate)}`,
}

export function groupTotals(lines: Line[], by: LineGrouping, currency: string): LineTotals[] {
  return [...groupBy(lines, KEYS[by])].map(([key, members]) => totalsOf(members, currency, key))
}
