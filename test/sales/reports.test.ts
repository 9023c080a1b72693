import { parse } from 'csv-parse/sync'
import readXlsx from 'read-excel-file/node'
import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { actingAs } from '../support/oauth.ts'
import { daysAgo, freeLine, key, line, shop } from '../support/sales.ts'

const joined = (rows) => rows.map((row) => Object.values(row).join(' '))
const run = (client, report, parameters, format) =>
  client.call('runReport', { report, parameters, format }, `columns { name } rows file { name base64 } ${ERRORS}`)

async function trader() {
  const company = await shop({ paymentDays: 10 })
  await company.store('CustomField', [{ owner: 'ACCOUNT', name: 'region', type: 'TEXT' }])
  await company.store('Account', [
    { externalId: 'B', name: '=HYPERLINK("x") <b>Ωμέγα</b>', customFields: { region: 'south' } },
  ])
  await company.receive([line('valve', 100)])
  const first = await company.issued({
    date: '2026-01-10',
    allowances: [{ amount: '10' }],
    lines: [line('valve', 10, { discountPercents: ['10'] }), line('hour', 1)],
  })
  await company.issued({
    date: '2026-02-10',
    account: key('B'),
    currency: 'USD',
    exchangeRate: '0.5',
    lines: [line('valve', 4, { price: '30' })],
  })
  await company.convert(first, 'CREDIT_NOTE', { date: '2026-02-15', lines: [{ position: 1, quantity: '1' }] })
  return company
}

test('ageing has a bucket for what is not yet due, and shows any past day as it was', async () => {
  const company = await shop({ paymentDays: 10 })
  for (const [days, amount] of [
    [10, '1'],
    [11, '2'],
    [40, '4'],
    [41, '8'],
    [200, '16'],
  ])
    await company.issued({ date: daysAgo(days), lines: [freeLine(amount)] })
  const { id } = await company.pay('20', { date: daysAgo(5), method: 'CHEQUE', reference: '1' })
  await company.must('bounceCheque', { collection: { id }, date: daysAgo(2) })
  const ageing = (args) =>
    company.call('ageing', args, 'balance buckets { label amount } accounts { nodes { amounts } }')
  const today = await ageing({})
  expect([today.balance, joined(today.buckets), today.accounts.nodes]).toEqual([
    '31.00',
    ['not due 1.00', '1-30 6.00', '31-60 8.00', '61-90 0.00', 'over 90 16.00'],
    [{ amounts: ['1.00', '6.00', '8.00', '0.00', '16.00'] }],
  ])
  expect(joined((await ageing({ asOf: daysAgo(3), buckets: [100], account: key('A') })).buckets)).toEqual([
    'not due 3.00',
    '1-100 8.00',
    'over 100 0.00',
  ])
  expect((await run(company, 'ageing', { asOf: daysAgo(6), buckets: '100' })).rows).toEqual([
    ['A', 'Acme', '3.00', '12.00', '16.00', '31.00'],
  ])
})

test("sales are summed in the company's currency, less returns, and add up to the invoices", async () => {
  const company = await trader()
  const sales = async (by, more) =>
    joined((await company.call('sales', { by, ...more }, 'nodes { key quantity net discount }')).nodes)
  expect(await sales('MONTH')).toEqual(['2026-01 11 180.00 20.00', '2026-02 3 51.47 -1.47'])
  expect(await sales('SUBCATEGORY')).toEqual([' 14 231.47 18.53'])
  expect(await sales('ITEM')).toEqual([' 0 -9.53 9.53', 'hour 1 100.00 0.00', 'valve 13 141.00 9.00'])
  expect(await sales('ACCOUNT', { item: key('valve'), from: '2026-02-01' })).toEqual([
    'A -1 -9.00 -1.00',
    'B 4 60.00 0.00',
  ])
  const page = (after) =>
    company.call('sales', { by: 'ITEM', first: 1, after }, 'totalCount pageInfo { endCursor } nodes { name }')
  expect(await page((await page()).pageInfo.endCursor)).toMatchObject({ totalCount: 3, nodes: [{ name: 'Hour' }] })
  const history = (args) =>
    company.call(
      'itemSalesHistory',
      { item: key('valve'), ...args },
      'pageInfo { endCursor } nodes { date quantity price discountPercent net }',
    )
  const first = await history({ first: 1 })
  expect(
    joined([...first.nodes, ...(await history({ after: first.pageInfo.endCursor, account: key('A') })).nodes]),
  ).toEqual(['2026-02-15 -1 10 10 -9.00', '2026-01-10 10 10 10 90.00'])
})

test('every listed report runs, and so does every field and measure of every data set', async () => {
  const company = await trader()
  await company.pay('5', { method: 'CHEQUE', reference: '1', warehouse: key('main') })
  for (const set of await company.call('reportDataSets', {}, 'name fields { name } measures { name }')) {
    const groups = set.fields.map(({ name }) => name)
    await company.store(
      'SavedReport',
      [0, 20].map((from) => ({
        name: set.name,
        dataSet: set.name,
        groups: groups.slice(from, from + 20),
        measures: set.measures.map(({ name }) => name),
      })),
    )
  }
  const reports = await company.call('reports', {}, 'key parameters { name required }')
  expect(reports).toHaveLength(23)
  for (const { key: report, parameters } of reports) {
    const required = parameters
      .filter((each) => each.required)
      .map(({ name }) => [name, { account: 'A', warehouse: 'main' }[name]])
    const { rows, userErrors } = await run(company, report, Object.fromEntries(required))
    expect([userErrors, rows.length > 0], report).toEqual([[], true])
  }
  expect(
    joined((await run(company, 'account-ledger', { account: 'A', from: '2026-02-01', to: '2026-03-01' })).rows),
  ).toEqual([' Opening balance   214.20', '2026-02-15 CRN-000001 2026-02-15 -10.15 204.05'])
})

test('a saved report takes parameters and custom fields, and no SQL', async () => {
  const company = await trader()
  const filters = [
    { field: 'date', operator: 'AT_LEAST', parameter: 'since' },
    { field: 'accountName', operator: 'CONTAINS', parameter: 'name' },
    { field: 'kind', value: 'INVOICE' },
  ]
  const report = {
    externalId: 'own',
    name: 'Own',
    dataSet: 'sales',
    groups: ['account.region'],
    measures: ['net'],
    filters,
    parameters: [{ name: 'since', defaultValue: '2026-01-01' }, { name: 'name' }],
  }
  await company.store('SavedReport', [report])
  const rows = async (parameters) => (await run(company, 'own', parameters)).rows
  expect([
    await rows(),
    await rows({ since: '2026-02-01' }),
    await rows({ name: 'ΩΜΈΓΑ' }),
    await rows({ name: "' OR 1=1 --" }),
  ]).toEqual([
    [
      ['south', '60.00'],
      [null, '180.00'],
    ],
    [['south', '60.00']],
    [['south', '60.00']],
    [],
  ])
  expect(
    [
      faults(await run(company, 'own', { since: 'May', other: 1 })),
      faults(await run(company, 'account-ledger')),
      faults(await run(company, 'none')),
    ].flat(),
  ).toEqual([
    'UNKNOWN_PARAMETER parameters.other',
    'INVALID_DATE parameters.since',
    'REQUIRED parameters.account',
    'NOT_FOUND report',
  ])
  expect(
    faults(
      await company.upsert('SavedReport', [
        {
          ...report,
          groups: ['1; DROP TABLE x'],
          measures: ['constructor'],
          parameters: [{ name: 'since', defaultValue: 'x' }],
        },
      ]),
    ),
  ).toEqual([
    'UNKNOWN_FIELD reports.0.groups.0',
    'UNKNOWN_FIELD reports.0.measures.0',
    'UNKNOWN_PARAMETER reports.0.filters.1.parameter',
    'INVALID_DATE reports.0.parameters.0.defaultValue',
  ])
  await company.must('deleteSavedReports', { reports: [key('own')] })
  expect(faults(await run(company, 'own'))).toEqual(['NOT_FOUND report'])
})

test("users' text stays text in every file, and numbers stay numbers", async () => {
  const company = await trader()
  await company.store('SavedReport', [
    {
      externalId: 'own',
      name: '<script>',
      dataSet: 'documents',
      groups: ['date', 'accountName'],
      measures: ['net'],
      filters: [{ field: 'month', value: '2026-02' }],
    },
  ])
  const bytes = async (extension) =>
    Buffer.from(await (await company.download(`/reports/own.${extension}`)).arrayBuffer())
  const name = '=HYPERLINK("x") <b>Ωμέγα</b>'
  expect(parse(await bytes('csv'), { bom: true })).toEqual([
    ['date', 'accountName', 'net'],
    ['2026-02-10', `'${name}`, '60.00'],
    ['2026-02-15', 'Acme', '-8.53'],
  ])
  expect((await readXlsx(await bytes('xlsx')))[0].data).toEqual([
    ['Date', 'Account name', 'Net'],
    [new Date('2026-02-10'), name, 60],
    [new Date('2026-02-15'), 'Acme', -8.53],
  ])
  const html = String(await bytes('html'))
  expect([/<b>|<script>/.test(html), html.includes('&#60;b&#62;Ωμέγα')]).toEqual([false, true])
  expect(String(await bytes('pdf'))).toMatch(/^%PDF.*%%EOF\n$/s)
  expect((await run(company, 'own', {}, 'CSV')).file).toEqual({
    name: '_script_.csv',
    base64: (await bytes('csv')).toString('base64'),
  })
  const refused = await company.download('/reports/ageing.csv?asOf=never')
  expect([refused.status, (await refused.json()).errors[0].code]).toEqual([422, 'INVALID_DATE'])
})

test('a salesperson sees their own accounts in every report', async () => {
  const company = await trader()
  const seller = await actingAs(company, 'salesperson')
  await seller.store('Account', [{ externalId: 'own', name: 'Own' }])
  await company.issued({ account: key('own'), lines: [freeLine('3')] })
  await company.pay('1', { method: 'CHEQUE', reference: '1' })
  const { id } = (await seller.call('me', {}, 'user { id }')).user
  expect([
    (await seller.call('ageing', {}, 'balance')).balance,
    (await seller.call('sales', { by: 'SALESPERSON' }, 'nodes { key net }')).nodes,
    (await run(seller, 'sales-by-account')).rows.length,
    (await run(seller, 'open-notes')).rows,
    faults(await run(seller, 'account-ledger', { account: 'A' })),
  ]).toEqual(['3.00', [{ key: id, net: '3.00' }], 1, [], ['NOT_FOUND parameters.account']])
})

test('a large report streams whole, and one that waits too long is ended', async () => {
  const company = await shop()
  const [{ id }] = await company.store('Account', [key('A')])
  const database = await connect()
  await database.query(`INSERT INTO sales.ledger_entry (company_id, id, account_id, date, due_date, amount)
    SELECT '${company.companyId}', gen_random_uuid(), '${id}', now(), now(), 1 FROM generate_series(1, 10500)`)
  const lines = (await (await company.download('/reports/account-ledger.csv?account=A')).text()).trim().split('\n')
  expect([
    lines.length,
    lines.at(-1).split(',').at(-1),
    faults(await run(company, 'account-ledger', { account: 'A' })),
  ]).toEqual([10_502, '10500.00', ['TOO_MANY_ROWS report']])
  await company.settings({ reportSeconds: 0.001 })
  await expect(company.call('ageing', {}, 'balance')).rejects.toThrow('longer than its limit of 0.001 s')
  expect(await company.balance()).toBe('10500.00')
})
