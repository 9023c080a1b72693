import { isDeepStrictEqual } from 'node:util'
import {
  ApiError,
  fetchExported,
  findByRef,
  findByRefs,
  groupBy,
  outcomeOf,
  parseInput,
  perImport,
  quote,
  ref,
  Refusal,
  refuseIfAny,
  userError,
  withoutRefused,
  writeGroups,
  type ImportSitting,
  type Input,
  type Layout,
  type Outcome,
  type Ref,
  type UserError,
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

/** What the rows so far say of a list. */
interface Draft {
  terms: Input
  /** Terms that a row has tried to give. */
  unread: Set<string>
  /** As they were when its prices were last stored. */
  stored?: Input
}

const drafts = perImport((_: Sitting) => new Map<string, Draft>())

function draftOf(sitting: Sitting, { list }: Input): Draft {
  const [all, key] = [drafts(sitting), partOf(list)]
  return all.get(key) ?? all.set(key, { terms: {}, unread: new Set() }).get(key)!
}

const missingTerms = ({ terms, unread }: Draft): string[] => [...unread].filter((term) => !(term in terms))

/** A refused row's terms hold for the list's other prices. Without them, one account's prices would be everyone's. */
function gather(sitting: Sitting, row: Input, unreadFields: string[]): UserError[] {
  // Of the rows whose cells have all slipped, only a list's first is taken to have held terms.
  if (unreadFields.includes('list') && drafts(sitting).has(partOf(row.list))) return []
  const { terms, unread } = draftOf(sitting, row)
  return TERMS.flatMap((term) => {
    const name = columnOf(term)
    if (unreadFields.includes(name)) unread.add(term)
    if (row[name] === undefined || unreadFields.includes(name)) return []
    if (!(term in terms)) terms[term] = row[name]
    return isDeepStrictEqual(terms[term], row[name])
      ? []
      : userError('CONFLICTING_FIELDS', [name], `${name} differs from an earlier row of this list.`)
  })
}

async function saveList(sitting: Sitting, row: Input, draft: Draft): Promise<Ref> {
  const { list } = parseInput(z.object({ list: ref }), row)
  refuseIfAny(
    missingTerms(draft)
      .map(columnOf)
      .map((name) => userError('REQUIRED', [name], `The list's ${name} cannot be read in another of its rows.`)),
  )
  const name = (await findByRef(sitting.tx.priceList, list))?.name ?? list.externalId
  const { userErrors } = await upsertPriceLists(sitting.context, {
    lists: [{ name, ...draft.terms, ...list }],
    keepValid: true,
  })
  refuseIfAny(userErrors.map((error) => ({ ...error, path: error.path.slice(2).map(columnOf) })))
  return list
}

async function savePrices({ tx, context, changes }: Sitting, list: Ref, prices: PriceInput[]): Promise<Outcome[]> {
  const before = changes.length
  await setPrices(context, { list, prices })
  const find = await findByRefs(
    tx.item,
    prices.map(({ item }) => item),
  )
  const changesOf = groupBy(changes.slice(before), ({ state }) =>
    keyFrom(state!.itemId, state!.unit, format(new Decimal(state!.minQuantity as string))),
  )
  return prices.map(({ item, unit, minQuantity }) =>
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
}

/** All or nothing, so a list whose rows are all refused is neither made nor changed. */
async function writeList(sitting: Sitting, rows: Input[]): Promise<Outcome[]> {
  refuseIfAny(
    rows.flatMap(({ item, price }, index) => {
      const missing = item ? price == null && 'price' : price != null && 'item'
      return missing ? userError('REQUIRED', [index, missing], `${missing} is required.`) : []
    }),
  )
  const [draft, start] = [draftOf(sitting, rows[0]!), sitting.changes.length]
  const list = await saveList(sitting, rows[0]!, draft)
  const ofList = outcomeOf(sitting.changes.slice(start))
  const places = rows.flatMap(({ item }, index) => (item ? index : []))
  const prices = places.map((index) => rows[index] as unknown as PriceInput)
  const ofPrices = await savePrices(sitting, list, prices).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error
    throw new Refusal(
      error.userErrors.map(({ path: [, place, ...path], ...fault }) => ({
        ...fault,
        path: place === undefined ? [] : [String(places[Number(place)]), ...path],
      })),
    )
  })
  draft.stored = { ...draft.terms }
  if (ofList.action === 'CREATED') sitting.note(`The price list ${quote(list.externalId)} is new.`)
  let next = 0
  // A change to the list's own terms counts for its first row.
  return rows.map((row, index) => {
    const own: Outcome = row.item ? ofPrices[next++]! : { action: 'UNCHANGED' }
    return index === 0 && own.action === 'UNCHANGED' ? ofList : own
  })
}

/** Prices of an earlier batch must not stay without terms that only refused rows have given since. */
async function requireTerms(sitting: Sitting): Promise<void> {
  for (const [key, draft] of drafts(sitting))
    if (draft.stored && (missingTerms(draft).length > 0 || !isDeepStrictEqual(draft.stored, draft.terms)))
      throw new ApiError(
        'BAD_USER_INPUT',
        `A refused row has terms of the price list ${quote(key)}, on which the prices above it depend. Correct that row.`,
      )
}

const { sql } = Prisma

export const priceListTransfer: SalesTransfer = {
  exportScope: 'policy:read',
  layout,
  keyOf: ({ list, item, unit, minQuantity }) => keyFrom(list, item, unit, Number(minQuantity) || ''),
  gather,
  write: (sitting, inputs) =>
    writeGroups(
      inputs,
      ({ list }) => partOf(list),
      (group) => withoutRefused(sitting, group, (rows) => writeList(sitting, rows)),
    ),
  finish: requireTerms,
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
