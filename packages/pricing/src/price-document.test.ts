import fc from 'fast-check'
import { expect, test } from 'vitest'
import { allocate } from './allocate.ts'
import { currencyDecimals, Decimal, format, lineValue, ONE, priceDocument, sum, ZERO } from './index.ts'

const d = (value) => new Decimal(value)
const line = (fields) => ({
  quantity: ONE,
  pricePer: ONE,
  discountPercents: [],
  discountMethod: 'SEQUENTIAL',
  deduction: ZERO,
  discountAmount: ZERO,
  chargeAmount: ZERO,
  vatCategory: 'S',
  vatRate: d(21),
  ...fields,
})
const document = (fields) => ({
  decimals: 2,
  pricesIncludeVat: false,
  vatMethod: 'ON_TOTALS',
  allocatedDiscount: ZERO,
  allowances: [],
  charges: [],
  prepaid: ZERO,
  rounding: ZERO,
  ...fields,
})

test.each([
  // 3 × 0.835 = 2.505, which binary floats put below the half.
  [{ quantity: d(3), price: d('0.835') }, '2.51'],
  [{ quantity: d(-3), price: d('0.835') }, '-2.51'],
  // 3 × 0.01 / 6 is exactly half a cent, though 0.01 / 6 has no end.
  [{ quantity: d(3), price: d('0.01'), pricePer: d(6) }, '0.01'],
  [{ quantity: d(-1), price: d('0.004') }, '0.00'],
  [{ price: d('999999999999999.994999') }, '999999999999999.99'],
  // 200 × 0.8 × 0.9 - 1.80 + 5 - 7.20
  [
    {
      price: d(200),
      discountPercents: [d(20), d(10)],
      deduction: d('7.2'),
      discountAmount: d('1.8'),
      chargeAmount: d(5),
    },
    '140.00',
  ],
])('a line is rounded once, halves away from zero: %#', (fields, net) => {
  expect(format(priceDocument(document({ lines: [line(fields)] })).totals.net, 2)).toBe(net)
})

test('cumulative percentages add up first', () => {
  const lines = [line({ price: d(200), discountPercents: [d(20), d(10)], discountMethod: 'CUMULATIVE' })]
  expect(format(priceDocument(document({ lines })).totals.net)).toBe('140')
})

test.each([
  // Each line bears 0.1449; both together 0.2898.
  [{ vatMethod: 'PER_LINE' }, ['1.38', '0.28']],
  [{ vatMethod: 'ON_TOTALS' }, ['1.38', '0.29']],
  // 0.69 / 1.21 = 0.5702, and 1.38 / 1.21 = 1.1405.
  [{ vatMethod: 'PER_LINE', pricesIncludeVat: true }, ['1.14', '0.24']],
  [{ vatMethod: 'ON_TOTALS', pricesIncludeVat: true }, ['1.14', '0.24']],
])('VAT with %o', (terms, expected) => {
  const { net, vat } = priceDocument(
    document({ ...terms, lines: [line({ price: d('0.69') }), line({ price: d('0.69') })] }),
  ).totals
  expect([format(net), format(vat)]).toEqual(expected)
})

test('left-over cents go to the largest remainder, ties to the earlier line', () => {
  const spread = (amount, weights) => allocate(d(amount), weights.map(d), 2).map((share) => format(share))
  expect(spread('0.05', [1, 1, 1])).toEqual(['0.02', '0.02', '0.01'])
  expect(spread('1', [1, 2])).toEqual(['0.33', '0.67'])
  // 0.0033, 13.3333 and 0.0033 all leave a third of a cent.
  expect(spread('13.34', [1, 4000, 1])).toEqual(['0.01', '13.33', '0'])
})

test('currencies have the decimals of ISO 4217', () => {
  expect(['EUR', 'JPY', 'KWD', 'HUF', 'EURO'].map(currencyDecimals)).toEqual([2, 0, 3, 2, undefined])
})

const decimal = (min, max, places) => fc.integer({ min, max }).map((units) => d(units).div(10 ** places))
const vat = { vatCategory: fc.constant('S'), vatRate: fc.constantFrom(d(7), d(19), d('5.5')) }
const adjustments = fc.array(fc.record({ amount: decimal(-500, 5000, 2), ...vat }), { maxLength: 2 })
const documents = fc
  .record({
    pricesIncludeVat: fc.boolean(),
    vatMethod: fc.constantFrom('PER_LINE', 'ON_TOTALS'),
    lines: fc.array(
      fc
        .record({
          quantity: decimal(-5000, 50_000, 3),
          price: decimal(0, 99_999_999, 6),
          discountMethod: fc.constantFrom('CUMULATIVE', 'SEQUENTIAL'),
          pricePer: fc.constantFrom(d(1), d(12)),
          discountPercents: fc.array(decimal(0, 330, 1), { maxLength: 3 }),
          ...vat,
        })
        .map(line),
      { minLength: 1, maxLength: 8 },
    ),
    allocatedDiscount: decimal(0, 999, 2),
    allowances: adjustments,
    charges: adjustments,
  })
  .map(document)
  .filter((each) => !sum(each.lines.map((entry) => lineValue(entry, 2))).isZero())
const holds = (check) => fc.assert(fc.property(documents, check), { seed: 16931, numRuns: 300 })
const amounts = (list, field = 'amount') => sum(list.map((entry) => entry[field]))

test('whole cents add up to every total, and to what the customer was shown', () => {
  holds((input) => {
    const { lines, totals } = priceDocument(input)
    const shown = sum(input.lines.map((entry) => lineValue(entry, 2)))
      .minus(input.allocatedDiscount)
      .minus(amounts(input.allowances))
      .plus(amounts(input.charges))
    const pairs = [
      [amounts(lines, 'net'), totals.lines],
      [amounts(lines, 'allocatedDiscount'), input.allocatedDiscount],
      [totals.lines.minus(totals.allowances).plus(totals.charges), totals.net],
      [amounts(totals.vatBreakdown, 'base'), totals.net],
      [amounts(totals.vatBreakdown), totals.vat],
      [shown, input.pricesIncludeVat ? totals.gross : totals.net],
    ]
    for (const [actual, expected] of pairs) expect(format(actual)).toBe(format(expected))
    expect(lines.every(({ net }) => net.decimalPlaces() <= 2)).toBe(true)
  })
})

test('a full reversal nets to zero on every line', () => {
  holds((input) => {
    const negate = (field) => (entry) => ({ ...entry, [field]: entry[field].negated() })
    const reversal = priceDocument({
      ...input,
      lines: input.lines.map(negate('quantity')),
      allowances: input.allowances.map(negate('amount')),
      charges: input.charges.map(negate('amount')),
      allocatedDiscount: input.allocatedDiscount.negated(),
    })
    const { lines, totals } = priceDocument(input)
    expect(reversal.lines.map(({ net }) => format(net.negated()))).toEqual(lines.map(({ net }) => format(net)))
    expect(format(reversal.totals.gross.plus(totals.gross))).toBe('0')
  })
})
