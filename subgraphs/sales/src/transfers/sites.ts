import { customShape, IN_BULK, keysOf, listed, refsTo, upsertOutcomes } from '@fieldgraph/platform'
import type { Site, Tx } from '../database.ts'
import { findSites } from '../sites/find-sites.ts'
import { upsertSites } from '../sites/upsert-sites.ts'
import { completeAddresses } from './accounts.ts'
import { fieldsOf, type SalesTransfer } from './fields.ts'

export async function sitesAsInput(tx: Tx, sites: Site[]): Promise<object[]> {
  const account = await refsTo(
    tx.account,
    sites.map(({ accountId }) => accountId),
  )
  return sites.map(({ latitude, longitude, ...site }) => {
    const { id, externalId } = account(site.accountId)!
    return {
      ...site,
      ...keysOf(site),
      account: { id, externalId },
      geocode: latitude === null ? null : { latitude, longitude },
    }
  })
}

export const siteTransfer: SalesTransfer = {
  exportScope: 'accounts:read',
  layout: async (tx) => ({
    element: 'Site',
    fields: { ...fieldsOf('SiteInput'), customFields: await customShape(tx, 'SITE') },
    aliases: { siteNumber: 'externalId' },
  }),
  async write({ tx, context, changes }, sites) {
    await completeAddresses(tx.site, sites)
    return upsertOutcomes(sites, await upsertSites(context, { sites, ...IN_BULK }), changes)
  },
  filter: () => fieldsOf('SiteFilter'),
  async *read({ tx, context }, filter, since) {
    const pages = listed(tx, { log: 'sales', since, entity: 'Site' }, (page, only) =>
      findSites(context, { ...page, filter: { ...filter, ...only } }),
    )
    for await (const sites of pages) yield sitesAsInput(tx, sites)
  },
}
