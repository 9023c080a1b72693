import { isDeepStrictEqual } from 'node:util'
import {
  fetchExported,
  findByRef,
  findByRefs,
  groupBy,
  outcomeOf,
  parseInput,
  perImport,
  quote,
  ref,
  refuseIfAny,
  userError,
  withoutRefused,
  writeGroups,
  type ImportSitting,
  type Input,
  type Layout,
  type Outcome,
  type Ref,
} from '@fieldgraph/platform'
import { Decimal, format } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { Prisma, type Tx } from '../database.ts'
import type { PriceInput } from '../generated/resolvers.ts'
import { allOf } from '../lists/sql-page.ts'
import { setPrices } from '../prices/set-prices.ts'
import { upsertPriceLists } from '../prices/upsert-price-lists.ts'
import { fieldsOf, keyFrom, partOf, type SalesTransfer } from './fields.ts'
import { fromChanges, matching, refOf } from './sql.ts'

type Sitting = ImportSitting<Tx, Context>

const TERMS = [
  'name',
  'active',
  'account',
  'pricingGroup',
  'priceZone',
  'currency',
  'includesVat',
  'validFrom',
  'validTo',
  'priority',
]

/** `name` alone would more likely be the item's. */
const columnOf = (term: string): string => (term === 'name' ? 'listName' : term)

function layout(): Layout {
  const list = fieldsOf('PriceListInput')
  return {
    element: 'Price',
    fields: {
      list: { kind: 'ref' },
      ...fieldsOf('PriceInput'),
      ...Object.fromEntries(TERMS.map((term) => [columnOf(term), list[term]!])),
      deleted: { kind: 'boolean' },
    },
    aliases: { priceList: 'list', sku: 'item' },
    // People fill a list's own columns in its first row alone.
    keptWhenEmpty: TERMS.map(columnOf),
  }
}

/** The terms that the rows so far have given to each list of an import. */
const givenTerms = perImport((_: Sitting) => new Map<string, Input>())

/** Stores the terms that a list's rows give. They must agree. */
async function saveList(sitting: Sitting, rows: Input[]): Promise<Ref> {
  const { list } = parseInput(z.object({ list: ref }), rows[0])
  const lists = givenTerms(sitting)
  const terms = { ...lists.get(partOf(list)) }
  const faults = rows.flatMap((row, index) => {
    const differing = TERMS.filter(
      (term) =>
        row[columnOf(term)] !== undefined &&
        !isDeepStrictEqual((terms[term] ??= row[columnOf(term)]), row[columnOf(term)]),
    )
    return [
      ...differing
        .map(columnOf)
        .map((name) =>
          userError('CONFLICTING_FIELDS', [index, name], `${name} differs from an earlier row of this list.`),
        ),
      ...(row.item && row.price == null ? [userError('REQUIRED', [index, 'price'], 'price is required.')] : []),
      ...(!row.item && row.price != null ? [userError('REQUIRED', [index, 'item'], 'item is required.')] : []),
    ]
  })
  refuseIfAny(faults)
  const name = (await findByRef(sitting.tx.priceList, list))?.name ?? list.externalId
  const { userErrors } = await upsertPriceLists(sitting.context, {
    lists: [{ name, ...terms, ...list }],
    keepValid: true,
  })
  refuseIfAny(userErrors.map((error) => ({ ...error, path: error.path.slice(2).map(columnOf) })))
  lists.set(partOf(list), terms)
  return list
}

async function writeList(sitting: Sitting, rows: Input[]): Promise<Outcome[]> {
  const { tx, context, changes } = sitting
  const start = changes.length
  const list = await saveList(sitting, rows)
  const ofList = changes.slice(start)
  if (outcomeOf(ofList).action === 'CREATED') sitting.note(`The price list ${quote(list.externalId)} is new.`)
  const prices = rows.filter(({ item }) => item) as unknown as PriceInput[]
  const outcomes = await withoutRefused(sitting, prices, async (some) => {
    const before = changes.length
    await setPrices(context, { list, prices: some })
    const find = await findByRefs(
      tx.item,
      some.map(({ item }) => item),
    )
    const changesOf = groupBy(changes.slice(before), ({ state }) =>
      keyFrom(state!.itemId, state!.unit, format(new Decimal(state!.minQuantity as string))),
    )
    return some.map(({ item, unit, minQuantity }) =>
      outcomeOf(
        changesOf.get(
          keyFrom(
            find(item)!.id,
            unit?.trim() ?? find(item)!.unit,
            format(new Decimal((minQuantity as string | null) ?? 0)),
          ),
        ),
      ),
    )
  })
  let next = 0
  // A change to the list's own terms counts for its first row.
  return rows.map((row, index) => {
    const own: Outcome = row.item ? outcomes[next++]! : { action: 'UNCHANGED' }
    return index === 0 && own.action === 'UNCHANGED' ? outcomeOf(ofList) : own
  })
}

const { sql } = Prisma

export const priceListTransfer: SalesTransfer = {
  exportScope: 'policy:read',
  layout,
  keyOf: ({ list, item, unit, minQuantity }) => keyFrom(list, item, unit, Number(minQuantity) || ''),
  write: (sitting, inputs) =>
    writeGroups(
      inputs,
      ({ list }) => partOf(list),
      (group) => withoutRefused(sitting, group, (rows) => writeList(sitting, rows)),
    ),
  filter: () => fieldsOf('PriceFilter'),
  async *read({ tx }, filter, since) {
    const where = await matching(filter, { list: tx.priceList, item: tx.item })
    if (since !== undefined) {
      await tx.$executeRaw`
        DECLARE exported NO SCROLL CURSOR FOR
        SELECT ${refOf('list')} AS list, ${refOf('item')} AS item, previous ->> 'unit' AS unit, (previous ->> 'minQuantity')::numeric AS "minQuantity", true AS deleted
        FROM (SELECT position, previous ${fromChanges('Price', since)} AND state IS NULL) AS gone
        JOIN sales.price_list list ON list.id = (previous ->> 'priceListId')::uuid JOIN sales.item ON item.id = (previous ->> 'itemId')::uuid
        WHERE ${where} ORDER BY position`
      yield* fetchExported<object>(tx)
    }
    const changed =
      since !== undefined &&
      sql`(price.id IN (SELECT entity_id ${fromChanges('Price', since)}) OR list.id IN (SELECT entity_id ${fromChanges('PriceList', since)}))`
    await tx.$executeRaw`
      DECLARE exported NO SCROLL CURSOR FOR
      SELECT ${refOf('list')} AS list, ${refOf('item')} AS item, price.unit, min_quantity AS "minQuantity", price.price, list.name AS "listName", list.active,
        ${refOf('account')} AS account, list.pricing_group AS "pricingGroup", list.price_zone AS "priceZone", currency, includes_vat AS "includesVat",
        valid_from AS "validFrom", valid_to AS "validTo", priority
      FROM sales.price_list list LEFT JOIN sales.price ON price_list_id = list.id LEFT JOIN sales.item ON item.id = item_id
        LEFT JOIN sales.account ON account.id = account_id
      WHERE ${allOf([where, changed])} ORDER BY list.id, price.id`
    yield* fetchExported<object>(tx)
  },
}
