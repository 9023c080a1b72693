import { customFilter, field, parseArguments, storableIds, type Page } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { Prisma, type Account } from '../database.ts'
import type { QueryAccountsArgs } from '../generated/resolvers.ts'
import { among, hasCustomValues } from '../lists/conditions.ts'
import { equalities, SORTS, sqlPage } from '../lists/sql-page.ts'
import { matchesText } from '../search/word-index.ts'

const text = field.text()
const schema = z.object({
  filter: field.filter({
    ids: field.onlyIds,
    text,
    active: z.boolean(),
    priceZone: text,
    pricingGroup: text,
    salespersonId: text,
    customFields: customFilter,
  }),
})

export function findAccounts({ store }: Context, args: QueryAccountsArgs): Promise<Page<Account>> {
  const { filter } = parseArguments(schema, args)
  return sqlPage(args, {
    store,
    table: 'account',
    model: (tx) => tx.account,
    sort: SORTS[args.sort ?? 'CREATED'],
    where: async (tx) => [
      among(filter.ids),
      ...equalities({ active: filter.active, price_zone: filter.priceZone, pricing_group: filter.pricingGroup }),
      filter.salespersonId !== undefined &&
        Prisma.sql`salesperson_id = ANY(${storableIds([filter.salespersonId])}::uuid[])`,
      await matchesText(tx, 'account', filter.text),
      await hasCustomValues(tx, 'ACCOUNT', filter.customFields),
    ],
  })
}
