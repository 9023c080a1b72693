import { payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { receiveStock } from './receive-stock.ts'

export const stockResolvers: Resolvers = {
  Mutation: { receiveStock: (_, args, context) => payload({ items: [] }, () => receiveStock(context, args)) },
}
