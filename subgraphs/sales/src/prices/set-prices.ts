import {
  collectErrors,
  decimal,
  field,
  findByRef,
  findByRefs,
  link,
  MAX_UPSERT_ROWS,
  newEntity,
  notFound,
  parseInput,
  ref,
  Refusal,
  reportAt,
  saveRevisions,
  userError,
  type Revision,
} from '@fieldgraph/platform'
import { format, ZERO } from '@fieldgraph/pricing'
import { z } from 'zod'
import { orNull } from '../accounts/party-input.ts'
import type { Context } from '../context.ts'
import type { Price, PriceList } from '../database.ts'
import type { MutationSetPricesArgs } from '../generated/resolvers.ts'
import { requireUnit } from '../items/units.ts'
import { writeOnce } from '../write.ts'

const schema = z.object({
  list: ref,
  prices: z
    .array(
      z.object({
        item: ref,
        unit: field.label().nullish(),
        minQuantity: field.withDefault(decimal({ min: 0 }), ZERO),
        price: orNull(decimal()),
      }),
    )
    .max(MAX_UPSERT_ROWS),
  replace: field.withDefault(z.boolean(), false),
  idempotencyKey: field.idempotencyKey,
})

const keyOf = ({ itemId, minQuantity, unit }: Pick<Price, 'itemId' | 'minQuantity' | 'unit'>): string =>
  `${itemId} ${format(minQuantity)} ${unit}`

/** A price is named by its item, unit and break, so an ERP needs no key of its own for it. */
export function setPrices(context: Context, args: MutationSetPricesArgs): Promise<{ priceList: PriceList }> {
  const { prices, replace, ...input } = parseInput(schema, args)
  return writeOnce(
    context,
    { operation: 'setPrices', args },
    async ({ tx, record }) => {
      const list = await findByRef(tx.priceList, input.list)
      if (!list) throw new Refusal([notFound('price list', input.list, ['list'])])
      const findItem = await findByRefs(
        tx.item,
        prices.map(({ item }) => item),
      )
      const itemId = replace ? undefined : { in: prices.flatMap(({ item }) => findItem(item)?.id ?? []) }
      const stored = new Map(
        (await tx.price.findMany({ where: { priceListId: list.id, itemId } })).map((row) => [keyOf(row), row]),
      )
      const given = new Map<string, Revision<Price> | null>()
      await collectErrors(['prices'], async (report) =>
        prices.forEach(({ minQuantity, price, ...row }, index) => {
          const here = reportAt(report, index)
          const item = link(findItem, row.item, 'item', here, 'item')
          if (!item) return
          const place = { itemId: item.id, unit: requireUnit(item, row.unit, here).name, minQuantity }
          const before = stored.get(keyOf(place))
          if (given.has(keyOf(place)))
            here(userError('DUPLICATE', ['item'], 'This item, unit and minQuantity are in the list twice.'))
          given.set(
            keyOf(place),
            price && {
              before,
              after: { ...(before ?? newEntity(list.companyId)), ...place, priceListId: list.id, price },
            },
          )
        }),
      )
      const gone = [...stored]
        .filter(([key]) => given.get(key) === null || (replace && !given.has(key)))
        .map(([, row]) => row)
      await tx.$executeRaw`DELETE FROM sales.price WHERE id = ANY(${gone.map(({ id }) => id)}::uuid[])`
      for (const row of gone) record('Price', row, undefined)
      await saveRevisions(
        { tx, record, table: 'sales.price', entity: 'Price' },
        [...given.values()].filter((each) => each !== null),
      )
      return list.id
    },
    async (tx, id) => ({ priceList: await tx.priceList.findFirstOrThrow({ where: { id } }) }),
  )
}
