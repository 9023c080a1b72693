import { COMMON_SORTS, payload, queryByRef, tablePage, upsertPayload } from '@fieldgraph/platform'
import type { SsoProvider, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { ssoRedirectUri } from './discover.ts'
import { linkSsoIdentity } from './link-sso-identity.ts'
import { upsertSsoProviders } from './upsert-sso-providers.ts'

export const ssoResolvers: Resolvers = {
  Query: {
    ssoProvider: (_, args, { store }) => store.read((tx) => queryByRef(tx.ssoProvider, args)),
    ssoProviders: (_, args, { store }) =>
      tablePage<Tx, SsoProvider>(args, { store, table: (tx) => tx.ssoProvider, where: {}, sort: COMMON_SORTS.CREATED }),
  },
  Mutation: {
    upsertSsoProviders: (_, args, context) => upsertPayload('providers', () => upsertSsoProviders(context, args)),
    linkSsoIdentity: (_, args, context) => payload({}, () => linkSsoIdentity(context, args)),
  },
  SsoProvider: { redirectUri: (_, __, { realm }) => ssoRedirectUri(realm) },
}
