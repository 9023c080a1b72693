import { field, findByRef, parseArguments, ref } from '@fieldgraph/platform'
import { sum, type Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { Prisma } from '../database.ts'
import type { QueryVanSettlementArgs, SettledCollections, SettledDocuments } from '../generated/resolvers.ts'
import { decimalsOf, formatAmount } from '../money/amounts.ts'
import { today } from '../money/today.ts'
import { inTime } from './in-time.ts'

export const STOCK_COLUMNS = [
  'opening',
  'loaded',
  'sold',
  'returned',
  'unloaded',
  'damaged',
  'counted',
  'closing',
] as const

export type SettledStock = { itemId: string } & Record<(typeof STOCK_COLUMNS)[number], Decimal>

/** Works back from today's levels, so it reads only the movements since that day. */
export function vanStockSql(warehouseId: string | null, date: string): Prisma.Sql {
  const onDay = (condition: string, sign = ''): Prisma.Sql =>
    Prisma.sql`round(coalesce(${Prisma.raw(sign)}sum(quantity) FILTER (WHERE date = ${date}::date AND ${Prisma.raw(condition)}), 0), 10)`
  const CARRIED = "kind IN ('RECEIPT', 'LOADING', 'UNLOADING', 'TRANSFER')"
  const without = (operator: string): Prisma.Sql =>
    Prisma.sql`round(sum(CASE WHEN date IS NULL THEN quantity WHEN date ${Prisma.raw(operator)} ${date}::date THEN -quantity ELSE 0 END), 10)`
  return Prisma.sql`
    SELECT item_id AS "itemId", ${without('>=')} AS opening, ${onDay(`${CARRIED} AND quantity > 0`)} AS loaded, ${onDay("kind IN ('SALE', 'USAGE')", '-')} AS sold,
      ${onDay("kind = 'RETURN'")} AS returned, ${onDay(`${CARRIED} AND quantity < 0`, '-')} AS unloaded, ${onDay("kind = 'DAMAGE'", '-')} AS damaged,
      ${onDay("kind = 'COUNT'")} AS counted, ${without('>')} AS closing
    FROM (
      SELECT item_id, quantity, NULL::date AS date, NULL AS kind FROM sales.stock_level WHERE warehouse_id = ${warehouseId}::uuid
      UNION ALL SELECT item_id, quantity, date, kind FROM sales.stock_movement WHERE warehouse_id = ${warehouseId}::uuid AND date >= ${date}::date AND quantity <> 0
    ) each GROUP BY 1 HAVING ${without('>')} <> 0 OR bool_or(date = ${date}::date)`
}

export interface VanSettlement {
  warehouseId: string
  date: string
  currency: string
  stock: SettledStock[]
  documents: SettledDocuments[]
  collections: SettledCollections[]
  cash: string
}

export function vanSettlement(context: Context, args: QueryVanSettlementArgs): Promise<VanSettlement | null> {
  const input = parseArguments(z.object({ warehouse: ref, date: field.date.nullish() }), args)
  return inTime(context, async (tx, { currency }) => {
    const warehouseId = (await findByRef(tx.warehouse, input.warehouse))?.id
    if (!warehouseId) return null
    const date = input.date ?? (await today(tx))
    const documents = await tx.$queryRaw<(SettledDocuments & { gross: Decimal })[]>`
      SELECT kind, payment_method AS "paymentMethod", count(*)::int, sum(round(gross * coalesce(exchange_rate, 1), ${decimalsOf(currency)}::int)) AS gross
      FROM sales.document WHERE warehouse_id = ${warehouseId}::uuid AND date = ${date}::date AND status <> 'DRAFT' GROUP BY 1, 2 ORDER BY 1, 2`
    const collections = await tx.$queryRaw<(SettledCollections & { amount: Decimal })[]>`
      SELECT method, count(*)::int, sum(amount) AS amount FROM sales.collection
      WHERE warehouse_id = ${warehouseId}::uuid AND date = ${date}::date AND status <> 'CANCELLED' GROUP BY 1 ORDER BY 1`
    return {
      warehouseId,
      date,
      currency,
      stock: await tx.$queryRaw<SettledStock[]>`${vanStockSql(warehouseId, date)} ORDER BY 1`,
      documents: documents.map((row) => ({ ...row, gross: formatAmount(row.gross, currency) })),
      collections: collections.map((row) => ({ ...row, amount: formatAmount(row.amount, currency) })),
      cash: formatAmount(
        sum(collections.filter(({ method }) => method === 'CASH').map(({ amount }) => amount)),
        currency,
      ),
    }
  })
}
