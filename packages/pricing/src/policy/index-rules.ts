import type { Rule, RuleIndex } from './policy.ts'

const ANY = ''

/** Files each rule under its narrowest list of tags, so that a document never meets most of those that cannot match it. */
export function indexRules(rules: Rule[]): RuleIndex {
  const listsOf = ({ tags, goods }: Rule): string[][] => (goods ? [goods, ...tags] : tags)
  const counts = new Map<string, number>()
  for (const rule of rules) for (const tag of listsOf(rule).flat()) counts.set(tag, (counts.get(tag) ?? 0) + 1)
  const crowding = (list: string[]): number => list.reduce((sum, tag) => sum + counts.get(tag)!, 0)
  const byTag = new Map<string, Rule[]>()
  for (const rule of rules) {
    const [narrowest = [ANY]] = listsOf(rule).toSorted((a, b) => crowding(a) - crowding(b))
    for (const tag of narrowest) if (!byTag.get(tag)?.push(rule)) byTag.set(tag, [rule])
  }
  return {
    candidates({ tags, lines, date }) {
      const present = new Set([ANY, ...tags, ...lines.flatMap((line) => line.tags)])
      const meets = (list: string[]): boolean => list.some((tag) => present.has(tag))
      const found = new Set<Rule>()
      for (const tag of present) {
        for (const rule of byTag.get(tag) ?? []) {
          const isCurrent = (rule.validFrom ?? date) <= date && date <= (rule.validTo ?? date)
          if (isCurrent && rule.tags.every(meets) && (!rule.goods || meets(rule.goods))) found.add(rule)
        }
      }
      return [...found]
    },
  }
}
