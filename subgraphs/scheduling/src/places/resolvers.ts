import { payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { loadPostalCodes } from './load-postal-codes.ts'

export const placeResolvers: Resolvers = {
  Mutation: {
    loadPostalCodes: (_, args, context) =>
      payload({ loadedCount: 0, locatedCount: 0 }, () => loadPostalCodes(context, args)),
  },
}
