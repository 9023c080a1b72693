import { COMMON_SORTS, field, payload, queryByRef, tablePage, upsertPayload } from '@fieldgraph/platform'
import type { Tx, Warehouse } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { shown } from '../items/units.ts'
import { countStock, receiveStock, transferStock, useStock, writeOffStock } from './change-stock.ts'
import { findMovements, stockOf } from './find-stock.ts'
import { upsertWarehouses } from './warehouses.ts'

const NOTHING = { items: [], movements: [] }

export const stockResolvers: Resolvers = {
  Query: {
    warehouse: (_, args, { store }) => store.read((tx) => queryByRef(tx.warehouse, args)),
    warehouses: (_, args, { store }) =>
      tablePage<Tx, Warehouse>(args, { store, table: (tx) => tx.warehouse, where: {}, sort: COMMON_SORTS.CREATED }),
    stockMovements: (_, args, context) => findMovements(context, args),
  },
  Mutation: {
    upsertWarehouses: (_, args, context) => upsertPayload('warehouses', () => upsertWarehouses(context, args)),
    receiveStock: (_, args, context) => payload(NOTHING, () => receiveStock(context, args)),
    transferStock: (_, args, context) => payload(NOTHING, () => transferStock(context, args)),
    countStock: (_, args, context) => payload(NOTHING, () => countStock(context, args)),
    useStock: (_, args, context) => payload(NOTHING, () => useStock(context, args)),
    writeOffStock: (_, args, context) => payload(NOTHING, () => writeOffStock(context, args)),
  },
  Item: {
    stock: (item, args, context) => stockOf(context, item, args, 'quantity'),
    reserved: (item, args, context) => stockOf(context, item, args, 'reserved'),
    hasLot: async ({ id, tracksLots }, { code }, { store }) =>
      tracksLots &&
      field.text().safeParse(code).success &&
      (await store.read((tx) => tx.lot.count({ where: { itemId: id, code } }))) > 0,
  },
  StockMovement: {
    item: ({ itemId }, _, { load }) => load.item(itemId),
    warehouse: ({ warehouseId }, _, { load }) => load.warehouse(warehouseId),
    document: ({ documentId }, _, { load }) => load.document(documentId),
    colour: ({ colour }) => colour || null,
    size: ({ size }) => size || null,
    lot: ({ lot }) => lot || null,
    quantity: ({ quantity }) => shown(quantity),
    reserved: ({ reserved }) => shown(reserved),
  },
}
