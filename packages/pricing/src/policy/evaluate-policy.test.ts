import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Decimal, evaluatePolicy } from '../index.ts'

const d = (value) => new Decimal(value)
const rule = (id, tiers, conditions) => ({
  id,
  itemIds: null,
  accountIds: null,
  quantityTiers: tiers.map(([minQuantity, percent]) => ({ minQuantity: d(minQuantity), percent: d(percent) })),
  ...conditions,
})
const granted = (lines, rules, accountId = null) =>
  evaluatePolicy(
    { accountId, lines: lines.map(([itemId, quantity]) => ({ itemId, quantity: d(quantity) })) },
    rules,
  ).map((grant) => grant && `${grant.rule.id} ${grant.percent}`)

test('an item earns the highest tier that its lines reach together', () => {
  const rules = [
    rule('a', [
      [50, 10],
      [10, 5],
    ]),
  ]
  expect(
    granted(
      [
        ['x', 9],
        ['y', 10],
        ['z', 30],
        ['z', 20],
        [null, 99],
      ],
      rules,
    ),
  ).toEqual([undefined, 'a 5', 'a 10', 'a 10', undefined])
})

test('conditions limit a rule, and the best of those that hold wins', () => {
  const rules = [
    rule('all', [[1, 2]]),
    rule('item', [[1, 4]], { itemIds: ['x'] }),
    rule('vip', [[1, 3]], { accountIds: ['A'] }),
  ]
  expect(
    granted(
      [
        ['x', 1],
        ['y', 1],
      ],
      rules,
      'A',
    ),
  ).toEqual(['item 4', 'vip 3'])
  expect(
    granted(
      [
        ['x', 1],
        ['y', 1],
      ],
      rules,
      'B',
    ),
  ).toEqual(['item 4', 'all 2'])
})

test('the order of lines and rules never matters', () => {
  const lines = fc.array(fc.tuple(fc.constantFrom('x', 'y', 'z'), fc.integer({ min: -5, max: 20 })))
  const rules = fc
    .array(fc.tuple(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 3 })))
    .map((tiers) => tiers.map((tier, index) => rule(`r${index}`, [tier])))
  fc.assert(
    fc.property(lines, rules, (someLines, someRules) => {
      expect(granted(someLines.toReversed(), someRules.toReversed()).toReversed()).toEqual(
        granted(someLines, someRules),
      )
    }),
    { seed: 7 },
  )
})
