import { payload, pull, push, type PushTarget } from '@fieldgraph/platform'
import { createContext } from '../context.ts'
import { BOOKS_LOCK, type Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { bookOfflineDocument, bookOfflinePayment } from './book-offline.ts'
import { equipDevice } from './equip-device.ts'
import { SALES_OPERATIONS } from './operations.ts'
import { SALES_SOURCE } from './source.ts'

export const syncResolvers: Resolvers = {
  Query: { salesChanges: async (_, args, context) => (await pull(context, SALES_SOURCE, args)) as never },
  Mutation: {
    pushSalesChanges(_, args, context, { schema }) {
      const target: PushTarget<Tx> = {
        schema,
        logger: context.services.logger,
        lock: BOOKS_LOCK,
        storeFor: context.storeFor,
        contextFor: (principal, store) => createContext({ ...context, storeFor: () => store }, principal),
        operations: SALES_OPERATIONS,
      }
      return payload({ results: [] }, () => push(target, context.principal, args))
    },
    bookOfflineDocument: (_, args, context) => payload({}, () => bookOfflineDocument(context, args)),
    bookOfflinePayment: (_, args, context) => payload({}, () => bookOfflinePayment(context, args)),
    equipDevice: (_, args, context) => equipDevice(context, args),
  },
}
