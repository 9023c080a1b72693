import {
  COMMON_SORTS,
  field,
  nameFilter,
  parseArguments,
  payload,
  queryByRef,
  ref,
  tablePage,
  upsertPayload,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Price, PriceList, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { idOf } from '../lists/conditions.ts'
import { setPrices } from './set-prices.ts'
import { upsertPriceLists } from './upsert-price-lists.ts'

const priceFilter = z.object({ filter: field.filter({ list: ref, item: ref }) })

export const priceResolvers: Resolvers = {
  Query: {
    priceList: (_, args, { store }) => store.read((tx) => queryByRef(tx.priceList, args)),
    priceLists: (_, args, { store }) =>
      tablePage<Tx, PriceList>(args, {
        store,
        table: (tx) => tx.priceList,
        where: nameFilter(args),
        sort: COMMON_SORTS.CREATED,
      }),
    async prices(_, args, { store }) {
      const { list, item } = parseArguments(priceFilter, args).filter
      const where = await store.read(async (tx) => ({
        priceListId: await idOf(tx.priceList, list),
        itemId: await idOf(tx.item, item),
      }))
      return tablePage<Tx, Price>(args, { store, table: (tx) => tx.price, where, sort: COMMON_SORTS.CREATED })
    },
  },
  Mutation: {
    upsertPriceLists: (_, args, context) => upsertPayload('lists', () => upsertPriceLists(context, args)),
    setPrices: (_, args, context) => payload({}, () => setPrices(context, args)),
  },
  PriceList: { account: ({ accountId }, _, { load }) => load.account(accountId) },
  Price: {
    list: ({ priceListId }, _, { load }) => load.priceList(priceListId),
    item: ({ itemId }, _, { load }) => load.item(itemId),
  },
}
