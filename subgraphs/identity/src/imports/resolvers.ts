import { COMMON_SORTS, payload, tablePage, upsertPayload, type ShownImport } from '@fieldgraph/platform'
import type { ImportMapping, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { deleteImportMappings, upsertImportMappings } from './change-mappings.ts'
import { followImport, readImport } from './follow-import.ts'

export const importResolvers: Resolvers = {
  Query: {
    importJob: (_, { id }, context) => readImport(context, id),
    importMappings: (_, args, { store }) =>
      tablePage<Tx, ImportMapping>(args, {
        store,
        table: (tx) => tx.importMapping,
        where: {},
        sort: COMMON_SORTS.CREATED,
      }),
  },
  Mutation: {
    upsertImportMappings: (_, args, context) => upsertPayload('mappings', () => upsertImportMappings(context, args)),
    deleteImportMappings: (_, args, context) => payload({ deletedIds: [] }, () => deleteImportMappings(context, args)),
  },
  Subscription: {
    importJobChanged: {
      subscribe: (_, { id }, context) => followImport(context, id),
      resolve: (job: ShownImport) => job,
    },
  },
}
