import { asQuery } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { plannedItemFilters } from './filter-items.ts'

export const filterResolvers: Resolvers = {
  Query: { plannedItemFilters: (_, args, context) => asQuery(() => plannedItemFilters(context, args)) },
}
