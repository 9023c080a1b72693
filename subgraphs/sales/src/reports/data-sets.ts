import { Prisma, type CustomField, type CustomOwner } from '../database.ts'
import type { ReportValueType } from '../generated/resolvers.ts'

export interface Field {
  sql: Prisma.Sql
  type: ReportValueType
}

/** Each text here is the project's own. Nothing that a user sends is ever written into SQL. */
export interface DataSet {
  description: string
  from: string
  fields: Record<string, [sql: string, type?: ReportValueType]>
  measures: Record<string, [sql: string, type: ReportValueType]>
  /** By the prefix of their names: whose custom fields it has, and in which column. */
  custom: Record<string, [CustomOwner, string]>
}

type Fields = DataSet['fields']

const calendar = (date: string): Fields => ({
  date: [date, 'DATE'],
  week: [`to_char(${date}, 'IYYY-"W"IW')`],
  month: [`to_char(${date}, 'YYYY-MM')`],
  quarter: [`to_char(${date}, 'YYYY-"Q"Q')`],
  year: [`to_char(${date}, 'YYYY')`],
})

/** A join that PostgreSQL drops where no column of it is used. */
const join = (table: string, owner: string, column = `${table}_id`): string =>
  `LEFT JOIN sales.${table} ON ${table}.company_id = ${owner}.company_id AND ${table}.id = ${owner}.${column}`

const ACCOUNT: Fields = {
  account: ['account.external_id'],
  accountName: ['account.name'],
  pricingGroup: ['account.pricing_group'],
  priceZone: ['account.price_zone'],
  city: ["account.address ->> 'city'"],
}
const hierarchy = (table: string): Fields =>
  Object.fromEntries(['family', 'group', 'category', 'subcategory'].map((level) => [level, [`${table}."${level}"`]]))
const ITEM: Fields = {
  item: ['coalesce(item.external_id, item.id::text)'],
  itemName: ['item.name'],
  unit: ['item.unit'],
}
const WAREHOUSE: Fields = {
  warehouse: ['coalesce(warehouse.external_id, warehouse.id::text)'],
  warehouseName: ['warehouse.name'],
}
const DOCUMENT: Fields = {
  ...calendar('document.date'),
  number: ['document.number'],
  kind: ['document.kind'],
  status: ['document.status'],
  paymentMethod: ['document.payment_method'],
  salesperson: ['document.salesperson_id::text'],
  site: ['site.name'],
  ...ACCOUNT,
  ...WAREHOUSE,
}
const DOCUMENT_JOINS = ['account', 'site', 'warehouse'].map((table) => join(table, 'document')).join(' ')
const OF_ACCOUNT: DataSet['custom'] = { account: ['ACCOUNT', 'account.custom_fields'] }
const OF_ITEM: DataSet['custom'] = { item: ['ITEM', 'item.custom_fields'] }
const OF_DOCUMENT: DataSet['custom'] = {
  ...OF_ACCOUNT,
  site: ['SITE', 'site.custom_fields'],
  document: ['DOCUMENT', 'document.custom_fields'],
}

const SIGN = "CASE document.kind WHEN 'CREDIT_NOTE' THEN -1 ELSE 1 END"
const inBooks = (amount: string): [string, ReportValueType] => [
  `sum((${amount}) * ${SIGN} * coalesce(document.exchange_rate, 1))`,
  'MONEY',
]
const COUNT: [string, ReportValueType] = ['count(*)', 'NUMBER']

const shelf = (table: string): Fields => ({
  ...WAREHOUSE,
  ...ITEM,
  ...hierarchy('item'),
  ...Object.fromEntries(['colour', 'size', 'lot'].map((name) => [name, [`nullif(${table}.${name}, '')`]])),
})

export const DATA_SETS: Record<string, DataSet> = {
  sales: {
    description:
      'The lines of invoices, less those of credit notes. Allowances and charges are a line without an item.',
    from: `sales.document ${DOCUMENT_JOINS} CROSS JOIN LATERAL (
        SELECT company_id, item_id, family, "group", category, subcategory, custom_fields, net, vat,
          CASE WHEN item_id IS NULL OR (granted_by ->> 'isComponent')::boolean THEN 0 ELSE quantity * unit_factor END AS quantity,
          (list_value - value) / CASE WHEN document.prices_include_vat THEN 1 + vat_rate / 100 ELSE 1 END AS discount
        FROM sales.document_line WHERE document_id = document.id
        UNION ALL SELECT document.company_id, NULL, NULL, NULL, NULL, NULL, '{}', document.net - document.lines_total,
          document.vat - (SELECT sum(vat) FROM sales.document_line WHERE document_id = document.id), 0, document.allowances_total
        WHERE document.allowances <> '[]' OR document.charges <> '[]'
      ) line ${join('item', 'line')} WHERE document.kind IN ('INVOICE', 'CREDIT_NOTE') AND document.status <> 'DRAFT'`,
    fields: { ...DOCUMENT, ...ITEM, ...hierarchy('line') },
    measures: {
      net: inBooks('line.net'),
      vat: inBooks('line.vat'),
      gross: inBooks('line.net + line.vat'),
      discount: inBooks('line.discount'),
      quantity: [`sum(line.quantity * ${SIGN})`, 'NUMBER'],
      documents: ['count(DISTINCT document.id)', 'NUMBER'],
    },
    custom: { ...OF_DOCUMENT, ...OF_ITEM, line: ['DOCUMENT_LINE', 'line.custom_fields'] },
  },
  documents: {
    description: 'Issued documents of every kind, and their cancellations. Credit notes count negative.',
    from: `sales.document ${DOCUMENT_JOINS} WHERE document.status <> 'DRAFT'`,
    fields: DOCUMENT,
    measures: {
      net: inBooks('document.net'),
      vat: inBooks('document.vat'),
      gross: inBooks('document.gross'),
      count: COUNT,
    },
    custom: OF_DOCUMENT,
  },
  ledger: {
    description: 'All that is booked to accounts. A positive amount is owed.',
    from: `sales.ledger_entry entry ${join('account', 'entry')} ${join('document', 'entry')} ${join('collection', 'entry')} ${join('open_item', 'entry', 'id')} WHERE true`,
    fields: {
      ...calendar('entry.date'),
      dueDate: ['entry.due_date', 'DATE'],
      number: ['coalesce(document.number, collection.number)'],
      isOpen: ['open_item.id IS NOT NULL', 'BOOLEAN'],
      salesperson: ['account.salesperson_id::text'],
      ...ACCOUNT,
    },
    measures: { amount: ['sum(entry.amount)', 'MONEY'], open: ['sum(open_item.amount)', 'MONEY'], count: COUNT },
    custom: OF_ACCOUNT,
  },
  collections: {
    description: 'Payments and refunds, whatever their status.',
    from: `sales.collection ${join('account', 'collection')} ${join('warehouse', 'collection')} WHERE true`,
    fields: {
      ...calendar('collection.date'),
      number: ['collection.number'],
      method: ['collection.method'],
      status: ['collection.status'],
      reference: ['collection.reference'],
      bank: ['collection.bank'],
      chequeDueDate: ['collection.cheque_due_date', 'DATE'],
      user: ['collection.user_id::text'],
      ...ACCOUNT,
      ...WAREHOUSE,
    },
    measures: { amount: ['sum(collection.amount)', 'MONEY'], count: COUNT },
    custom: OF_ACCOUNT,
  },
  stock: {
    description: 'What is in stock or reserved now, in base units. Reservations have no lot.',
    from: `sales.stock_level level ${join('item', 'level')} ${join('warehouse', 'level')}
      LEFT JOIN sales.lot ON lot.company_id = level.company_id AND lot.item_id = level.item_id AND lot.code = level.lot
      WHERE (round(level.quantity, 10) <> 0 OR round(level.reserved, 10) <> 0)`,
    fields: { ...shelf('level'), expiresOn: ['lot.expires_on', 'DATE'] },
    measures: {
      onHand: ['sum(level.quantity)', 'NUMBER'],
      reserved: ['sum(level.reserved)', 'NUMBER'],
      available: ['sum(level.quantity - level.reserved)', 'NUMBER'],
    },
    custom: OF_ITEM,
  },
  stockMovements: {
    description: 'The stock ledger, in base units.',
    from: `sales.stock_movement movement ${join('item', 'movement')} ${join('warehouse', 'movement')} WHERE true`,
    fields: { ...calendar('movement.date'), kind: ['movement.kind'], ...shelf('movement') },
    measures: { quantity: ['sum(movement.quantity)', 'NUMBER'], count: COUNT },
    custom: OF_ITEM,
  },
}

export const CASTS: Record<ReportValueType, Prisma.Sql> = {
  TEXT: Prisma.sql`text`,
  NUMBER: Prisma.sql`numeric`,
  MONEY: Prisma.sql`numeric`,
  DATE: Prisma.sql`date`,
  BOOLEAN: Prisma.sql`boolean`,
}

const CUSTOM_TYPES: Record<CustomField['type'], ReportValueType> = {
  TEXT: 'TEXT',
  CHOICE: 'TEXT',
  INTEGER: 'NUMBER',
  DECIMAL: 'NUMBER',
  BOOLEAN: 'BOOLEAN',
  DATE: 'DATE',
}

export interface Columns {
  fields: Map<string, Field>
  measures: Map<string, Field>
}

/** With the company's own fields, as `account.region`. */
export function columnsOf({ fields, measures, custom }: DataSet, customFields: CustomField[]): Columns {
  const read = (all: Fields): [string, Field][] =>
    Object.entries(all).map(([name, [sql, type = 'TEXT']]) => [name, { sql: Prisma.raw(`(${sql})`), type }])
  const own = Object.entries(custom).flatMap(([prefix, [owner, column]]) =>
    customFields
      .filter((field) => field.owner === owner)
      .map(({ name, type }): [string, Field] => [
        `${prefix}.${name}`,
        {
          sql: Prisma.sql`((${Prisma.raw(column)} ->> ${name})::${CASTS[CUSTOM_TYPES[type]]})`,
          type: CUSTOM_TYPES[type],
        },
      ]),
  )
  return { fields: new Map([...read(fields), ...own]), measures: new Map(read(measures)) }
}
