import { payload, queryByRef } from '@fieldgraph/platform'
import type { Decimal } from '@fieldgraph/pricing'
import type { Document } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { formatAmount } from '../money/amounts.ts'
import { convertDocuments } from './convert-documents.ts'
import { percentOff } from './discounts.ts'
import { findDocuments } from './find-documents.ts'
import { groupTotals, totalsOf, type ShownLine, type ShownTotals } from './present.ts'
import { remainingQuantity } from './progress.ts'
import { proposeDocument } from './propose-document.ts'
import { deleteDrafts, previewDocument, saveDocument } from './save-document.ts'
import { updateDocumentLines } from './update-lines.ts'

type Amount<Row> = { [Name in keyof Row]: Row[Name] extends Decimal ? Name : never }[keyof Row] & string

const ofDocument = (name: Amount<Document>) => (document: Document) => formatAmount(document[name], document.currency)
const ofTotals =
  (name: Amount<Document>) =>
  ({ document }: ShownTotals) =>
    ofDocument(name)(document)
const ofLine = (name: Amount<Required<ShownLine>>) => (line: ShownLine) => formatAmount(line[name], line.currency)

export const documentResolvers: Resolvers = {
  Query: {
    document: (_, args, { store }) => store.read((tx) => queryByRef(tx.document, args)),
    documents: (_, args, context) => findDocuments(context, args),
    previewDocument: (_, args, context) =>
      payload({ lines: [] }, async () => {
        const { lines, ...document } = await previewDocument(context, args)
        const { currency, policy, customFields } = document
        return {
          lines: lines.map((line) => ({ ...line, currency })),
          totals: { document, loadLines: async () => lines },
          policy,
          customFields,
        }
      }),
  },
  Mutation: {
    saveDocument: (_, args, context) => payload({}, () => saveDocument(context, args)),
    updateDocumentLines: (_, args, context) => payload({}, () => updateDocumentLines(context, args)),
    convertDocuments: (_, args, context) => payload({}, () => convertDocuments(context, args)),
    proposeDocument: (_, args, context) => payload({}, () => proposeDocument(context, args)),
    deleteDrafts: (_, args, context) => payload({ deletedIds: [] }, () => deleteDrafts(context, args)),
  },
  Document: {
    type: ({ typeId }, _, { load }) => load.documentType(typeId),
    series: ({ seriesId }, _, { load }) => load.series(seriesId),
    account: ({ accountId }, _, { load }) => load.account(accountId),
    accountName: ({ buyer }) => buyer?.name ?? null,
    site: ({ siteId }, _, { load }) => load.site(siteId),
    warehouse: ({ warehouseId }, _, { load }) => load.warehouse(warehouseId),
    cancels: ({ cancelsId }, _, { load }) => load.document(cancelsId),
    sources: async ({ sources }, _, { load }) =>
      (await Promise.all(sources.map(({ documentId }) => load.document(documentId)))).filter((each) => each !== null),
    successors: async ({ id }, _, { load }) => (await load.progress(id))?.successors ?? [],
    lines: async ({ id, currency }, _, { load }) => (await load.lines(id)).map((line) => ({ ...line, currency })),
    totals: (document, _, { load }) => ({ document, loadLines: () => load.lines(document.id) }),
    allocatedDiscount: ofDocument('allocatedDiscount'),
    prepaid: ofDocument('prepaid'),
    rounding: ofDocument('rounding'),
  },
  DocumentLine: {
    item: ({ itemId }, _, { load }) => load.item(itemId),
    priceList: ({ priceListId }, _, { load }) => load.priceList(priceListId),
    sourceDocument: ({ sourceDocumentId }, _, { load }) => load.document(sourceDocumentId),
    grantedByRuleId: ({ grantedBy }) => grantedBy?.ruleId ?? null,
    totalDiscountPercent: ({ listValue, value }) => percentOff(listValue, value),
    allocatedDiscount: ofLine('allocatedDiscount'),
    rounding: ofLine('rounding'),
    listValue: ofLine('listValue'),
    net: ofLine('net'),
    vat: ofLine('vat'),
    async remainingQuantity({ documentId, position }, _, { load }) {
      const progress = await load.progress(documentId)
      return progress && progress.document.status !== 'DRAFT' ? remainingQuantity(progress.lines[position - 1]!) : null
    },
  },
  DocumentTotals: {
    lines: ofTotals('linesTotal'),
    allowances: ofTotals('allowancesTotal'),
    charges: ofTotals('chargesTotal'),
    net: ofTotals('net'),
    vat: ofTotals('vat'),
    gross: ofTotals('gross'),
    payable: ofTotals('payable'),
    vatBreakdown: ({ document }) => document.vatBreakdown,
    allLines: async ({ document, loadLines }) => totalsOf(await loadLines(), document.currency),
    groups: async ({ document, loadLines }, { by }) => groupTotals(await loadLines(), by, document.currency),
  },
}
