import { customFilter, field, parseArguments, ref, type Page } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { Prisma, type Site } from '../database.ts'
import type { QuerySitesArgs } from '../generated/resolvers.ts'
import { among, hasCustomValues, pointsTo } from '../lists/conditions.ts'
import { SORTS, sqlPage, type Sort } from '../lists/sql-page.ts'
import { matchesText } from '../search/word-index.ts'

export type FoundSite = Site & { distanceKm?: number }

const EARTH_RADIUS_KM = 6371
const KM_PER_DEGREE = (EARTH_RADIUS_KM * Math.PI) / 180

const schema = z.object({
  filter: field.filter({
    ids: field.onlyIds,
    text: field.text(),
    account: ref,
    customFields: customFilter,
    near: z.object({ geocode: field.geocode, radiusKm: field.withDefault(z.number().positive().max(20_100), 10) }),
  }),
})

function distanceFrom({ latitude, longitude }: z.output<typeof field.geocode>): Sort {
  const key = Prisma.sql`(${2 * EARTH_RADIUS_KM}::float8 * asin(least(1, sqrt(
    sind((latitude - ${latitude}::float8) / 2) ^ 2
    + cosd(latitude) * cosd(${latitude}::float8) * sind((longitude - ${longitude}::float8) / 2) ^ 2))))`
  return { name: `from ${latitude} ${longitude}`, key, type: 'float8' }
}

export async function findSites({ store }: Context, args: QuerySitesArgs): Promise<Page<FoundSite>> {
  const { near, ...filter } = parseArguments(schema, args).filter
  const distance = near && distanceFrom(near.geocode)
  const sort = (args.sort && SORTS[args.sort]) ?? distance ?? SORTS.CREATED
  const [south, north] = [-1, 1].map((side) => near && near.geocode.latitude + (side * near.radiusKm) / KM_PER_DEGREE)
  const page = await sqlPage(args, {
    store,
    table: 'site',
    model: (tx) => tx.site,
    sort,
    where: async (tx) => [
      near &&
        Prisma.sql`latitude BETWEEN ${south}::float8 AND ${north}::float8 AND ${distance!.key} <= ${near.radiusKm}::float8`,
      among(filter.ids),
      await pointsTo('account_id', tx.account, filter.account),
      await matchesText(tx, 'site', filter.text),
      await hasCustomValues(tx, 'SITE', filter.customFields),
    ],
  })
  return sort === distance
    ? { ...page, nodes: page.nodes.map((site) => ({ ...site, distanceKm: Number(site.sortKey) })) }
    : page
}
