import fc from 'fast-check'
import { expect, test } from 'vitest'
import { differencesFrom } from './differences.ts'

const value = fc.constantFrom(null, undefined, 0, '', 'a', false, [], new Date(1), new Date(1), new Date(2))
const row = fc.dictionary(fc.constantFrom('a', 'b', 'c'), value, { noNullPrototype: true })
const filled = (fields) =>
  Object.fromEntries(Object.entries(JSON.parse(JSON.stringify(fields))).filter(([, each]) => each != null))

test('the first row and the differences give each row back', () => {
  fc.assert(
    fc.property(
      row,
      row,
      (first, other) => void expect(filled({ ...first, ...differencesFrom(first)(other) })).toEqual(filled(other)),
    ),
    { seed: 1, numRuns: 1000 },
  )
})
