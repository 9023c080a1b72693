import { customShape, IN_BULK, keysOf, listed, refsTo, upsertOutcomes } from '@fieldgraph/platform'
import { findItems } from '../items/find-items.ts'
import { upsertItems } from '../items/upsert-items.ts'
import { fieldsOf, type SalesTransfer } from './fields.ts'

export const itemTransfer: SalesTransfer = {
  exportScope: 'items:read',
  layout: async (tx) => ({
    element: 'Item',
    fields: { ...fieldsOf('ItemInput'), customFields: await customShape(tx, 'ITEM') },
    aliases: { itemNumber: 'externalId', sku: 'externalId', ean: 'barcode', gtin: 'barcode', vat: 'vatRate' },
  }),
  waits: ({ components, catalogueItem }) => Boolean((components as unknown[] | null)?.length || catalogueItem),
  write: async ({ context, changes }, items) =>
    upsertOutcomes(items, await upsertItems(context, { items, ...IN_BULK }), changes),
  filter: () => fieldsOf('ItemFilter'),
  async *read({ tx, context }, filter, since) {
    const pages = listed(tx, { log: 'sales', since, entity: 'Item' }, (page, only) =>
      findItems(context, { ...page, filter: { ...filter, ...only } }),
    )
    for await (const rows of pages) {
      const item = await refsTo(
        tx.item,
        rows.flatMap(({ catalogueItemId, components }) => [catalogueItemId, ...components.map(({ itemId }) => itemId)]),
      )
      yield rows.map((row) => ({
        ...row,
        ...keysOf(row),
        catalogueItem: item(row.catalogueItemId),
        components: row.components.map(({ itemId, quantity }) => ({ item: item(itemId), quantity })),
      }))
    }
  },
}
