import fc from 'fast-check'
import { buildSchema } from 'graphql'
import { expect, test } from 'vitest'
import { mergeEdit } from './merge-edit.ts'

const type = buildSchema(`scalar JSON scalar Decimal scalar DateTime input Ref { id: ID externalId: String }
  input Row { a: Int b: Int c: Int price: Decimal at: DateTime code: String account: Ref custom: JSON }`).getType('Row')
const merge = (base, device, server) => mergeEdit(type, { base, device, server }, { keys: [], isWhole: false })

test('a field is in conflict exactly where all three versions differ, and otherwise no change is lost', () => {
  const value = fc.constantFrom(null, 1, 2)
  const row = fc.record({ a: value, b: value, c: value })
  fc.assert(
    fc.property(row, row, row, (base, device, server) => {
      const { input, conflicts } = merge(base, device, server)
      const contested = ['a', 'b', 'c'].filter((name) => new Set([base[name], device[name], server[name]]).size === 3)
      expect(conflicts.map(({ path }) => path[0])).toEqual(contested)
      for (const name of ['a', 'b', 'c'].filter((each) => !contested.includes(each)))
        expect({ ...server, ...input }[name]).toBe(device[name] === base[name] ? server[name] : device[name])
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('a value is the same in any spelling, and a text is not a number', () => {
  const base = { price: '1.50', at: '2027-03-01T09:00:00+01:00', account: { externalId: 'A' }, code: '1.0' }
  const server = { price: '1.5', at: '2027-03-01T08:00:00.000Z', account: { id: 'x', externalId: 'A' }, code: '1' }
  const device = { price: '2', at: '2027-03-02T08:00:00Z', account: { externalId: 'B' }, code: '2' }
  expect(merge(base, device, server).conflicts.map(({ path }) => path)).toEqual([['code']])
})

test('a text in JSON that changes only as a text is stored, and a decimal that the server has shortened is no conflict', () => {
  const edit = (base, device, server) => merge(...[base, device, server].map((value) => ({ custom: { value } })))
  for (const [was, now] of [
    ['1.1', '1.10'],
    ['1.10', '1.1'],
    ['4930', '+4930'],
  ])
    expect(edit(was, now, was).input).toEqual({ custom: { value: now } })
  expect(edit('1.50', '2', '1.5')).toEqual({ input: { custom: { value: '2' } }, conflicts: [] })
  expect(edit('1.1', '2', '1.10').conflicts).toHaveLength(1)
})
