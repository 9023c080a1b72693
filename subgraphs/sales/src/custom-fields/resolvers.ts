import { upsertPayload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { upsertCustomFields } from './upsert-custom-fields.ts'

export const customFieldResolvers: Resolvers = {
  Query: {
    customFields: (_, { owner }, { store }) =>
      store.read((tx) => tx.customField.findMany({ where: { owner: owner ?? undefined }, orderBy: { id: 'asc' } })),
  },
  Mutation: {
    upsertCustomFields: (_, args, context) => upsertPayload('fields', () => upsertCustomFields(context, args)),
  },
}
