import { quantile, timed } from './figures.ts'
import { withProduct, type Product } from './product.ts'

const [ACCOUNTS, ITEMS, LINES, ROUNDS] = [1000, 200, 20, 60]
/** The ledger of the account that is reported on. It is the same at every size. */
const OWN_ROWS = 300

const key = (prefix: string, index: number): { externalId: string } => ({ externalId: `${prefix}${index}` })
const times = <Row>(count: number, make: (index: number) => Row): Row[] =>
  Array.from({ length: count }, (_, index) => make(index))

/** Rows over three years. Two of three invoices are paid. */
function entriesSql(count: number, accounts: string): string {
  return `
    CREATE TEMP TABLE pair AS
    SELECT company_id, account_id, uuidv7() AS debit, uuidv7() AS credit, current_date - n % 1000 AS date, 10 + n % 90 AS amount, n % 3 < 2 AS is_paid
    FROM generate_series(1, ${Math.round(count * 0.6)}) n,
      (SELECT company_id, array_agg(id) AS ids FROM sales.account WHERE ${accounts} GROUP BY 1) list, LATERAL (SELECT ids[1 + n / 7 % cardinality(ids)] AS account_id) chosen;
    INSERT INTO sales.ledger_entry (company_id, id, account_id, date, due_date, amount)
    SELECT company_id, debit, account_id, date, date + 30, amount FROM pair UNION ALL SELECT company_id, credit, account_id, date, date, -amount FROM pair WHERE is_paid;
    ANALYZE sales.ledger_entry, sales.open_item;
    INSERT INTO sales.settlement SELECT company_id, uuidv7(), account_id, debit, credit, date, amount FROM pair WHERE is_paid`
}

async function grow({ sql }: Product, rows: number): Promise<void> {
  // Half go to the account that is invoiced, and the stock ledger grows as much on the items that it buys.
  await sql(entriesSql(rows / 2, "external_id = 'a0'"))
  await sql(entriesSql(rows / 2, "external_id NOT IN ('a0', 'a1')"))
  await sql(`
    INSERT INTO sales.stock_movement (company_id, id, kind, warehouse_id, item_id, colour, size, lot, quantity, reserved, date, moved_at)
    SELECT item.company_id, uuidv7(), 'RECEIPT', warehouse.id, item.id, '', '', '', 5, 0, current_date, now()
    FROM sales.item, sales.warehouse, generate_series(1, ${rows / ITEMS})`)
  await sql('VACUUM ANALYZE')
  await sql('CHECKPOINT')
}

async function medianOf(work: () => Promise<number>): Promise<number> {
  const all: number[] = []
  for (let round = 0; round < 2 * ROUNDS; round++) all.push(await work())
  return +quantile(all.slice(ROUNDS), 0.5).toFixed(1)
}

async function measure({ ask }: Product): Promise<Record<string, number>> {
  const query = (text: string) => async () => (await timed(() => ask(text)))[0]
  const input = { account: key('a', 0), lines: times(LINES, (index) => ({ item: key('i', index), quantity: '1' })) }
  return {
    'issue, ms': await medianOf(async () => {
      const { document } = await ask<{ document: { id: string } }>(
        'mutation ($input: DocumentInput!) { saveDocument(input: $input) { document { id } userErrors { message } } }',
        { input },
      )
      return query(
        `mutation { issueDocument(document: { id: "${document.id}" }) { document { number } userErrors { message } } }`,
      )()
    }),
    'accountLedger, ms': await medianOf(
      query(
        '{ accountLedger(account: { externalId: "a1" }) { closingBalance entries { nodes { date amount balance } } } }',
      ),
    ),
    'ageing, ms': await medianOf(
      query(
        `{ ageing(account: { externalId: "a1" }, asOf: "${new Date(Date.now() - 9e9).toISOString().slice(0, 10)}") { buckets { amount } } }`,
      ),
    ),
  }
}

export async function benchLedger(): Promise<void> {
  await withProduct(async (product) => {
    await product.upsert(
      'Account',
      times(ACCOUNTS, (index) => ({
        ...key('a', index),
        name: `Account ${index}`,
        creditLimit: '999999999',
        maxOverdueDays: 3000,
      })),
    )
    await product.upsert(
      'Item',
      times(ITEMS, (index) => ({
        ...key('i', index),
        name: `Item ${index}`,
        price: '9.99',
        vatRate: '19',
        tracksStock: true,
      })),
    )
    await product.ask(
      'mutation ($lines: [StockLineInput!]!) { receiveStock(input: { lines: $lines }) { userErrors { message } } }',
      { lines: times(ITEMS, (index) => ({ item: key('i', index), quantity: '1000' })) },
    )
    await product.sql(entriesSql(OWN_ROWS, "external_id = 'a1'"))
    // The first rounds warm the server's code, which would otherwise flatter the later sizes.
    await measure(product)
    const table: Record<string, Record<string, number>> = {}
    let present = 0
    for (const rows of [10_000, 100_000, 1_000_000]) {
      await grow(product, rows - present)
      present = rows
      table[rows.toLocaleString('en')] = await measure(product)
    }
    const ratios = (base: string): Record<string, number> =>
      Object.fromEntries(
        Object.entries(table['1,000,000']!).map(([name, ms]) => [name, +(ms / table[base]![name]!).toFixed(2)]),
      )
    console.table({ ...table, 'million / 10,000': ratios('10,000'), 'million / 100,000': ratios('100,000') })
  })
}
