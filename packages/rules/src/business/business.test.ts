import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyRules, matchLines, ruleCompiler } from '../index.ts'

const number = { type: 'decimal', assignable: 'ALWAYS' }
const compile = ruleCompiler({
  'doc.a': number,
  'doc.b': number,
  'doc.c': number,
  'doc.text': { type: 'string', assignable: 'ALWAYS' },
  'line.quantity': number,
  'line.group': { type: 'string' },
})

function rule(fields) {
  const complaints = []
  const blank = {
    id: '',
    name: 'R',
    on: ['SAVE'],
    watch: [],
    condition: null,
    assign: null,
    check: null,
    execute: null,
  }
  return { ...compile({ ...blank, ...fields }, (...complaint) => complaints.push(complaint.join(' '))), complaints }
}
const assigning = (field, value, more) => rule({ assign: { field, value }, ...more })
const following = (field, value, watched) =>
  assigning(field, value, { name: field, on: ['FIELD_CHANGE'], watch: [watched] })
const run = (rules, header = {}, lines = []) => applyRules(rules, { sheet: { header, lines }, isOmitted: () => false })
const LINES = [
  { 'line.quantity': '0.1', 'line.group': 'a' },
  { 'line.quantity': '0.2', 'line.group': 'a' },
  { 'line.group': 'b' },
]

test.each([
  ['0.1 + 0.2', '0.3'],
  ['7 / 2', '3.5'],
  ['1 / 3', '0.3333333333'],
  ['round(-2.345, 2)', '-2.35'],
  ['doc.b * -1', '0'],
  ['doc.b > 1 ? doc.b : 5', '5'],
  ['sum(lines.filter(l, l.group == "a").map(l, l.quantity))', '0.3'],
  ['sum(lines.filter(l, l.group == "z").map(l, l.quantity))', '0'],
  ['size(lines.filter(l, has(l.quantity)))', '2'],
  ['has(doc.b) ? 1 : 2', '2'],
])('%s is %s', (source, expected) => {
  expect(run([assigning('doc.a', source)], {}, LINES).sheet.header['doc.a']).toBe(expected)
})

test.each([
  ['doc.text', /must be a number, not of type string/],
  ['doc.d', /No such key: d at position/],
  ['1 +', /at position/],
  ['size(lines.filter(l, l in lines))', /must not read lines again/],
  ['size(doc.text.split(""))', /split\(\) is not available/],
])('%s is refused', (source, cause) => {
  expect(assigning('doc.a', source).complaints.join()).toMatch(cause)
})

test('rules that follow one another give the same result in any order', () => {
  const rules = [
    following('doc.b', 'doc.a * 2', 'doc.a'),
    following('doc.c', 'doc.b + 1', 'doc.b'),
    following('doc.text', 'string(doc.c)', 'doc.c'),
  ]
  fc.assert(
    fc.property(fc.shuffledSubarray(rules, { minLength: 3 }), fc.integer(), (shuffled, a) => {
      expect(run(shuffled, { 'doc.a': `${a}` }).sheet.header['doc.text']).toBe(`${a * 2 + 1}`)
    }),
    { seed: 1 },
  )
})

test('two fields that follow each other settle, and a pattern takes linear time', () => {
  const pair = [following('doc.b', 'doc.a / 4', 'doc.a'), following('doc.a', 'doc.b * 4', 'doc.b')]
  expect(run(pair, { 'doc.a': '10' }).sheet.header).toEqual({ 'doc.a': '10', 'doc.b': '2.5' })
  const pattern = rule({ check: { pattern: { field: 'doc.text', regex: '(a+)+' } } })
  expect(run([pattern], { 'doc.text': `${'a'.repeat(5000)}!` }).verdict.findings).toHaveLength(1)
})

test('a former line is matched once at most, and by an equal one where there is any', () => {
  const lines = fc.array(fc.record({ key: fc.constantFrom('x', 'y'), quantity: fc.constantFrom('1', '2', '3') }), {
    maxLength: 8,
  })
  fc.assert(
    fc.property(
      lines.chain((former) => fc.tuple(fc.constant(former), fc.shuffledSubarray(former))),
      ([former, kept]) => {
        const matches = matchLines(kept, former, 'key', ['quantity'])
        expect(matches).toEqual(kept)
        expect(new Set(matches).size).toBe(kept.length)
      },
    ),
    { seed: 1 },
  )
})
