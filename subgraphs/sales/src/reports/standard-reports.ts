import { notFound, parseInput, Refusal, type Findable, type Identified, findByRefs } from '@fieldgraph/platform'
import { z } from 'zod'
import { Prisma, type ReportFilter } from '../database.ts'
import { inPeriod } from '../lists/conditions.ts'
import { today } from '../money/today.ts'
import { ageingSql, bucketEnds, bucketsOf } from './ageing.ts'
import { defineReport, type Definition } from './define-report.ts'
import type { Column, Parameter, Report } from './report.ts'
import { STOCK_COLUMNS, vanStockSql } from './van-settlement.ts'

const asking = (field: string, operator: ReportFilter['operator'] = 'EQUALS', parameter = field): ReportFilter => ({
  field,
  operator,
  parameter,
  value: null,
})
const PERIOD = [asking('date', 'AT_LEAST', 'from'), asking('date', 'AT_MOST', 'to')]

function over(
  key: string,
  name: string,
  definition: Pick<Definition, 'dataSet' | 'filters' | 'groups' | 'measures'>,
): Report {
  const parameters = definition.filters.flatMap(({ parameter }) =>
    parameter ? { name: parameter, required: false, defaultValue: null } : [],
  )
  return defineReport(key, { ...definition, name, description: null, parameters }, [], false)
}

const salesBy = (what: string, groups: string[]): Report =>
  over(`sales-by-${what}`, `Sales by ${what}`, {
    dataSet: 'sales',
    groups,
    filters: [...PERIOD, asking('account'), asking('item')],
    measures: ['quantity', 'discount', 'net', 'vat', 'gross', 'documents'],
  })

const columns = (type: Column['type'], ...names: string[]): Column[] => names.map((name) => ({ name, type }))
const parameter = (
  name: string,
  type: Column['type'],
  required = false,
  defaultValue: string | null = null,
): Parameter => ({ name, type, required, defaultValue })

/** A parameter names a row by its key, or else by its id. */
async function idFor(table: Findable<Identified>, name: string, key: string): Promise<string> {
  const find = await findByRefs(table, [{ externalId: key, id: key }])
  const row = find({ externalId: key }) ?? find({ id: key })
  if (!row) throw new Refusal([notFound(name, { externalId: key }, ['parameters', name])])
  return row.id
}

const OWN = { description: null, isSaved: false }

const ledger: Report = {
  ...OWN,
  key: 'account-ledger',
  name: 'Account ledger',
  parameters: [parameter('account', 'TEXT', true), parameter('from', 'DATE'), parameter('to', 'DATE')],
  async query(tx, { account, from, to }) {
    const id = await idFor(tx.account, 'account', account!)
    return {
      columns: [
        ...columns('DATE', 'date'),
        ...columns('TEXT', 'number'),
        ...columns('DATE', 'dueDate'),
        ...columns('MONEY', 'amount', 'balance'),
      ],
      sql: Prisma.sql`
        SELECT date, number, due_date, amount, sum(coalesce(amount, opening)) OVER (ORDER BY date NULLS FIRST, id) AS balance FROM (
          SELECT entry.id, entry.date, coalesce(document.number, collection.number, entry.reference) AS number, entry.due_date, entry.amount, 0 AS opening
          FROM sales.ledger_entry entry LEFT JOIN sales.document ON document.id = entry.document_id LEFT JOIN sales.collection ON collection.id = collection_id
          WHERE entry.account_id = ${id}::uuid AND ${inPeriod('entry.date', { from, to })}
          UNION ALL SELECT NULL, NULL, 'Opening balance', NULL, NULL, coalesce(sum(amount), 0) FROM sales.ledger_entry WHERE account_id = ${id}::uuid AND date < ${from ?? null}::date
        ) each ORDER BY date NULLS FIRST, id`,
    }
  },
}

const ageing: Report = {
  ...OWN,
  key: 'ageing',
  name: 'Ageing',
  parameters: [
    parameter('asOf', 'DATE'),
    parameter('buckets', 'TEXT', false, '30,60,90'),
    parameter('account', 'TEXT'),
  ],
  async query(tx, { asOf, buckets, account }) {
    const ends = parseInput(z.object({ parameters: z.object({ buckets: bucketEnds }) }), {
      parameters: { buckets: buckets!.split(',').map(Number) },
    }).parameters.buckets
    const labels = bucketsOf(ends).map(({ label }) => label)
    const rows = ageingSql(
      asOf ?? (await today(tx)),
      ends,
      account !== undefined && Prisma.sql`account_id = ${await idFor(tx.account, 'account', account)}::uuid`,
    )
    return {
      columns: [...columns('TEXT', 'account', 'accountName'), ...columns('MONEY', ...labels, 'balance')],
      sql: Prisma.sql`
        SELECT external_id, name, ${Prisma.raw(labels.map((_, index) => `amounts[${index + 1}] AS b${index}`).join(', '))}, balance
        FROM (${rows}) each JOIN sales.account ON id = "accountId" ORDER BY name, id`,
    }
  },
}

const vanStock: Report = {
  ...OWN,
  key: 'van-stock',
  name: "A van's stock on a day",
  parameters: [parameter('warehouse', 'TEXT', true), parameter('date', 'DATE')],
  query: async (tx, { warehouse, date }) => ({
    columns: [...columns('TEXT', 'item', 'itemName'), ...columns('NUMBER', ...STOCK_COLUMNS)],
    sql: Prisma.sql`
      SELECT external_id, name, ${Prisma.raw(STOCK_COLUMNS.join(', '))}
      FROM (${vanStockSql(await idFor(tx.warehouse, 'warehouse', warehouse!), date ?? (await today(tx)))}) each JOIN sales.item ON id = "itemId" ORDER BY name, id`,
  }),
}

export const STANDARD_REPORTS: Report[] = [
  ledger,
  ageing,
  over('open-notes', 'Open notes', {
    dataSet: 'collections',
    filters: [{ ...asking('status'), parameter: null, value: 'PENDING' }, asking('account')],
    groups: ['chequeDueDate', 'number', 'accountName', 'bank', 'reference'],
    measures: ['amount'],
  }),
  over('stock-availability', 'Stock availability', {
    dataSet: 'stock',
    filters: [asking('warehouse'), asking('item')],
    groups: ['warehouseName', 'item', 'itemName', 'colour', 'size', 'lot', 'expiresOn'],
    measures: ['onHand', 'reserved'],
  }),
  over('item-sales-history', 'Item sales history', {
    dataSet: 'sales',
    filters: [asking('item'), asking('account'), ...PERIOD],
    groups: ['date', 'number', 'accountName', 'item', 'itemName'],
    measures: ['quantity', 'discount', 'net'],
  }),
  salesBy('month', ['month']),
  salesBy('salesperson', ['salesperson']),
  salesBy('account', ['account', 'accountName']),
  salesBy('item', ['item', 'itemName']),
  vanStock,
  over('van-collections', "A van's collections", {
    dataSet: 'collections',
    filters: [
      asking('warehouse'),
      asking('date'),
      { ...asking('status', 'NOT_EQUALS'), parameter: null, value: 'CANCELLED' },
    ],
    groups: ['date', 'warehouseName', 'method'],
    measures: ['count', 'amount'],
  }),
]
