import { exact, type Shape } from '../environment.ts'
import { isOfLine, type Layout, type Row, type Sheet } from './sheet.ts'

/** Beside each field lies one that says whether it has a value, which is what `has()` reads. */
export const PRESENCE = 'has__'

type Tree = Record<string, unknown>

function put(tree: Tree, [name, ...rest]: string[], value: unknown, isPresent: unknown): void {
  if (rest.length > 0) return put((tree[name!] ??= {}) as Tree, rest, value, isPresent)
  tree[name!] = value
  tree[PRESENCE + name] = isPresent
}

export function shapeOf(layout: Layout): Shape {
  const shape: Shape = {}
  for (const [name, { type }] of Object.entries(layout)) put(shape, name.split('.'), type, 'bool')
  return shape.line ? { ...shape, lines: [shape.line as Shape] } : shape
}

const EMPTY = { string: '', bool: false, decimal: exact(0) }

/** Returns what an expression reads of a sheet and one of its lines. An empty field reads as 0, "" or false. */
export function variableReader(layout: Layout): (sheet: Sheet, line?: Row) => Tree {
  function reader(ofLine: boolean): (row: Row) => Tree {
    const fields = Object.entries(layout)
      .filter(([name]) => isOfLine(name) === ofLine)
      .map(([name, { type }]) => ({ name, type, path: name.split('.') }))
    const known = new WeakMap<Row, Tree>()
    return (row) => {
      if (known.has(row)) return known.get(row)!
      const tree: Tree = {}
      for (const { name, type, path } of fields) {
        const value = row[name] ?? null
        put(
          tree,
          path,
          value === null ? EMPTY[type] : type === 'decimal' ? exact(String(value)) : value,
          value !== null,
        )
      }
      known.set(row, tree)
      return tree
    }
  }
  const [readHeader, readLine] = [reader(false), reader(true)]
  return (sheet, line) => ({
    ...readHeader(sheet.header),
    ...(line && readLine(line)),
    get lines() {
      return sheet.lines.map((each) => readLine(each).line)
    },
  })
}
