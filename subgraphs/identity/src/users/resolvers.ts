import { payload, queryByRef, requireScope, upsertPayload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { findUsers } from './find-users.ts'
import { inviteUsers } from './invite-users.ts'
import { signOutUser } from './sign-out-user.ts'
import { upsertUsers } from './upsert-users.ts'

export const userResolvers: Resolvers = {
  Query: {
    user: (_, args, { store }) => store.read((tx) => queryByRef(tx.user, args)),
    users: (_, args, context) => findUsers(context, args),
  },
  Mutation: {
    upsertUsers: (_, args, context) => upsertPayload('users', () => upsertUsers(context, args)),
    inviteUsers: (_, args, context) => payload({ users: [] }, () => inviteUsers(context, args)),
    signOutUser: (_, args, context) => payload({}, () => signOutUser(context, args)),
  },
  User: {
    __resolveReference({ id }, { principal, load }) {
      requireScope(principal, ['users:read'], 'A user')
      return load.user(id)
    },
    role: ({ roleId }, _, { load }) => (roleId ? load.role(roleId) : null),
    hasPassword: ({ personId }) => personId !== null,
    ssoIdentities: ({ id }, _, { load }) => load.ssoLinks(id),
  },
  Resource: {
    user: ({ userId }, _, { load }) => (userId ? load.user(userId) : null),
  },
  Account: {
    salesperson: ({ salespersonId }, _, { load }) => (salespersonId ? load.user(salespersonId) : null),
  },
}
