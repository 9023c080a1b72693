import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { freeLine, key, line, shop } from '../support/sales.ts'

test('a preview, a draft and an issued document show the same figures', async () => {
  const company = await shop()
  const input = {
    lines: [
      line('hour', '2.5', { discountPercents: ['10', '4'] }), // 250 × 0.9 × 0.96 = 216
      freeLine('12', { quantity: '750', pricePer: '100', discountAmount: '8', chargeAmount: '2', vatRate: '7' }), // 84
    ],
    allocatedDiscount: '10', // 7.20 and 2.80
    allowances: [{ amount: '8.80', vatRate: '19' }],
    charges: [{ amount: '5', reason: 'Postage', vatCategory: 'E' }],
    prepaid: '100',
    rounding: '0.02',
  }
  const expected = {
    lines: [
      { description: 'Hour', net: '208.80' },
      { description: 'Work', net: '81.20' },
    ],
    totals: {
      lines: '290.00',
      allowances: '8.80',
      charges: '5.00',
      net: '286.20',
      vat: '43.68',
      gross: '329.88',
      payable: '229.90',
      vatBreakdown: [
        { category: 'S', rate: '19', base: '200.00', amount: '38.00' },
        { category: 'S', rate: '7', base: '81.20', amount: '5.68' },
        { category: 'E', rate: '0', base: '5.00', amount: '0.00' },
      ],
    },
  }
  expect(await company.preview(input)).toMatchObject(expected)
  expect(await company.ask('{ documents { totalCount } }')).toEqual({ totalCount: 0 })
  const { document } = await company.save(input)
  expect(document).toMatchObject(expected)
  expect((await company.issue(document.id)).document).toMatchObject(expected)
  expect(await company.balance()).toBe('229.90')
  expect(await company.ask(`{ document(ref: { id: "${document.id}" }) { charges { amount reason } } }`)).toEqual({
    charges: [{ amount: '5.00', reason: 'Postage' }],
  })
})

test("an item's price follows the terms of its line", async () => {
  const company = await shop()
  expect(await company.preview({ pricesIncludeVat: true, lines: [line('hour', 1)] })).toMatchObject({
    lines: [{ price: '119', net: '100.00' }],
    totals: { gross: '119.00' },
  })
  expect(await company.preview({ lines: [line('valve', 5, { pricePer: '100' })] })).toMatchObject({
    lines: [{ price: '1000', net: '50.00' }],
  })
  expect(
    await company.preview({ lines: [line('hour', 1, { vatCategory: 'AE' })], charges: [{ amount: '1' }] }),
  ).toMatchObject({
    totals: { vatBreakdown: [{ category: 'AE', rate: '0', base: '101.00' }] },
  })
})

test("the company's settings are a document's defaults", async () => {
  const company = await shop()
  const lines = Array(3).fill(freeLine('10', { vatRate: '10', discountPercents: ['50', '10'] }))
  expect((await company.preview({ lines })).totals).toMatchObject({ net: '13.50', vat: '1.35' })
  await company.settings({ currency: 'JPY', vatMethod: 'PER_LINE', discountMethod: 'CUMULATIVE' })
  // Each line is 4 yen, and bears 0.4 of VAT.
  expect((await company.preview({ lines })).totals).toMatchObject({ net: '12', vat: '0' })
  expect(
    (await company.preview({ lines, vatMethod: 'ON_TOTALS', discountMethod: 'SEQUENTIAL', currency: 'KWD' })).totals,
  ).toMatchObject({ net: '13.500', vat: '1.350' })
})

test('no digit passes through a float, however the number is written', async () => {
  const company = await shop()
  const { totals } = await company.ask(
    '{ previewDocument(input: { lines: [{ quantity: 1, price: 900719925474099.37, vatRate: 0 }] }) { totals { net } } }',
  )
  expect(totals.net).toBe('900719925474099.37')
  await company.book({ lines: [freeLine('999999999999999.99')] })
  await company.book({ lines: [freeLine(0.02), freeLine('0.0000001')] })
  expect(await company.balance()).toBe('1000000000000000.01')
  expect((await company.preview({ lines: [freeLine('0.001', { quantity: '-1' })] })).totals.gross).toBe('0.00')
})

test('bad numbers are user errors with their paths', async () => {
  const bad = ['NaN', '1e999', '0x10', '1,5', '', true, 0.1 + 0.2]
  const result = await (
    await shop()
  ).preview({
    currency: 'EURO',
    lines: [
      ...bad.map((price) => freeLine(price)),
      freeLine('1000000000000000', { pricePer: '0', discountPercents: ['100.1'] }),
    ],
  })
  expect(faults(result)).toEqual([
    'UNKNOWN_CURRENCY input.currency',
    ...bad.map((_, index) => `INVALID_DECIMAL input.lines.${index}.price`),
    'OUT_OF_RANGE input.lines.7.price',
    'OUT_OF_RANGE input.lines.7.pricePer',
    'OUT_OF_RANGE input.lines.7.discountPercents.0',
  ])
  expect(result).toMatchObject({ lines: [], totals: null })
})

test('terms that cannot be completed are refused together', async () => {
  const company = await shop()
  const result = await company.save({
    account: key('nobody'),
    currency: 'USD',
    discountMethod: 'CUMULATIVE',
    prepaid: '0.001',
    lines: [
      line('nothing', 1),
      line('hour', 1),
      { quantity: '1' },
      freeLine('1', { vatCategory: 'E', vatRate: '19', discountPercents: ['60', '60'] }),
    ],
    allowances: [{ amount: '1' }],
  })
  expect(faults(result)).toEqual([
    'NOT_FOUND input.account',
    'TOO_MANY_DECIMALS input.prepaid',
    'NOT_FOUND input.lines.0.item',
    'REQUIRED input.lines.1.price',
    'REQUIRED input.lines.2.vatRate',
    'REQUIRED input.lines.2.price',
    'VAT_RATE_MISMATCH input.lines.3.vatRate',
    'OUT_OF_RANGE input.lines.3.discountPercents',
    'REQUIRED input.allowances.0.vatRate',
  ])
  expect(faults(await company.preview({ allocatedDiscount: '1', lines: [freeLine('0')] }))).toEqual([
    'CANNOT_ALLOCATE input.allocatedDiscount',
  ])
})
