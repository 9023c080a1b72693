type Fields = Record<string, unknown>

export const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (a instanceof Date && b instanceof Date && a.getTime() === b.getTime())

const written = new Map<number, string>()

/** Ready for `JSON.stringify`, which is slow at dates. Rows that are written together share many. */
export function plainValue(value: unknown): unknown {
  if (!(value instanceof Date)) return value ?? null
  if (written.size > 1000) written.clear()
  return written.get(+value) ?? written.set(+value, value.toISOString()).get(+value)
}

/**
 * Rows that are written together are much alike, and are sent as what sets each apart from the first: for tasks, a sixth of
 * the text to write and to parse. A field that a row lacks is null.
 */
export function differencesFrom(first: object): (row: object) => Fields {
  const [fields, values] = [Object.keys(first), Object.values(first)]

  function inAnyOrder(row: Fields): Fields {
    const all = Object.keys({ ...first, ...row }).filter((field) => !isSame(row[field], (first as Fields)[field]))
    return Object.fromEntries(all.map((field) => [field, plainValue(row[field])]))
  }

  return (row) => {
    const differences: Fields = {}
    let index = 0
    for (const field in row) {
      if (field !== fields[index]) return inAnyOrder(row as Fields)
      const value = (row as Fields)[field]
      if (!isSame(value, values[index])) differences[field] = plainValue(value)
      index++
    }
    return index === fields.length ? differences : inAnyOrder(row as Fields)
  }
}
