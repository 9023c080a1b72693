import { payload, queryByRef } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { closeCollection } from './close-collection.ts'
import { collectPayment } from './collect-payment.ts'
import { findCollections, findOpenItems, findOpenNotes } from './find-collections.ts'
import { matchOpenItems } from './match-open-items.ts'
import { setOpeningBalances } from './set-opening-balances.ts'

export const collectionResolvers: Resolvers = {
  Query: {
    collection: (_, args, { store }) => store.read((tx) => queryByRef(tx.collection, args)),
    collections: (_, args, context) => findCollections(context, args),
    openItems: (_, args, context) => findOpenItems(context, args),
    openNotes: (_, args, context) => findOpenNotes(context, args),
  },
  Mutation: {
    collectPayment: (_, args, context) => payload({}, () => collectPayment(context, args)),
    matchOpenItems: (_, args, context) => payload({}, () => matchOpenItems(context, args)),
    setOpeningBalances: (_, args, context) =>
      payload({ count: 0 }, async () => ({ count: (await setOpeningBalances(context, args)).ids.length })),
    clearCheque: (_, args, context) => payload({}, () => closeCollection(context, args, 'RECEIVED')),
    bounceCheque: (_, args, context) => payload({}, () => closeCollection(context, args, 'BOUNCED')),
    cancelCollection: (_, args, context) => payload({}, () => closeCollection(context, args, 'CANCELLED')),
  },
  Collection: {
    account: ({ accountId }, _, { load }) => load.account(accountId),
    document: ({ documentId }, _, { load }) => load.document(documentId),
    warehouse: ({ warehouseId }, _, { load }) => load.warehouse(warehouseId),
    amount: ({ amount }, _, { inBooks }) => inBooks(amount),
    matches: ({ id }, _, { load }) => load.matches(id),
  },
  CollectionMatch: {
    document: ({ documentId }, _, { load }) => load.document(documentId),
    amount: ({ amount }, _, { inBooks }) => inBooks(amount),
  },
  OpenItem: {
    account: ({ accountId }, _, { load }) => load.account(accountId),
    document: ({ documentId }, _, { load }) => load.document(documentId),
    collection: ({ collectionId }, _, { load }) => load.collection(collectionId),
    amount: ({ amount }, _, { inBooks }) => inBooks(amount),
    openAmount: ({ openAmount }, _, { inBooks }) => inBooks(openAmount),
  },
  Document: { receipts: ({ id }, _, { load }) => load.receipts(id) },
}
