import { groupBy } from '@fieldgraph/platform'
import { Decimal, HUNDRED, ONE, round, sum, ZERO } from '@fieldgraph/pricing'
import type { Account, Document, Item, Price, PriceList, Tx, Unit } from '../database.ts'
import type { Line } from '../documents/draft.ts'
import { factorOf, findUnit, shown, SHOWN_DECIMALS } from '../items/units.ts'
import { today } from '../money/today.ts'
import type { Settings } from '../settings/settings.ts'

/** In the document's prices. Undefined where the item has none in its currency. */
export type PriceFinder = (
  item: Item,
  unit: Unit,
  vatRate: Decimal,
) => Pick<Line, 'price' | 'pricePer' | 'priceListId'> | undefined

const levelOf = ({ accountId, pricingGroup, priceZone }: PriceList): number =>
  accountId ? 0 : pricingGroup ? 1 : priceZone ? 2 : 3

/** The nearest to the account, then the highest priority, then the one that began last, then the newest. */
const byPrecedence = (a: PriceList, b: PriceList): number =>
  levelOf(a) - levelOf(b) ||
  b.priority - a.priority ||
  Number(b.validFrom ?? -8e15) - Number(a.validFrom ?? -8e15) ||
  (a.id < b.id ? 1 : -1)

async function loadLists(
  tx: Tx,
  header: Document,
  account: Account | undefined,
  { currency }: Settings,
): Promise<PriceList[]> {
  const lists = await tx.priceList.findMany({ where: { active: true, accountId: null } })
  if (account) lists.push(...(await tx.priceList.findMany({ where: { active: true, accountId: account.id } })))
  if (lists.length === 0) return lists
  const date = header.date ?? new Date(await today(tx))
  return lists
    .filter(
      (list) =>
        (list.currency ?? currency) === header.currency &&
        (list.validFrom ?? date) <= date &&
        date <= (list.validTo ?? date),
    )
    .filter(
      ({ pricingGroup, priceZone }) =>
        (!pricingGroup || pricingGroup === account?.pricingGroup) && (!priceZone || priceZone === account?.priceZone),
    )
    .sort(byPrecedence)
}

/** The highest break that the quantity reaches: among the prices in the line's own unit, or else among the others. */
function bestBreak(
  prices: Price[],
  item: Item,
  unit: Unit,
  baseQuantity: Decimal,
): { price: Decimal; unit: Unit } | undefined {
  return prices
    .flatMap((row) => {
      const own = findUnit(item, row.unit)
      return own ? { price: row.price, unit: own, from: shown(row.minQuantity.times(factorOf(own))) } : []
    })
    .filter(({ from }) => from.lte(baseQuantity))
    .sort(
      (a, b) =>
        Number(b.unit.name === unit.name) - Number(a.unit.name === unit.name) ||
        b.from.comparedTo(a.from) ||
        a.unit.name.localeCompare(b.unit.name),
    )[0]
}

/** A price for one unit as one for another. Where that has no end, it is stated for several, and so stays exact. */
function convert(price: Decimal, from: Unit, to: Unit): { price: Decimal; pricePer: Decimal } {
  const [amount, per] = [price.times(to.equals).times(from.count), new Decimal(to.count).times(from.equals)]
  const each = amount.div(per)
  return each.decimalPlaces() <= SHOWN_DECIMALS ? { price: each, pricePer: ONE } : { price: amount, pricePer: per }
}

export interface Inquiry {
  header: Document
  account: Account | undefined
  settings: Settings
  wanted: { item: Item; unit?: string | null; quantity: Decimal }[]
}

export async function priceFinder(tx: Tx, { header, account, settings, wanted }: Inquiry): Promise<PriceFinder> {
  const byItem = groupBy(wanted, ({ item }) => item.id)
  const lists = wanted.length > 0 ? await loadLists(tx, header, account, settings) : []
  const rows =
    lists.length > 0
      ? await tx.price.findMany({
          where: { itemId: { in: [...byItem.keys()] }, priceListId: { in: lists.map(({ id }) => id) } },
        })
      : []
  const prices = groupBy(rows, ({ priceListId, itemId }) => priceListId + itemId)

  function source(item: Item, unit: Unit): { price: Decimal; unit: Unit; list?: PriceList } | undefined {
    const quantities = byItem
      .get(item.id)!
      .map((line) => line.quantity.times(factorOf(findUnit(item, line.unit) ?? unit)))
    for (const list of lists) {
      const found = bestBreak(prices.get(list.id + item.id) ?? [], item, unit, shown(sum(quantities)).abs())
      if (found) return { ...found, list }
    }
    return item.price && header.currency === settings.currency
      ? { price: item.price, unit: findUnit(item, null)! }
      : undefined
  }

  return (item, unit, vatRate) => {
    const found = source(item, unit)
    if (!found) return undefined
    const included = HUNDRED.plus(found.list?.includesVat ? (item.vatRate ?? vatRate) : ZERO)
    const price = round(
      found.price.times(HUNDRED.plus(header.pricesIncludeVat ? vatRate : ZERO)).div(included),
      SHOWN_DECIMALS + 4,
    )
    return { ...convert(price, found.unit, unit), priceListId: found.list?.id ?? null }
  }
}
