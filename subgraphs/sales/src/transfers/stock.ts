import {
  decimal,
  fetchExported,
  indexByRef,
  withoutRefused,
  writeGroups,
  type Input,
  type Outcome,
} from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import { Prisma } from '../database.ts'
import type { CountStockInput } from '../generated/resolvers.ts'
import { allOf } from '../lists/sql-page.ts'
import { countStock } from '../stock/change-stock.ts'
import { fieldsOf, keyFrom, partOf, type SalesTransfer } from './fields.ts'
import { fromChanges, matching, refOf } from './sql.ts'

const REF = { kind: 'ref' } as const

/** A file states levels, so it is booked as a count. Another system's level may be below zero. */
async function count(context: Context, rows: Input[]): Promise<Outcome[]> {
  const input = { warehouse: rows[0]!.warehouse, lines: rows, note: 'Import' } as unknown as CountStockInput
  const { items, movements } = await countStock(context, { input }, decimal())
  const find = indexByRef(items)
  const moved = new Set(movements.map(({ itemId, colour, size, lot }) => keyFrom(itemId, colour, size, lot)))
  return input.lines.map(({ item, colour, size, lot }) =>
    moved.has(keyFrom(find(item)?.id, colour, size, lot))
      ? { action: 'CHANGED', fields: ['quantity'] }
      : { action: 'UNCHANGED' },
  )
}

export const stockTransfer: SalesTransfer = {
  exportScope: 'items:read',
  layout: () => ({
    element: 'Stock',
    fields: { warehouse: REF, ...fieldsOf('StockLineInput') },
    aliases: { sku: 'item', stock: 'quantity', qty: 'quantity', batch: 'lot' },
  }),
  keyOf: ({ warehouse, item, colour, size, lot }) => keyFrom(warehouse ?? 'main', item, colour, size, lot),
  write: (sitting, inputs) =>
    writeGroups(
      inputs,
      ({ warehouse }) => partOf(warehouse),
      (group) => withoutRefused(sitting, group, (rows) => count(sitting.context, rows)),
    ),
  filter: () => ({ warehouse: REF, item: REF }),
  async *read({ tx }, filter, since) {
    const changed =
      since !== undefined &&
      Prisma.sql`(level.item_id::text, warehouse_id::text) IN (SELECT state ->> 'itemId', state ->> 'warehouseId' ${fromChanges('StockMovement', since)})`
    // A reservation has a row of its own, without the lot or the variant that stock of such an item needs.
    await tx.$executeRaw`
      DECLARE exported NO SCROLL CURSOR FOR
      SELECT ${refOf('warehouse')} AS warehouse, ${refOf('item')} AS item, trim_scale(round(quantity, 10)) AS quantity, item.unit,
        nullif(colour, '') AS colour, nullif(size, '') AS size, nullif(level.lot, '') AS lot, expires_on AS "expiresOn"
      FROM sales.stock_level level JOIN sales.item ON item.id = level.item_id JOIN sales.warehouse ON warehouse.id = warehouse_id
        LEFT JOIN sales.lot ON (lot.item_id, lot.code) = (level.item_id, level.lot)
      WHERE ${allOf([await matching(filter, { warehouse: tx.warehouse, item: tx.item }), changed])}
        AND (quantity <> 0 OR (tracks_stock AND tracks_lots = (level.lot <> '')
          AND (colour = ANY (colours) OR (colour = '' AND colours = '{}')) AND (size = ANY (sizes) OR (size = '' AND sizes = '{}'))))
      ORDER BY warehouse.id, item.id, colour, size, level.lot`
    yield* fetchExported<object>(tx)
  },
}
