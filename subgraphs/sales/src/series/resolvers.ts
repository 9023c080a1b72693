import { COMMON_SORTS, tablePage, upsertPayload } from '@fieldgraph/platform'
import type { DocumentType, Series, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { upsertDocumentTypes } from './document-types.ts'
import { upsertSeries } from './upsert-series.ts'

const ALL = { where: {}, sort: COMMON_SORTS.CREATED }

export const seriesResolvers: Resolvers = {
  Query: {
    series: (_, args, { store }) => tablePage<Tx, Series>(args, { store, table: (tx) => tx.series, ...ALL }),
    documentTypes: (_, args, { store }) =>
      tablePage<Tx, DocumentType>(args, { store, table: (tx) => tx.documentType, ...ALL }),
  },
  Mutation: {
    upsertSeries: (_, args, context) => upsertPayload('series', () => upsertSeries(context, args)),
    upsertDocumentTypes: (_, args, context) => upsertPayload('types', () => upsertDocumentTypes(context, args)),
  },
  DocumentType: { series: ({ seriesId }, _, { load }) => load.series(seriesId) },
}
