import { COMMON_SORTS, nameFilter, queryByRef, tablePage, upsertPayload } from '@fieldgraph/platform'
import type { Item, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { upsertItems } from './upsert-items.ts'

export const itemResolvers: Resolvers = {
  Query: {
    item: (_, args, { store }) => store.read((tx) => queryByRef(tx.item, args)),
    items: (_, args, { store }) =>
      tablePage<Tx, Item>(args, {
        store,
        table: (tx) => tx.item,
        where: nameFilter(args),
        sort: COMMON_SORTS[args.sort ?? 'CREATED'],
      }),
  },
  Mutation: { upsertItems: (_, args, context) => upsertPayload('items', () => upsertItems(context, args)) },
  Item: {
    stock: async ({ id, tracksStock }, _, { load }) => (tracksStock ? ((await load.stock(id))?.quantity ?? '0') : null),
  },
}
