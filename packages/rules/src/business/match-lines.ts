import type { Row } from './sheet.ts'

/**
 * Lines have no ids. For each line, this finds the former one with the same key: first one that is the same in all
 * of `fields`, and otherwise the next that is left.
 */
export function matchLines(
  lines: readonly Row[],
  former: readonly Row[],
  key: string,
  fields: string[],
): (Row | undefined)[] {
  const matches: (Row | undefined)[] = lines.map(() => undefined)
  const taken = new Set<Row>()
  for (const names of [[key, ...fields], [key]]) {
    const keyOf = (row: Row): string => JSON.stringify(names.map((name) => row[name] ?? null))
    const left = new Map<string, Row[]>()
    for (const row of former.filter((each) => !taken.has(each)))
      if (!left.get(keyOf(row))?.push(row)) left.set(keyOf(row), [row])
    lines.forEach((line, index) => {
      const match = matches[index] ? undefined : left.get(keyOf(line))?.shift()
      if (match) taken.add((matches[index] = match))
    })
  }
  return matches
}
