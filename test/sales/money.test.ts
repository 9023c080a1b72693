import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { daysAgo, freeLine, key, shop } from '../support/sales.ts'

const of = (amount, more) => ({ lines: [freeLine(amount)], ...more })
const paid = ({ matches }) => matches.map(({ document, amount }) => `${document.number} ${amount}`)
const OVER = ['CREDIT_LIMIT_EXCEEDED document.account']

test('credit counts open items, open orders and uncleared cheques, and an accepted order can be invoiced', async () => {
  const company = await shop({ creditLimit: '300' })
  await company.issued(of('150'))
  const order = await company.issued(of('100', { kind: 'ORDER' }))
  const cheque = await company.pay('120', { method: 'CHEQUE', reference: '77' })
  expect(await company.credit()).toEqual({
    openOrders: '100.00',
    unclearedCheques: '120.00',
    exposure: '250.00',
    available: '50.00',
    overdueDays: 0,
  })
  expect(faults(await company.book(of('50.01')))).toEqual(OVER)
  await company.must('clearCheque', { collection: { id: cheque.id } })
  await company.issued(of('170'))
  await company.store('Account', [{ externalId: 'A', creditLimit: '0' }])
  await company.convert(order, 'INVOICE')
  await company.issued(of('5', { paymentMethod: 'CASH' }))
  expect(await company.balance()).toBe('300.00')
})

test("an overdue item stops new credit, by the account's days or the company's", async () => {
  const company = await shop({ paymentDays: 10 })
  await company.settings({ maxOverdueDays: 5 })
  await company.issued(of('10', { date: daysAgo(16) }))
  await company.issued(of('1'))
  await company.store('Account', [{ externalId: 'A', creditLimit: '1000' }])
  expect((await company.book(of('1'))).userErrors).toMatchObject([
    { code: 'ACCOUNT_OVERDUE', message: 'Acme has an item that is 6 days overdue, and 5 are allowed.' },
  ])
  await company.store('Account', [{ externalId: 'A', maxOverdueDays: 6 }])
  expect(faults(await company.book(of('1')))).toEqual([])
})

test('an excess is collected in cash with a receipt, within the daily limit', async () => {
  const company = await shop({ creditLimit: '100' })
  await company.settings({ creditExcess: 'COLLECT_CASH', dailyCashLimit: '50' })
  const invoice = await company.issued(of('130'))
  expect([await company.show(invoice, 'receipts { number amount method }'), await company.openItems()]).toEqual([
    { receipts: [{ number: 'RCT-000001', amount: '30.00', method: 'CASH' }] },
    ['INV-000001 100.00'],
  ])
  expect([faults(await company.book(of('21'))), faults(await company.book(of('1', { kind: 'ORDER' })))]).toEqual([
    ['CASH_LIMIT_EXCEEDED document.paymentMethod'],
    OVER,
  ])
  const cash = (amount, date) =>
    company.refusal('collectPayment', { input: { account: key('A'), method: 'CASH', amount, date } })
  expect((await Promise.all([cash('15'), cash('15'), cash('50', daysAgo(1))])).flat()).toEqual([
    'CASH_LIMIT_EXCEEDED input.amount',
  ])
})

test("an account that pays cash gets a receipt with each invoice, up to the company's limit", async () => {
  const company = await shop({ paymentMethod: 'CASH', paymentDays: 30 })
  await company.settings({ cashInvoiceLimit: '500' })
  const { date, dueDate } = await company.issued(of('500'))
  expect([dueDate, await company.balance(), faults(await company.book(of('500.01')))]).toEqual([
    date,
    '0.00',
    ['CASH_LIMIT_EXCEEDED document.paymentMethod'],
  ])
})

test('an approval covers its amount once, for its time and its document', async () => {
  const company = await shop({ creditLimit: '100' })
  const approve = async (amount, more) =>
    (await company.must('approveCredit', { input: { account: key('A'), amount, ...more } }, 'approval { id }')).approval
  await approve('1000', { hours: 1e-9 })
  await company.must('revokeCreditApproval', await approve('1000'))
  const special = await company.draft(of('500'))
  await approve('500', { document: { id: special } })
  await approve('50')
  expect((await company.book(of('160'))).userErrors[0].message).toBe(
    'Acme would be 60.00 EUR over its credit limit of 100.00 EUR. This document lacks approval for 10.00 EUR.',
  )
  await company.issued(of('120'))
  const drafts = await Promise.all([1, 2].map(() => company.draft(of('30'))))
  expect((await Promise.all(drafts.map((id) => company.issue(id)))).flatMap(faults)).toEqual(OVER)
  expect(faults(await company.issue(special))).toEqual([])
  expect((await company.call('account', { ref: key('A') }, 'credit { approvals { used } }')).credit.approvals).toEqual([
    { used: '500.00' },
    { used: '50.00' },
  ])
})

test('a payment goes to the oldest items, or where it is told, and the rest stays open', async () => {
  const company = await shop()
  const [second, , third] = [
    await company.issued(of('20', { date: daysAgo(5) })),
    await company.issued(of('10', { date: daysAgo(9) })),
    await company.issued(of('40')),
  ]
  expect(paid(await company.pay('15'))).toEqual(['INV-000001 5.00', 'INV-000002 10.00'])
  const match = ({ id }, amount) => ({ document: { id }, amount })
  expect(
    await company.refusal('collectPayment', {
      input: {
        account: key('A'),
        method: 'CASH',
        amount: '20',
        matches: [match(second, '16'), match(third, '21'), match(second), match(second)],
      },
    }),
  ).toEqual(['OVERPAID input.matches.0.amount', 'OVERPAID input.matches.1.amount', 'NOT_OPEN input.matches.3.document'])
  expect(await company.pay('30', { matches: [match(third, '25')] })).toMatchObject({ number: 'RCT-000002' })
  await company.pay('50', { matches: [] })
  expect(await company.openItems()).toEqual([
    'INV-000001 15.00',
    'INV-000003 15.00',
    'RCT-000002 -5.00',
    'RCT-000003 -50.00',
  ])
  const credit = (await company.call('openItems', { account: key('A') }, 'nodes { id }')).nodes[2].id
  await company.must('matchOpenItems', { input: { account: key('A'), credit, matches: [match(third)] } })
  expect((await company.openItems())[1]).toBe('INV-000003 10.00')
  await company.must('matchOpenItems', { input: { account: key('A') } })
  expect(await company.openItems()).toEqual(['RCT-000003 -25.00'])
  await company.pay('-25')
  expect([await company.openItems(), await company.balance()]).toEqual([[], '0.00'])
})

test('a bounced cheque opens its invoices again, and a repeated payment is booked once', async () => {
  const company = await shop()
  await company.issued(of('100', { date: daysAgo(40) }))
  const input = {
    externalId: 'c',
    account: key('A'),
    method: 'CHEQUE',
    amount: '120',
    reference: '77',
    bank: 'Alpha',
    chequeDueDate: daysAgo(-30),
  }
  await Promise.all([1, 2].map(() => company.must('collectPayment', { input, idempotencyKey: 'k' })))
  const notes = async () => (await company.call('openNotes', {}, 'nodes { reference bank chequeDueDate amount }')).nodes
  expect([await notes(), await company.balance()]).toEqual([
    [{ reference: '77', bank: 'Alpha', chequeDueDate: daysAgo(-30), amount: '120.00' }],
    '-20.00',
  ])
  await company.must('bounceCheque', { collection: key('c') })
  expect([await notes(), await company.openItems(), await company.credit()]).toMatchObject([
    [],
    ['INV-000001 100.00'],
    { exposure: '100.00', overdueDays: 40 },
  ])
  const transfer = { id: (await company.pay('1')).id }
  expect(
    [
      await company.refusal('clearCheque', { collection: key('c') }),
      await company.refusal('bounceCheque', { collection: transfer }),
      await company.refusal('collectPayment', { input: { ...input, reference: null, amount: '0.001' } }),
    ].flat(),
  ).toEqual([
    'WRONG_STATUS collection',
    'NOT_A_CHEQUE collection',
    'EXTERNAL_ID_TAKEN input.externalId',
    'TOO_MANY_DECIMALS input.amount',
    'REQUIRED input.reference',
  ])
  await company.must('cancelCollection', { collection: transfer })
  expect([
    await company.openItems(),
    await company.call(
      'collections',
      { filter: { status: 'CANCELLED', method: 'TRANSFER', from: daysAgo(1) } },
      'totalCount',
    ),
  ]).toEqual([['INV-000001 100.00'], { totalCount: 1 }])
})

test('a negative line of an order hides no credit once it is cancelled or invoiced', async () => {
  const company = await shop({ creditLimit: '100' })
  const lines = [freeLine('1000'), freeLine('1000', { quantity: '-1' })]
  const order = await company.issued({ kind: 'ORDER', lines, charges: [{ amount: '10' }] })
  expect(await company.refusal('cancelDocument', { document: { id: order.id }, lines: [{ position: 2 }] })).toEqual([
    'CREDIT_LIMIT_EXCEEDED document.account',
  ])
  await company.convert(order, 'INVOICE', { lines: [{ position: 2 }] })
  expect(await company.credit()).toMatchObject({ openOrders: '1005.00', exposure: '10.00' })
})
