import { customFilter, field, parseArguments, ref, type Page } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Item } from '../database.ts'
import type { QueryItemsArgs } from '../generated/resolvers.ts'
import { among, hasCustomValues, pointsTo } from '../lists/conditions.ts'
import { equalities, SORTS, sqlPage } from '../lists/sql-page.ts'
import { matchesText } from '../search/word-index.ts'

const label = field.text()
const schema = z.object({
  filter: field.filter({
    ids: field.onlyIds,
    text: label,
    active: z.boolean(),
    family: label,
    group: label,
    category: label,
    subcategory: label,
    isCatalogue: z.boolean(),
    catalogueItem: ref,
    customFields: customFilter,
  }),
})

export function findItems({ store }: Context, args: QueryItemsArgs): Promise<Page<Item>> {
  const { ids, text, isCatalogue, catalogueItem, customFields, ...columns } = parseArguments(schema, args).filter
  return sqlPage(args, {
    store,
    table: 'item',
    model: (tx) => tx.item,
    sort: SORTS[args.sort ?? 'CREATED'],
    where: async (tx) => [
      among(ids),
      ...equalities({ ...columns, is_catalogue: isCatalogue }),
      await pointsTo('catalogue_item_id', tx.item, catalogueItem),
      await matchesText(tx, 'item', text),
      await hasCustomValues(tx, 'ITEM', customFields),
    ],
  })
}
