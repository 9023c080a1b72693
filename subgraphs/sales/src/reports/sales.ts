import { field, isoDate, loadPage, parseArguments, ref, type Page } from '@fieldgraph/platform'
import { round, type Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { Prisma, type Tx } from '../database.ts'
import { percentOff } from '../documents/discounts.ts'
import type { QueryItemSalesHistoryArgs, QuerySalesArgs, SalesGrouping, SalesRow } from '../generated/resolvers.ts'
import { shown } from '../items/units.ts'
import { inPeriod, pointsTo } from '../lists/conditions.ts'
import { allOf } from '../lists/sql-page.ts'
import { decimalsOf, formatAmount } from '../money/amounts.ts'
import { queryOf } from './define-report.ts'
import { inTime } from './in-time.ts'

const schema = z
  .object({ account: ref.nullish(), item: ref.nullish(), from: field.date.nullish(), to: field.date.nullish() })
  .superRefine(field.inOrder)

async function scopeOf(tx: Tx, args: object): Promise<Prisma.Sql> {
  const { account, item, ...period } = parseArguments(schema, args)
  return allOf([
    inPeriod('document.date', period),
    await pointsTo('document.account_id', tx.account, account),
    await pointsTo('line.item_id', tx.item, item),
  ])
}

/** The field that is the key, and the one that is its name. */
const GROUPS: Record<SalesGrouping, [string, string?]> = {
  DAY: ['date'],
  WEEK: ['week'],
  MONTH: ['month'],
  QUARTER: ['quarter'],
  YEAR: ['year'],
  SALESPERSON: ['salesperson'],
  ACCOUNT: ['account', 'accountName'],
  ITEM: ['item', 'itemName'],
  FAMILY: ['family'],
  GROUP: ['group'],
  CATEGORY: ['category'],
  SUBCATEGORY: ['subcategory'],
}

export function sales(context: Context, args: QuerySalesArgs): Promise<Page<SalesRow>> {
  const [key, name = key] = GROUPS[args.by]
  const definition = {
    name: '',
    description: null,
    dataSet: 'sales',
    filters: [],
    parameters: [],
    groups: [key, name],
    measures: ['net', 'vat', 'discount', 'quantity', 'documents'],
  }
  return inTime(context, async (tx, { currency }) => {
    const { sql } = queryOf(definition, [], {}, await scopeOf(tx, args))
    const show = (amount: Decimal): string => formatAmount(round(amount, decimalsOf(currency)), currency)
    let count = 0
    return loadPage<SalesRow, string>(args, {
      name: `sales ${key}`,
      key: field.text(),
      keyOf: (row) => row.key ?? '',
      count: async () => count,
      async load(after, take) {
        type Row = { key: string | null; name: string | null; count: number; c6: bigint } & Record<
          'c2' | 'c3' | 'c4' | 'c5',
          Decimal
        >
        const rows = await tx.$queryRaw<Row[]>`
          SELECT * FROM (SELECT c0::text AS key, c1::text AS name, c2, c3, c4, c5, c6, (count(*) OVER ())::int FROM (${sql}) sums) each
          WHERE ${allOf([after !== undefined && Prisma.sql`key > ${after}`])} ORDER BY key NULLS FIRST LIMIT ${take}`
        count = rows[0]?.count ?? 0
        return rows.map((row) => ({
          key: row.key,
          name: row.name,
          net: show(row.c2),
          vat: show(row.c3),
          discount: show(row.c4),
          quantity: shown(row.c5),
          documentCount: Number(row.c6),
        }))
      },
    })
  })
}

export interface ItemSale {
  documentId: string
  accountId: string
  position: number
  date: Date
  quantity: Decimal
  unit: string
  price: Decimal
  currency: string
  discountPercent: Decimal
  net: string
}

/** Newest first. */
export function itemSalesHistory(context: Context, args: QueryItemSalesHistoryArgs): Promise<Page<ItemSale>> {
  return inTime(context, async (tx) => {
    const lines = Prisma.sql`
      sales.document_line line JOIN sales.document ON document.id = line.document_id, LATERAL (SELECT CASE kind WHEN 'INVOICE' THEN 1 ELSE -1 END AS sign) each
      WHERE kind IN ('INVOICE', 'CREDIT_NOTE') AND status = 'ISSUED' AND cancels_id IS NULL AND ${await scopeOf(tx, args)}`
    const [total] = await tx.$queryRaw<{ count: number }[]>`SELECT count(*)::int FROM ${lines}`
    return loadPage(args, {
      name: 'history',
      key: z.tuple([field.date, z.uuid(), z.int32()]),
      keyOf: ({ date, documentId, position }: ItemSale) => [isoDate(date), documentId, position],
      count: async () => total!.count,
      async load(after, take) {
        const rows = await tx.$queryRaw<(Omit<ItemSale, 'net'> & Record<'net' | 'listValue' | 'value', Decimal>)[]>`
          SELECT date, document_id AS "documentId", position, account_id AS "accountId", quantity * sign AS quantity, unit, round(price / price_per, 10) AS price,
            currency, line.net * sign AS net, list_value AS "listValue", value
          FROM ${lines} AND ${allOf([after && Prisma.sql`(date, document_id, position) < (${after[0]}::date, ${after[1]}::uuid, ${after[2]}::int)`])}
          ORDER BY 1 DESC, 2 DESC, 3 DESC LIMIT ${take}`
        return rows.map((row) => ({
          ...row,
          net: formatAmount(row.net, row.currency),
          discountPercent: percentOff(row.listValue, row.value),
        }))
      },
    })
  })
}
