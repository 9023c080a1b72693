import { expect, test } from 'vitest'
import { entry, newDevice, outcomes } from '../support/devices.ts'
import { assigning, checking, storeRules } from '../support/rules.ts'
import { daysAgo, key, line, nets, shop } from '../support/sales.ts'

async function van(account) {
  const company = await shop(account)
  await company.store('Warehouse', [{ externalId: 'van', name: 'Van', kind: 'VAN' }])
  await company.must('receiveStock', { input: { warehouse: key('van'), lines: [line('valve', 5)] } })
  const device = await newDevice(company, 'salesperson', 'T1', { warehouse: 'van', seriesCode: 'T1' })
  await company.store('Account', [{ externalId: 'A', salesperson: key('T1') }])
  return { company, device }
}

const invoice = (counter, payable, lines, input, more) =>
  entry(`invoice ${counter} ${payable}`, 'bookOfflineDocument', {
    input: { account: key('A'), date: daysAgo(1), lines, ...input },
    number: `INV-T1-00000${counter}`,
    payable,
    ...more,
  })
const printed = (item, quantity, price, more) => line(item, quantity, { price, vatRate: '19', ...more })
const SHOWN = 'number date status lines { net } totals { payable }'

test('an offline invoice keeps its number and prices, and each breach is flagged', async () => {
  const { company, device } = await van({ creditLimit: '100' })
  await company.store('Item', [{ externalId: 'valve', price: '12', discountPercent: '1' }])
  await company.settings({ creditExcess: 'COLLECT_CASH' })
  await storeRules(company, 'DOCUMENT', {
    few: checking('line.quantity < 8'),
    cheap: assigning('BEFORE_SAVE', 'line.price', '1', { condition: 'line.quantity == 1' }),
    early: checking('line.price > 10', { on: ['NEW_LINE'] }),
  })
  const batch = [invoice(1, '14.28', [printed('valve', 1, '12')]), invoice(2, '95.20', [printed('valve', 8, '10')])]
  const results = await device.pushSales(...batch, ...batch)
  const flagged = 'FLAGGED BELOW_POLICY RULE_BROKEN RULE_BROKEN CREDIT_LIMIT_EXCEEDED INSUFFICIENT_STOCK'
  expect(outcomes(results)).toEqual(['APPLIED', flagged, 'APPLIED', flagged])
  expect(await company.show({ id: results[1].rowId }, SHOWN)).toEqual({
    number: 'INV-T1-000002',
    date: daysAgo(1),
    status: 'ISSUED',
    lines: [{ net: '80.00' }],
    totals: { payable: '95.20' },
  })
  expect([await company.balance(), await company.levels()]).toEqual(['109.48', ['van valve -4']])
  const { nodes } = await company.call('syncEntries', { needsAttention: true }, 'nodes { status result }')
  expect(nodes).toMatchObject([{ status: 'FLAGGED', result: { rowId: results[1].rowId } }])
  expect(nodes[0].result.breaches[0].message).toBe(
    "Its net is 80.00 EUR, and the company's prices and policy give 95.04 EUR.",
  )
})

test('numbers may come out of order, a wrong total is booked as printed, and a number is never booked twice', async () => {
  const { company, device } = await van()
  const hour = [printed('hour', 1, '100')]
  const results = await device.pushSales(
    invoice(2, '119', hour),
    invoice(1, '119.01', hour),
    invoice(2, '238', [printed('hour', 2, '100')]),
    invoice(3, '119', hour, {}, { number: 'INV-000003' }),
    invoice(3, '119.00', [line('hour', 1)]),
  )
  expect(outcomes(results)).toEqual([
    'FLAGGED NUMBER_SKIPPED',
    'FLAGGED TOTAL_DIFFERS',
    'REFUSED NUMBER_TAKEN',
    'REFUSED WRONG_SERIES',
    'REFUSED REQUIRED',
  ])
  expect(await company.balance()).toBe('238.01')
  expect((await company.call('series', {}, 'nodes { kind nextNumber }')).nodes).toContainEqual({
    kind: 'INVOICE',
    nextNumber: 3,
  })
  expect((await company.call('syncEntries', { needsAttention: true }, 'totalCount')).totalCount).toBe(5)
  expect((await device.send('mutation { bookOfflinePayment { __typename } }')).errors[0].message).toMatch(
    'Cannot query field',
  )
})

test('what policy grants is no breach and counts against its limit, and what it no longer grants is', async () => {
  const { company, device } = await van()
  await company.settings({ lockedFields: ['DISCOUNT_1'], maxDiscountPercent: '5' })
  await company.store('PolicyRule', [{ name: 'Once', maxUses: 1, action: { percentOff: '10' } }])
  const reduced = [printed('hour', 1, '100', { discountPercents: ['10'] })]
  const results = await device.pushSales(
    invoice(1, '107.10', reduced),
    invoice(2, '107.10', reduced),
    invoice(3, '119', [printed('hour', 1, '100'), printed('valve', 1, '10', { gift: true })]),
  )
  expect(outcomes(results)).toEqual([
    'APPLIED',
    'FLAGGED NOT_EDITABLE DISCOUNT_TOO_HIGH BELOW_POLICY',
    'FLAGGED DISCOUNT_TOO_HIGH BELOW_POLICY',
  ])
  expect((await company.show({ id: results[0].rowId }, 'policy { applied { ruleName } }')).policy.applied).toEqual([
    { ruleName: 'Once' },
  ])
})

test("a price that the company's rules give is no breach, and a rule that fails does not keep an invoice out", async () => {
  const { company, device } = await van()
  await storeRules(company, 'DOCUMENT', {
    ten: assigning('NEW_LINE', 'line.price', 'line.item.price * 0.8', { condition: 'line.quantity >= 10' }),
    broken: checking('1 / account.creditLimit > 0', { condition: 'line.quantity == 1' }),
  })
  await company.store('Account', [{ externalId: 'A', paymentMethod: 'CASH' }])
  const results = await device.pushSales(
    invoice(1, '952', [printed('hour', 10, '80')]),
    invoice(2, '119', [printed('hour', 1, '100')]),
  )
  expect([outcomes(results), await company.balance()]).toEqual([['APPLIED', 'FLAGGED RULE_FAILED'], '1071.00'])
})

test('cash, a cancelled order and a lost account do not keep anything from the books', async () => {
  const { company, device } = await van()
  await company.settings({ dailyCashLimit: '100', cashInvoiceLimit: '100' })
  const order = await company.issued({ kind: 'ORDER', lines: [line('hour', 3, { userDiscountPercent: '10' })] })
  await company.cancel(order)
  await company.store('Account', [{ externalId: 'A', salesperson: null, active: false }])
  const payment = {
    account: key('A'),
    method: 'TRANSFER',
    amount: '200',
    date: daysAgo(1),
    matches: [{ document: key('first') }],
  }
  const results = await device.pushSales(
    invoice(
      1,
      '119',
      [printed('hour', 1, '100')],
      { externalId: 'first', paymentMethod: 'CASH' },
      { receiptNumber: 'RCT-T1-000001' },
    ),
    invoice(2, '214.20', [{ source: { document: { id: order.id }, position: 1 }, quantity: '2' }]),
    entry('pay', 'bookOfflinePayment', { input: payment, number: 'RCT-T1-000002' }),
  )
  expect(outcomes(results)).toEqual([
    'FLAGGED OUT_OF_REACH INACTIVE CASH_LIMIT_EXCEEDED',
    'FLAGGED OUT_OF_REACH NOT_ISSUED INACTIVE',
    'FLAGGED OUT_OF_REACH NOT_OPEN',
  ])
  expect(nets(await company.show({ id: results[1].rowId }, SHOWN))).toEqual(['180.00'])
  expect((await company.call('collections', {}, 'nodes { number amount warehouse { name } }')).nodes).toEqual([
    { number: 'RCT-T1-000001', amount: '119.00', warehouse: { name: 'Van' } },
    { number: 'RCT-T1-000002', amount: '200.00', warehouse: { name: 'Van' } },
  ])
  expect(await company.balance()).toBe('14.20')
})

test('a date from a wrong clock is booked and flagged, and a key that cannot be stored is refused', async () => {
  const { device } = await van()
  const dated = (days, index) => invoice(index + 1, '119', [printed('hour', 1, '100')], { date: daysAgo(days) })
  const odd = entry('odd', 'upsertAccounts', { accounts: [{ externalId: '\0', phone: '3' }] }, { base: { phone: '1' } })
  expect(outcomes(await device.pushSales(...[400, 89, -1, -3].map(dated), odd))).toEqual([
    'FLAGGED DATE_UNLIKELY',
    'APPLIED',
    'APPLIED',
    'FLAGGED DATE_UNLIKELY',
    'REFUSED INVALID_VALUE',
  ])
})
