import { payload, pull, push, type PushTarget } from '@fieldgraph/platform'
import { createContext } from '../context.ts'
import { SCHEDULE_LOCK, type Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { SCHEDULING_OPERATIONS } from './operations.ts'
import { SCHEDULING_SOURCE } from './source.ts'

export const syncResolvers: Resolvers = {
  Query: { schedulingChanges: async (_, args, context) => (await pull(context, SCHEDULING_SOURCE, args)) as never },
  Mutation: {
    pushSchedulingChanges(_, args, context, { schema }) {
      const target: PushTarget<Tx> = {
        schema,
        logger: context.services.logger,
        lock: SCHEDULE_LOCK,
        storeFor: context.storeFor,
        contextFor: (principal, store) => createContext({ ...context, storeFor: () => store }, principal),
        operations: SCHEDULING_OPERATIONS,
      }
      return payload({ results: [] }, () => push(target, context.principal, args))
    },
  },
}
