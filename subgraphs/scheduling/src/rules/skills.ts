/** Whether a resource with these skills qualifies. */
export type SkillTest = (skills: readonly string[]) => boolean

export class SkillSyntaxError extends Error {}

interface Token {
  text: string
  /** From 1. */
  position: number
}

const OPERATOR = /[&|!()*]/

/** Why a resource cannot have a skill of this name, if it cannot. */
export function skillNameFault(name: string): string | undefined {
  return OPERATOR.test(name) ? 'must not contain & | ! ( ) or *, which are operators in a task’s skill' : undefined
}

function tokenise(expression: string): Token[] {
  // A name may hold spaces, and runs up to the next operator.
  return [...expression.matchAll(/&&|\|\||[&|!()*]|[^&|!()*\s][^&|!()*]*/g)].map((match) => ({
    text: match[0].trimEnd(),
    position: match.index + 1,
  }))
}

/** Reads names joined by `!`, `&&` and `||`, which bind in that order, with parentheses, and `*` for anyone. */
export function parseSkill(expression: string): SkillTest {
  const tokens = tokenise(expression)
  let index = 0

  function fail(expected: string): never {
    const token = tokens[index]
    const found = token ? `"${token.text}"` : 'the end'
    throw new SkillSyntaxError(
      `has ${found} at position ${token?.position ?? expression.length + 1}, where ${expected} is expected`,
    )
  }

  function take(text: string): boolean {
    if (tokens[index]?.text !== text) return false
    index++
    return true
  }

  function operand(): SkillTest {
    if (take('*')) return () => true
    if (take('!')) {
      const negated = operand()
      return (skills) => !negated(skills)
    }
    if (take('(')) {
      const inner = anyOf()
      return take(')') ? inner : fail('")"')
    }
    const name = tokens[index]?.text
    if (name === undefined || OPERATOR.test(name)) return fail('a skill')
    index++
    return (skills) => skills.includes(name)
  }

  function allOf(): SkillTest {
    const tests = [operand()]
    while (take('&&')) tests.push(operand())
    return (skills) => tests.every((test) => test(skills))
  }

  function anyOf(): SkillTest {
    const tests = [allOf()]
    while (take('||')) tests.push(allOf())
    return (skills) => tests.some((test) => test(skills))
  }

  const test = anyOf()
  return index === tokens.length ? test : fail('"&&" or "||"')
}

/** More names than this in one expression are not searched for the fewest changes. */
const MAX_SEARCHED_NAMES = 12

/** The fewest skills to add or take away so that an expression is met. Empty where it is met, or cannot be. */
export function skillChanges(expression: string, skills: readonly string[]): string[] {
  const qualifies = parseSkill(expression)
  const names = [...new Set(tokenise(expression).map(({ text }) => text))]
    .filter((text) => !OPERATOR.test(text))
    .slice(0, MAX_SEARCHED_NAMES)
  const choices = names.reduce<string[][]>((lists, name) => [...lists, ...lists.map((list) => [...list, name])], [[]])
  const meets = (changes: string[]): boolean =>
    qualifies([...skills, ...changes].filter((name) => skills.includes(name) !== changes.includes(name)))
  return choices.sort((a, b) => a.length - b.length).find(meets) ?? []
}
