import { queryByRef, upsertPayload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { findSites } from './find-sites.ts'
import { upsertSites } from './upsert-sites.ts'

export const siteResolvers: Resolvers = {
  Query: {
    site: (_, args, { store }) => store.read((tx) => queryByRef(tx.site, args)),
    sites: (_, args, context) => findSites(context, args),
  },
  Mutation: { upsertSites: (_, args, context) => upsertPayload('sites', () => upsertSites(context, args)) },
  Account: { sites: ({ id }, _, { load }) => load.sitesOf(id) },
  Task: { site: (task, _, { load }) => load.siteByExternalId((task as { siteNumber?: string | null }).siteNumber) },
  Site: {
    account: ({ accountId }, _, { load }) => load.account(accountId),
    geocode: ({ latitude, longitude }) => (latitude === null ? null : { latitude, longitude: longitude! }),
  },
}
