import { queryByRef, upsertPayload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { endOf, startOf } from '../places/geocode.ts'
import { findResources } from './find-resources.ts'
import { upsertResources } from './upsert-resources.ts'

export const resourceResolvers: Resolvers = {
  Query: {
    resource: (_, args, { store }) => store.read((tx) => queryByRef(tx.resource, args)),
    resources: (_, args, context) => findResources(context, args),
  },
  Mutation: {
    upsertResources: (_, args, context) => upsertPayload('resources', () => upsertResources(context, args)),
  },
  Resource: {
    __resolveReference: ({ id }, { load }) => load.resource(id),
    start: startOf,
    end: endOf,
  },
}
