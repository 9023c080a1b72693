import { queryByRef, upsertPayload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { findUsers } from './find-users.ts'
import { upsertUsers } from './upsert-users.ts'

export const userResolvers: Resolvers = {
  Query: {
    user: (_, args, { store }) => store.read((tx) => queryByRef(tx.user, args)),
    users: (_, args, context) => findUsers(context, args),
  },
  Mutation: {
    upsertUsers: (_, args, context) => upsertPayload('users', () => upsertUsers(context, args)),
  },
  Resource: {
    user: ({ userId }, _, { load }) => (userId ? load.user(userId) : null),
  },
}
