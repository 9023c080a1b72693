import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseSkill } from './skills.ts'

test.each([
  ['*', [], true],
  ['heat pump', ['heat pump'], true],
  ['gas', ['Gas'], false],
  ['a || b && c', ['a'], true],
  ['(a || b) && c', ['a'], false],
  ['!a && b', ['b'], true],
  ['!(a&&b)', ['a', 'b'], false],
])('%s with %j is %s', (expression, skills, expected) => {
  expect(parseSkill(expression)(skills)).toBe(expected)
})

test.each([
  ['a & b', 'has "&" at position 3, where "&&" or "||" is expected'],
  ['a &&', 'has the end at position 5, where a skill is expected'],
  ['(a || b', 'has the end at position 8, where ")" is expected'],
])('%s names its position', (expression, message) => {
  expect(() => parseSkill(expression)).toThrow(message)
})

test('any expression means what its tree means', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', 'b', 'c').map((name) => [name, (skills) => skills.includes(name)]),
      tie('tree').map(([text, holds]) => [`!${text}`, (skills) => !holds(skills)]),
      fc
        .tuple(tie('tree'), tie('tree'))
        .map(([[x, p], [y, q]]) => [`(${x} && ${y})`, (skills) => p(skills) && q(skills)]),
      fc
        .tuple(tie('tree'), tie('tree'))
        .map(([[x, p], [y, q]]) => [`(${x}||${y})`, (skills) => p(skills) || q(skills)]),
    ),
  }))
  fc.assert(
    fc.property(
      tree,
      fc.subarray(['a', 'b', 'c']),
      ([text, holds], skills) => void expect(parseSkill(text)(skills)).toBe(holds(skills)),
    ),
    { seed: 4 },
  )
})
