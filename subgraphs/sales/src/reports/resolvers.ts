import { deleteRows, payload, queryByRef, upsertPayload } from '@fieldgraph/platform'
import { BOOKS_LOCK, type SavedReport } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { accountLedger } from './account-ledger.ts'
import { ageing } from './ageing.ts'
import { columnsOf, DATA_SETS, type Field } from './data-sets.ts'
import type { Column } from './report.ts'
import { listReports, runReport } from './run-report.ts'
import { itemSalesHistory, sales } from './sales.ts'
import { stockAvailability } from './stock-availability.ts'
import { upsertSavedReports } from './upsert-saved-reports.ts'
import { vanSettlement } from './van-settlement.ts'

const listed = (fields: Map<string, Field>): Column[] => [...fields].map(([name, { type }]) => ({ name, type }))

export const reportResolvers: Resolvers = {
  Query: {
    accountLedger: (_, args, context) => accountLedger(context, args),
    ageing: (_, args, context) => ageing(context, args),
    stockAvailability: (_, args, context) => stockAvailability(context, args),
    itemSalesHistory: (_, args, context) => itemSalesHistory(context, args),
    sales: (_, args, context) => sales(context, args),
    vanSettlement: (_, args, context) => vanSettlement(context, args),
    reports: (_, __, { store }) => store.snapshot(listReports),
    savedReport: (_, args, { store }) => store.read((tx) => queryByRef(tx.savedReport, args)),
    runReport: (_, args, context) => payload({ columns: [], rows: [] }, () => runReport(context, args)),
    async reportDataSets(_, __, { store }) {
      const customFields = await store.read((tx) => tx.customField.findMany())
      return Object.entries(DATA_SETS).map(([name, set]) => {
        const { fields, measures } = columnsOf(set, customFields)
        return { name, description: set.description, fields: listed(fields), measures: listed(measures) }
      })
    },
  },
  Mutation: {
    upsertSavedReports: (_, args, context) => upsertPayload('reports', () => upsertSavedReports(context, args)),
    deleteSavedReports: (_, args, { store }) =>
      payload({ deletedIds: [] }, () =>
        store.write(BOOKS_LOCK, async (tx, record) => {
          const rows = await deleteRows<SavedReport>(record, {
            args,
            argument: 'reports',
            noun: 'report',
            entity: 'SavedReport',
            table: tx.savedReport,
          })
          return { deletedIds: rows.map(({ id }) => id) }
        }),
      ),
  },
  AccountLedger: { account: ({ accountId }, _, { load }) => load.account(accountId) },
  LedgerEntry: {
    document: ({ documentId }, _, { load }) => load.document(documentId),
    collection: ({ collectionId }, _, { load }) => load.collection(collectionId),
  },
  AgeingRow: { account: ({ accountId }, _, { load }) => load.account(accountId) },
  Availability: {
    item: ({ itemId }, _, { load }) => load.item(itemId),
    warehouse: ({ warehouseId }, _, { load }) => load.warehouse(warehouseId),
  },
  ItemSale: {
    document: ({ documentId }, _, { load }) => load.document(documentId),
    account: ({ accountId }, _, { load }) => load.account(accountId),
  },
  VanSettlement: { warehouse: ({ warehouseId }, _, { load }) => load.warehouse(warehouseId) },
  SettledStock: { item: ({ itemId }, _, { load }) => load.item(itemId) },
}
