import { payload, queryByRef } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { formatAmount } from '../money/amounts.ts'
import { findDocuments } from './find-documents.ts'
import { issueDocument } from './issue-document.ts'
import { presentLine, presentTotals } from './present.ts'
import { previewDocument } from './preview-document.ts'
import { saveDocument } from './save-document.ts'

export const documentResolvers: Resolvers = {
  Query: {
    document: (_, args, { store }) => store.read((tx) => queryByRef(tx.document, args)),
    documents: (_, args, context) => findDocuments(context, args),
    previewDocument: (_, args, context) => payload({ lines: [] }, () => previewDocument(context, args)),
  },
  Mutation: {
    saveDocument: (_, args, context) => payload({}, () => saveDocument(context, args)),
    issueDocument: (_, args, context) => payload({}, () => issueDocument(context, args)),
  },
  Document: {
    account: ({ accountId }, _, { load }) => (accountId ? load.account(accountId) : null),
    lines: async ({ id, currency }, _, { load }) => (await load.lines(id)).map((line) => presentLine(line, currency)),
    allocatedDiscount: ({ allocatedDiscount, currency }) => formatAmount(allocatedDiscount, currency),
    prepaid: ({ prepaid, currency }) => formatAmount(prepaid, currency),
    rounding: ({ rounding, currency }) => formatAmount(rounding, currency),
    totals: (document) => presentTotals(document, document.currency),
  },
  DocumentLine: { item: ({ itemId }, _, { load }) => (itemId ? load.item(itemId) : null) },
}
