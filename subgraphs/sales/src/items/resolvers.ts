import { queryByRef, upsertPayload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { findItems } from './find-items.ts'
import { lookUpBarcode } from './look-up-barcode.ts'
import { upsertItems } from './upsert-items.ts'

export const itemResolvers: Resolvers = {
  Query: {
    item: (_, args, { store }) => store.read((tx) => queryByRef(tx.item, args)),
    items: (_, args, context) => findItems(context, args),
    lookUpBarcode: (_, args, context) => lookUpBarcode(context, args),
  },
  Mutation: { upsertItems: (_, args, context) => upsertPayload('items', () => upsertItems(context, args)) },
  Item: { catalogueItem: ({ catalogueItemId }, _, { load }) => load.item(catalogueItemId) },
  ItemQuantity: { item: ({ itemId }, _, { load }) => load.item(itemId) },
}
