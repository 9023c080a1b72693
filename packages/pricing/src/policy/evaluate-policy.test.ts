import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Decimal, evaluatePolicy, format, indexRules, round, sum } from '../index.ts'

const ITEMS = ['a', 'b', 'c', 'd']
const d = (value) => new Decimal(value)
const cents = (min, max) => fc.integer({ min, max }).map((units) => format(d(units).div(100)))
const whole = (min, max) => fc.integer({ min, max }).map(String)
const item = fc.constantFrom(...ITEMS)
const tiers = fc.tuple(whole(1, 9), cents(1, 3000)).map(([minQuantity, percent]) => [{ minQuantity, percent }])
const tagLists = (names) => fc.subarray(names, { minLength: 1 })

const actions = fc.oneof(
  ...Object.entries({
    percentOff: cents(1, 10_000),
    amountOff: cents(1, 9000),
    amountOffEach: cents(1, 900),
    fixedPrice: cents(0, 900),
    quantityTiers: tiers,
    mixTiers: tiers,
    surchargeAmount: cents(1, 900),
    freeGoods: fc.record({ buy: whole(1, 5), get: fc.constant(1), itemId: fc.option(item), repeats: fc.boolean() }),
    bundle: fc.record({
      parts: fc.constant([
        { itemId: 'a', quantity: '2' },
        { itemId: 'b', quantity: '1' },
      ]),
      price: cents(0, 2000),
    }),
  }).map(([name, terms]) => fc.record({ [name]: terms })),
)
const rules = fc
  .array(
    fc.record({
      priority: fc.integer({ min: 0, max: 1 }),
      stacking: fc.constantFrom('BEST', 'STACK', 'ALONE'),
      exclusiveGroup: fc.option(fc.constant('g'), { freq: 2 }),
      tags: fc.array(tagLists(['x', 'y', 'z']), { maxLength: 2 }),
      goods: fc.option(tagLists(ITEMS), { freq: 2 }),
      minQuantity: fc.option(whole(1, 9), { freq: 2 }),
      validFrom: fc.constantFrom(null, null, '2027-03-01', '2027-03-02'),
      maxAmount: fc.option(cents(1, 2000), { freq: 2 }),
      action: actions,
    }),
    { maxLength: 7 },
  )
  .map((all) =>
    all.map((rule, index) => ({
      ...rule,
      id: `r${index}`,
      name: `r${index}`,
      version: 1,
      validTo: null,
      minValue: null,
    })),
  )
const lines = fc
  .array(fc.tuple(item, whole(1, 6), fc.integer({ min: 0, max: 20_000 })), { minLength: 1, maxLength: 6 })
  .map((all) =>
    all.map(([itemId, quantity, price]) => ({
      itemId,
      tags: [itemId],
      quantity: d(quantity),
      value: d(price).div(1000).times(quantity),
      worth: d(1),
      sortKey: '',
    })),
  )

const subjectOf = (all) => ({
  tags: ['x', 'y'],
  date: '2027-03-01',
  decimals: 2,
  currency: { code: 'EUR', decimals: 2 },
  lines: all,
})
const STANDING = { goods: (name) => ({ name, unit: 'piece', price: d(3) }), left: () => null }
const holds = (check) => fc.assert(fc.property(lines, rules, check), { seed: 7, numRuns: 500 })

function describe(all, some) {
  const { grants, free, missed, lost } = evaluatePolicy(subjectOf(all), some, STANDING)
  return [
    ...all.map(
      ({ itemId, quantity, value }, index) =>
        `${itemId} ${quantity} ${value}: ${grants[index].map(({ rule, amount }) => `${rule.id} ${amount}`)}`,
    ),
    ...free.map(({ rule, itemId, quantity }) => `${rule.id} gives ${quantity} ${itemId}`),
    ...missed.map(({ rule, message }) => `${rule.id} ${message}`),
    ...lost.map(({ rule, to, lines: indexes }) => `${rule.id} to ${to?.id} on ${indexes.length}`),
  ].sort()
}

test('neither the order of the lines nor that of the rules matters', () => {
  holds((all, some) => void expect(describe(all.toReversed(), some.toReversed())).toEqual(describe(all, some)))
})

test('grants are whole cents, within their caps, and take no line below zero', () => {
  holds((all, some) => {
    const { grants, free } = evaluatePolicy(subjectOf(all), some, STANDING)
    expect(grants.flat().filter(({ amount }) => amount.decimalPlaces() > 2)).toEqual([])
    expect(
      all.filter(({ value }, index) => round(value, 2).lt(sum(grants[index].map(({ amount }) => amount)))),
    ).toEqual([])
    expect(free.filter(({ quantity }) => !quantity.isInteger())).toEqual([])
    for (const rule of some) {
      const given = sum([
        ...grants
          .flat()
          .filter((each) => each.rule === rule)
          .map(({ amount }) => amount.abs()),
        ...free.filter((each) => each.rule === rule).map(({ quantity }) => quantity.times(3)),
      ])
      expect(given.lte(rule.maxAmount ?? Infinity), `${rule.id} gives ${given}`).toBe(true)
    }
    expect(
      grants.filter((own) => own.filter(({ rule, amount }) => rule.stacking !== 'STACK' && amount.gt(0)).length > 1),
    ).toEqual([])
  })
})

test('the index finds the rules that a scan finds', () => {
  holds((all, some) => {
    const present = ['x', 'y', ...all.map(({ itemId }) => itemId)]
    const scanned = some.filter(
      ({ tags, goods, validFrom }) =>
        validFrom !== '2027-03-02' &&
        [...tags, ...(goods ? [goods] : [])].every((list) => list.some((tag) => present.includes(tag))),
    )
    expect(
      indexRules(some)
        .candidates(subjectOf(all))
        .map(({ id }) => id)
        .sort(),
    ).toEqual(scanned.map(({ id }) => id))
  })
})

test('a percentage is taken before the line is rounded', () => {
  // 1.005 would round to 1.01, whose half rounds to 0.51. The exact half is 0.5025.
  const line = { itemId: 'a', tags: [], quantity: d(1), value: d('1.005'), worth: d(1), sortKey: '' }
  const rule = {
    id: 'r',
    priority: 0,
    stacking: 'BEST',
    exclusiveGroup: null,
    goods: null,
    maxAmount: null,
    action: { percentOff: '50' },
  }
  expect(format(d('1.01').minus(evaluatePolicy(subjectOf([line]), [rule], STANDING).grants[0][0].amount))).toBe('0.5')
})
