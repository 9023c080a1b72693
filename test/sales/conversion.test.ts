import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { freeLine, key, line, nets, shop } from '../support/sales.ts'

const part = (position, quantity, more) => ({ position, quantity: `${quantity}`, ...more })
const remaining = async (company, document) =>
  (await company.show(document, 'lines { remainingQuantity }')).lines.map((each) => each.remainingQuantity)

test('a quotation goes to an invoice in parts and merged, on its own terms, and goods leave once', async () => {
  const company = await shop()
  await company.receive([line('valve', 20)])
  const quotation = await company.issued({
    kind: 'QUOTATION',
    reference: 'PO 7',
    lines: [line('valve', 10, { discountPercents: ['10'] }), line('hour', 1)],
  })
  await company.store('Item', [{ externalId: 'valve', price: '99' }])
  const order = await company.convert(quotation, 'ORDER')
  expect(await company.levels()).toEqual(['main valve 20 (10)'])
  const first = await company.convert(order, 'DELIVERY_NOTE', { lines: [part(1, 4)] })
  expect([await remaining(company, order), await company.levels(), (await company.credit()).openOrders]).toEqual([
    ['6', '1'],
    ['main valve 16 (6)'],
    '226.10',
  ])
  const other = await company.issued({
    kind: 'DELIVERY_NOTE',
    discountMethod: 'CUMULATIVE',
    lines: [line('valve', 1, { discountPercents: ['10', '10'] })],
  })
  const open = async () =>
    (await company.call('documents', { filter: { isOpen: true } }, 'nodes { number }')).nodes.map(
      ({ number }) => number,
    )
  expect(await open()).toEqual(['ORD-000001', 'DEL-000001', 'DEL-000002'])

  const invoice = await company.convert([first, other, order], 'INVOICE')
  expect(nets(invoice)).toEqual(['36.00', '79.20', '54.00', '100.00'])
  expect([await company.levels(), await open(), (await company.credit()).openOrders, await company.balance()]).toEqual([
    ['main valve 9'],
    [],
    '0.00',
    '320.35',
  ])
  expect(await company.show(invoice, 'reference sources { number }')).toEqual({
    reference: 'PO 7',
    sources: [first, other, order].map(({ number }) => ({ number })),
  })
  expect(await company.refusal('convertDocuments', company.converting(order, 'INVOICE'))).toEqual([
    'NOTHING_REMAINS input.documents.0',
  ])
})

test('the parts of a line, and of what lies outside the lines, add up to the cent', async () => {
  const company = await shop()
  const order = await company.issued({
    kind: 'ORDER',
    allocatedDiscount: '1',
    charges: [{ amount: '10' }],
    prepaid: '5',
    lines: [freeLine('3.335', { quantity: '3', discountAmount: '0.02' })],
  })
  const drafts = await Promise.all(
    [1, 2, 3].map(() =>
      company.made('convertDocuments', company.converting(order, 'INVOICE', { lines: [part(1, 1)] })),
    ),
  )
  const totals = []
  for (const { id } of drafts) totals.push((await company.issue(id)).document.totals)
  expect(totals.map(({ lines, charges }) => `${lines} ${charges}`)).toEqual(['3.00 3.33', '2.99 3.34', '3.00 3.33'])
  expect([order.totals.payable, await company.balance()]).toEqual(['13.99', '13.99'])
})

test('two drafts cannot both take what remains', async () => {
  const company = await shop()
  const order = await company.issued({ kind: 'ORDER', lines: [line('hour', 3)] })
  const drafts = await Promise.all(
    [1, 2].map(() => company.made('convertDocuments', company.converting(order, 'INVOICE', { lines: [part(1, 2)] }))),
  )
  expect((await Promise.all(drafts.map(({ id }) => company.issue(id)))).flatMap(faults)).toEqual([
    'EXCEEDS_REMAINING document.lines.0.quantity',
  ])
})

test('a conversion that makes no sense is refused with its cause', async () => {
  const company = await shop()
  await company.store('Account', [{ externalId: 'B', name: 'Other' }])
  const [order, other] = await Promise.all(
    ['A', 'B'].map((account) => company.issued({ kind: 'ORDER', account: key(account), lines: [line('hour', 1)] })),
  )
  const refusal = (...request) => company.refusal('convertDocuments', company.converting(...request))
  expect(
    [
      await refusal(order, 'QUOTATION'),
      await refusal([order, other], 'INVOICE'),
      await refusal(order, 'INVOICE', { lines: [part(1, -1)] }),
      await refusal(order, 'INVOICE', { lines: [part(2, 1)] }),
      await refusal({ id: await company.draft({}) }, 'CREDIT_NOTE'),
      faults(
        await company.save({
          lines: [{ source: { document: { id: order.id }, position: 1 }, quantity: '1', price: '1' }],
        }),
      ),
    ].flat(),
  ).toEqual([
    'CANNOT_CONVERT input.lines.0.source',
    'CANNOT_MERGE input.lines.1.source',
    'OUT_OF_RANGE input.lines.0.quantity',
    'NOT_FOUND input.lines.0.position',
    'NOT_ISSUED input.documents.0',
    'TERMS_ARE_KEPT input.lines.0.price',
  ])
})

test.each([[{ allocatedDiscount: '4.45' }], [{ allowances: [{ amount: '4.45' }] }]])(
  'goods of 112.50 that were sold with %o are refunded at 108.05',
  async (discount) => {
    const company = await shop()
    const invoice = await company.issued({ ...discount, lines: [freeLine('50'), freeLine('62.50')] })
    expect((await company.convert(invoice, 'CREDIT_NOTE')).totals.payable).toBe('108.05')
    expect([await company.balance(), await company.openItems()]).toEqual(['0.00', []])
  },
)

test('a return keeps a discount that is no longer allowed', async () => {
  const company = await shop()
  const invoice = await company.issued({ lines: [line('hour', 2, { discountPercents: ['25'] })] })
  await company.store('Item', [{ externalId: 'hour', maxDiscountPercent: '10', active: false }])
  expect(nets(await company.convert(invoice, 'CREDIT_NOTE', { lines: [part(1, 1)] }))).toEqual(['75.00'])
})

test('a cancelled line of an order takes its share of the discount with it', async () => {
  const company = await shop()
  await company.receive([line('valve', 10)])
  const order = await company.issued({
    kind: 'ORDER',
    allocatedDiscount: '30',
    lines: [line('hour', 2), line('valve', 10)],
  })
  expect(await company.cancel(order, [{ position: 2 }])).toMatchObject({
    number: 'ORD-000002',
    lines: [{ quantity: '-10', net: '-90.00' }],
  })
  expect([await company.levels(), (await company.credit()).openOrders]).toEqual([['main valve 10'], '214.20'])
  expect((await company.convert(order, 'INVOICE')).totals.net).toBe('180.00')
})

test('cancelling an invoice reverses it, frees its payment, and gives its order back', async () => {
  const company = await shop()
  await company.receive([line('valve', 10)])
  const order = await company.issued({ kind: 'ORDER', lines: [line('valve', 4)] })
  const invoice = await company.convert(order, 'INVOICE')
  await company.pay('20')
  const note = await company.convert(invoice, 'CREDIT_NOTE', { lines: [part(1, 1)] })
  expect(await company.refusal('cancelDocument', { document: { id: invoice.id } })).toEqual(['CANNOT_CANCEL document'])
  await company.cancel(note)
  const cancellation = await company.cancel(invoice)
  expect(cancellation).toMatchObject({ number: 'INV-000002', totals: { gross: '-47.60' } })
  expect(await company.show(invoice, 'status totals { gross } successors { cancels { number } }')).toEqual({
    status: 'CANCELLED',
    totals: { gross: '47.60' },
    successors: [{ cancels: { number: 'INV-000001' } }],
  })
  expect([
    await company.openItems(),
    await company.levels(),
    await remaining(company, order),
    (await company.credit()).openOrders,
  ]).toEqual([['RCT-000001 -20.00'], ['main valve 10 (4)'], ['4'], '47.60'])
  for (const [{ id }, fault] of [
    [invoice, 'NOT_ISSUED document'],
    [cancellation, 'CANNOT_CANCEL document'],
  ])
    expect(await company.refusal('cancelDocument', { document: { id } })).toEqual([fault])
  expect(await company.refusal('convertDocuments', company.converting(cancellation, 'INVOICE'))).toEqual([
    'CANNOT_CONVERT input.lines.0.source',
  ])
  await expect(
    (await connect()).query(`UPDATE sales.document SET status = 'CANCELLED', note = 'x' WHERE id = '${order.id}'`),
  ).rejects.toThrow('never changes')
})

test('credit is checked on conversion from a quotation, and on reopening', async () => {
  const company = await shop({ creditLimit: '150' })
  const lines = [freeLine('100')]
  const [quotation, order] = [
    await company.issued({ kind: 'QUOTATION', lines }),
    await company.issued({ kind: 'ORDER', lines }),
  ]
  const draft = await company.made('convertDocuments', company.converting(quotation, 'ORDER'))
  expect(faults(await company.issue(draft.id))).toEqual(['CREDIT_LIMIT_EXCEEDED document.account'])
  await company.cancel(order)
  await company.made('issueDocument', { document: { id: draft.id } })
  const document = { id: order.id }
  expect(await company.refusal('reopenDocument', { document })).toEqual(['CREDIT_LIMIT_EXCEEDED document.account'])
  await company.pay('50')
  expect(await company.made('reopenDocument', { document })).toMatchObject({
    number: 'ORD-000004',
    totals: { net: '100.00' },
  })
  expect(await company.refusal('reopenDocument', { document })).toEqual(['CANNOT_REOPEN document'])
})

test('colours and sizes are tracked through a conversion', async () => {
  const company = await shop()
  await company.store('Item', [{ externalId: 'valve', colours: ['red', 'blue'] }])
  await company.receive([line('valve', 5, { colour: 'red' }), line('valve', 5, { colour: 'blue' })])
  const cells = (red, blue) =>
    Object.entries({ red, blue })
      .filter(([, count]) => count)
      .map(([colour, count]) => ({ colour, quantity: `${count}` }))
  expect(faults(await company.book({ lines: [line('valve', 1)] }))).toEqual(['REQUIRED document.lines.0.breakdown'])
  const order = await company.issued({ kind: 'ORDER', lines: [line('valve', 5, { breakdown: cells(2, 3) })] })
  const refusal = (more) =>
    company.refusal('convertDocuments', company.converting(order, 'INVOICE', { lines: [part(1, 3, more)] }))
  expect([await refusal(), await refusal({ breakdown: cells(3) })]).toEqual([
    ['REQUIRED input.lines.0.breakdown'],
    ['EXCEEDS_REMAINING input.lines.0.breakdown.0.quantity'],
  ])
  await company.convert(order, 'INVOICE', { lines: [part(1, 2, { breakdown: cells(1, 1) })] })
  await company.cancel(order, [part(1, 1, { breakdown: cells(0, 1) })])
  expect(await company.levels()).toEqual(['main valve blue 4 (1)', 'main valve red 4 (1)'])
  await company.convert(order, 'INVOICE')
  expect(await company.levels()).toEqual(['main valve blue 3', 'main valve red 3'])
})

test('a reopened order takes its quotation again, and is reopened once', async () => {
  const company = await shop()
  const reopen = ({ id }) => company.made('reopenDocument', { document: { id } })
  const refusal = ({ id }) => company.refusal('reopenDocument', { document: { id } })
  const open = async () => (await company.call('documents', { filter: { isOpen: true } }, 'nodes { number }')).nodes
  const quotation = await company.issued({ kind: 'QUOTATION', lines: [line('hour', 10)] })
  const first = await company.convert(quotation, 'ORDER')
  await company.cancel(first)
  const other = await company.convert(quotation, 'ORDER', { lines: [part(1, 1)] })
  expect(await refusal(first)).toEqual(['EXCEEDS_REMAINING document'])
  await company.cancel(other)
  const second = await reopen(first)
  expect([await remaining(company, quotation), await open()]).toEqual([['0'], [{ number: second.number }]])
  await company.cancel(second)
  const third = await reopen(second)
  expect([await refusal(first), await open()]).toEqual([['CANNOT_REOPEN document'], [{ number: third.number }]])
})

test("a return is booked at its invoice's rate, not before it, and its parts add up in the books", async () => {
  const company = await shop()
  const dollars = (exchangeRate) =>
    company.issued({ currency: 'USD', exchangeRate, lines: [freeLine('0.05', { quantity: '3' })] })
  const [invoice, other] = [await dollars('0.9'), await dollars('2')]
  const refusal = (from, more) => company.refusal('convertDocuments', company.converting(from, 'CREDIT_NOTE', more))
  expect([
    await refusal([invoice, other]),
    await refusal(invoice, { exchangeRate: '2' }),
    await refusal(invoice, { date: '2020-01-01' }),
  ]).toEqual([
    ['CANNOT_MERGE input.lines.1.source'],
    ['CANNOT_MERGE input.lines.0.source'],
    ['INVALID_RANGE input.lines.0.source'],
  ])
  await company.cancel(other)
  for (const quantity of [1, 1, 1]) await company.convert(invoice, 'CREDIT_NOTE', { lines: [part(1, quantity)] })
  expect([await company.balance(), await company.openItems()]).toEqual(['0.00', []])
})

test('a return from several invoices is set against each by what came from it', async () => {
  const company = await shop()
  const lines = [freeLine('10', { quantity: '10' })]
  const invoices = [await company.issued({ lines }), await company.issued({ lines })]
  await company.convert(invoices, 'CREDIT_NOTE', {
    lines: invoices.map(({ id }, index) => part(1, [1, 5][index], { document: { id } })),
  })
  expect(await company.openItems()).toEqual(['INV-000001 90.00', 'INV-000002 50.00'])
})
