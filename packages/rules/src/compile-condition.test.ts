import { expect, test } from 'vitest'
import { conditionCompiler, exact } from './index.ts'

const compile = conditionCompiler({
  account: { name: 'string', custom: { rank: 'decimal', vip: 'bool' } },
  lines: [{ value: 'decimal', family: 'string' }],
})
const VALUES = {
  account: { name: 'Acme', custom: { vip: true } },
  lines: [
    { value: exact('0.1'), family: 'a' },
    { value: exact('0.2'), family: 'a' },
    { value: exact(5), family: 'b' },
  ],
}

test.each([
  ['0.1 + 0.2 == 0.3', true],
  ['sum(lines.filter(l, l.family == "a").map(l, l.value)) == 0.3', true],
  ['lines.exists(l, 5 == l.value && -l.value < 0 && l.value % 2 != 0)', true],
  ['account.custom.vip && account.name.startsWith("B")', false],
  ['account.custom.rank > 1', false],
  ['account.custom.rank > 1 || account.custom.vip', true],
  ['!has(account.custom.rank)', true],
  ['lines[0].value / 0 > 1', false],
])('%s is %s', (source, expected) => {
  expect(compile(source).holds(VALUES)).toBe(expected)
})

test.each([
  ['account.nme == "x"', /nme.* at position \d/],
  ['account.name > 1', /string > int/],
  ['lines.exists(l, l.colour == "x")', /colour/],
  ['account.name', /must be true or false/],
  ['account.name ==', /at position/],
  ['account.name.matches("(a+)+$")', /matches\(\) is not available/],
  ['lines.all(a, lines.all(b, a.value == b.value))', /another loop/],
])('%s is refused', (source, cause) => {
  expect(compile(source).fault).toMatch(cause)
})
