import { field, loadPage, parseArguments, ref, type Page } from '@fieldgraph/platform'
import type { Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { Prisma } from '../database.ts'
import type { QueryStockAvailabilityArgs } from '../generated/resolvers.ts'
import { pointsTo } from '../lists/conditions.ts'
import { allOf, equalities } from '../lists/sql-page.ts'
import { inTime } from './in-time.ts'

export interface Availability {
  itemId: string
  warehouseId: string
  colour: string | null
  size: string | null
  onHand: Decimal
  reserved: Decimal
  available: Decimal
  lots: { lot: string; expiresOn: string | null; onHand: string }[]
}

const text = field.text()
const schema = z.object({ filter: field.filter({ item: ref, warehouse: ref, colour: text, size: text, lot: text }) })

export function stockAvailability(context: Context, args: QueryStockAvailabilityArgs): Promise<Page<Availability>> {
  const { item, warehouse, colour, size, lot } = parseArguments(schema, args).filter
  return inTime(context, async (tx) => {
    const conditions = [
      await pointsTo('level.item_id', tx.item, item),
      await pointsTo('warehouse_id', tx.warehouse, warehouse),
      ...equalities({ colour, size }),
    ]
    const shelves = (more?: Prisma.Sql): Prisma.Sql => Prisma.sql`
      SELECT level.item_id AS "itemId", warehouse_id AS "warehouseId", nullif(colour, '') AS colour, nullif(size, '') AS size,
        round(sum(quantity), 10) AS "onHand", round(sum(reserved), 10) AS reserved, round(sum(quantity - reserved), 10) AS available,
        coalesce(jsonb_agg(jsonb_build_object('lot', code, 'expiresOn', expires_on, 'onHand', trim_scale(round(quantity, 10))::text) ORDER BY expires_on, code)
          FILTER (WHERE code = coalesce(${lot ?? null}::text, code)), '[]') AS lots
      FROM sales.stock_level level LEFT JOIN sales.lot ON lot.item_id = level.item_id AND code = level.lot
      WHERE (round(quantity, 10) <> 0 OR round(reserved, 10) <> 0) AND ${allOf([...conditions, more])}
      GROUP BY level.item_id, warehouse_id, level.colour, level.size HAVING ${lot === undefined ? Prisma.sql`true` : Prisma.sql`bool_or(code = ${lot})`}`
    const [total] = await tx.$queryRaw<{ count: number }[]>`SELECT count(*)::int FROM (${shelves()}) each`
    return loadPage(args, {
      name: 'availability',
      key: z.tuple([z.uuid(), z.uuid(), text, text]),
      keyOf: (row: Availability) => [row.itemId, row.warehouseId, row.colour ?? '', row.size ?? ''],
      count: async () => total!.count,
      load: (after, take) => tx.$queryRaw<Availability[]>`
        ${shelves(after && Prisma.sql`(level.item_id, warehouse_id, colour, size) > (${after[0]}::uuid, ${after[1]}::uuid, ${after[2]}, ${after[3]})`)}
        ORDER BY 1, 2, level.colour, level.size LIMIT ${take}`,
    })
  })
}
