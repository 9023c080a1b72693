import { expect, test } from 'vitest'
import { faults, newCompany } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { freeLine, key, line, shop } from '../support/sales.ts'

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))

test('a draft is replaced as a whole, and an issued document never changes', async () => {
  const company = await shop({ paymentDays: 30 })
  const input = { externalId: 'd', date: '2027-01-31', lines: [line('hour', 1)] }
  await company.save({ ...input, prepaid: '5', lines: [line('hour', 3), line('hour', 4)] })
  const { document } = await company.save({ ...input, version: 1 })
  expect(document).toMatchObject({
    version: 2,
    status: 'DRAFT',
    number: null,
    lines: [{}],
    totals: { payable: '119.00' },
  })
  expect((await company.save(input)).document.version).toBe(2)
  expect(faults(await company.save({ ...input, version: 1 }))).toEqual(['VERSION_CONFLICT input.version'])

  expect((await company.issue(document.id)).document).toMatchObject({
    status: 'ISSUED',
    number: 'INV-000001',
    dueDate: '2027-03-02',
  })
  expect(faults(await company.save(input))).toEqual(['ALREADY_ISSUED input.externalId'])
  expect(faults(await company.issue(document.id))).toEqual(['ALREADY_ISSUED document'])
  expect(faults(await company.applyPolicy(document.id))).toEqual(['ALREADY_ISSUED document'])
  await expect(
    (await connect())
      .query(`DELETE FROM sales.document_line WHERE document_id = '${document.id}'`)
      .then(() => 'deleted'),
  ).rejects.toThrow('never changes')

  await company.store('Account', [{ externalId: 'A', name: 'Renamed' }])
  await company.store('Item', [{ externalId: 'hour', name: 'Renamed', price: '1' }])
  expect(
    await company.ask('{ document(ref: { externalId: "d" }) { accountName lines { description price } } }'),
  ).toEqual({
    accountName: 'Acme',
    lines: [{ description: 'Hour', price: '100' }],
  })
})

test.each([
  ['QUOTATION', 'QUO-000001', '0.00', '10'],
  ['ORDER', 'ORD-000001', '0.00', '10'],
  ['DELIVERY_NOTE', 'DEL-000001', '0.00', '8'],
  ['INVOICE', 'INV-000001', '23.80', '8'],
  ['CREDIT_NOTE', 'CRN-000001', '-23.80', '12'],
  ['GIFT', 'GFT-000001', '0.00', '8'],
])('issuing a %s', async (kind, ...expected) => {
  const company = await shop()
  await company.receive([line('valve', 10)])
  const { document } = await company.book({ kind, lines: [line('valve', 2)] })
  expect([document.number, await company.balance(), await company.stock()]).toEqual(expected)
})

test('concurrent invoices get numbers without gaps or doubles, and a repeat gets the same one', async () => {
  const company = await shop()
  const ids = await times(
    8,
    async (index) => (await company.save({ lines: [freeLine('1')] }, `save ${index % 4}`)).document.id,
  )
  const results = await Promise.all(ids.map((id) => company.issue(id, `issue ${id}`)))
  expect(
    results
      .map(({ document }) => document.number.at(-1))
      .sort()
      .join(''),
  ).toBe('11223344')
  expect(await company.balance()).toBe('4.00')
})

test('a failure after the number was drawn leaves it to the next invoice', async () => {
  const company = await shop()
  const [failing, next] = await times(2, () => company.draft({ lines: [freeLine('1')] }))
  // An entry that is already there makes the last step of issuing fail.
  await (
    await connect()
  ).query(`
    INSERT INTO sales.ledger_entry SELECT company_id, id, account_id, id, NULL, now(), now(), 0 FROM sales.document WHERE id = '${failing}'`)
  await expect(company.issue(failing)).rejects.toThrow('INTERNAL_SERVER_ERROR')
  expect((await company.issue(next)).document.number).toBe('INV-000001')
})

test('two documents at once cannot pass a credit limit, and a credit note makes room', async () => {
  const company = await shop({ creditLimit: '150' })
  const ids = await times(2, () => company.draft({ lines: [freeLine('100')] }))
  const refusals = (await Promise.all(ids.map((id) => company.issue(id)))).flatMap(({ userErrors }) => userErrors)
  expect(refusals).toMatchObject([
    { code: 'CREDIT_LIMIT_EXCEEDED', message: 'Acme would be 50.00 EUR over its credit limit of 150.00 EUR.' },
  ])
  expect(faults(await company.book({ kind: 'ORDER', lines: [freeLine('50.01')] }))).toEqual([
    'CREDIT_LIMIT_EXCEEDED document.account',
  ])
  await company.book({ kind: 'CREDIT_NOTE', lines: [freeLine('50')] })
  expect((await company.book({ lines: [freeLine('100')] })).document.number).toBe('INV-000002')
})

test('two sales cannot both take the last piece', async () => {
  const company = await shop()
  await times(2, () => company.receive([line('valve', 3)], 'receipt'))
  const ids = await times(2, () => company.draft({ lines: [line('hour', 1), line('valve', 1), line('valve', 1)] }))
  expect((await Promise.all(ids.map((id) => company.issue(id)))).flatMap(faults)).toEqual([
    'INSUFFICIENT_STOCK document.lines.1.quantity',
  ])
  expect(await company.stock()).toBe('1')
  expect(faults(await company.receive([line('valve', -2)]))).toEqual(['INSUFFICIENT_STOCK input.lines.0.quantity'])
  expect(faults(await company.receive([line('hour', 1), line('nothing', 1)]))).toEqual([
    'STOCK_NOT_TRACKED input.lines.0.item',
    'NOT_FOUND input.lines.1.item',
  ])
})

test("another currency is booked at its rate, and the books' currency is then fixed", async () => {
  const company = await shop()
  expect(faults(await company.book({ currency: 'USD', account: null }))).toEqual([
    'REQUIRED document.account',
    'REQUIRED document.lines',
    'REQUIRED document.exchangeRate',
  ])
  await company.book({ currency: 'USD', exchangeRate: '0.91235', lines: [freeLine('100')] })
  expect(await company.balance()).toBe('91.24')
  expect(faults(await company.settings({ currency: 'USD' }))).toEqual(['CURRENCY_IN_USE input.currency'])
})

test("a document is dated in the company's zone", async () => {
  // These two zones are 25 hours apart, so they never share a date.
  const [west, east] = await Promise.all(
    ['Pacific/Pago_Pago', 'Pacific/Kiritimati'].map(async (timeZone) =>
      (await shop({}, await newCompany({ timeZone }))).book({ lines: [freeLine('1')] }),
    ),
  )
  expect(Date.parse(east.document.date)).toBeGreaterThan(Date.parse(west.document.date))
})

test('the ledger opens, runs and closes across pages', async () => {
  const company = await shop()
  const entries = [
    ['2027-02-10', '20'],
    ['2027-01-05', '100'],
    ['2027-02-10', '-5'],
    ['2027-02-01', '300'],
    ['2027-03-01', '7'],
  ]
  for (const [date, price] of entries) await company.book({ date, lines: [freeLine(price)] })
  const page = (after, account = 'A') =>
    company.ask(
      `query ($account: Ref!, $after: String) { accountLedger(account: $account, from: "2027-02-01", to: "2027-02-28", first: 2, after: $after) {
        openingBalance closingBalance entries { totalCount pageInfo { endCursor } nodes { amount balance document { number } } } } }`,
      { after, account: key(account) },
    )
  const first = await page()
  const second = await page(first.entries.pageInfo.endCursor)
  expect(second).toMatchObject({ openingBalance: '100.00', closingBalance: '415.00', entries: { totalCount: 3 } })
  expect(
    [...first.entries.nodes, ...second.entries.nodes].map(
      ({ amount, balance, document }) => `${document.number} ${amount} ${balance}`,
    ),
  ).toEqual(['INV-000004 300.00 400.00', 'INV-000001 20.00 420.00', 'INV-000003 -5.00 415.00'])
  expect(await page(undefined, 'nobody')).toBeNull()
})

test('a due date beyond the calendar is refused', async () => {
  const company = await shop({ paymentDays: 30 })
  expect(faults(await company.book({ date: '9999-12-31', lines: [line('hour', 1)] }))).toEqual([
    'OUT_OF_RANGE document.date',
  ])
})
