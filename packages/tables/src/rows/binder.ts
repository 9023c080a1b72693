import { FileFault, shown } from '../fault.ts'
import type { ReadOptions } from '../options.ts'
import { folded, KEY, leavesOf, OWN_ID, type Layout, type Leaf } from '../shape.ts'

/** Finds the field that a column's name stands for. */
export interface Binder {
  /** Null for a column that is passed over on purpose. */
  find(name: string): Leaf | null | undefined
  /** Like `find`, for a name that an option gives. */
  require(name: string): Leaf
  examples: string[]
}

const COMMON_ALIASES = {
  lat: 'latitude',
  lon: 'longitude',
  lng: 'longitude',
  zip: 'postalCode',
  zipCode: 'postalCode',
  postcode: 'postalCode',
  color: 'colour',
  colors: 'colours',
  id: KEY,
}

/** A field's own name comes first, then the layout's aliases, then the last part of a name where only one has it. */
function listNames({ fields, aliases = {}, readOnly = {} }: Layout): Map<string, Leaf | null> {
  const leaves = leavesOf(fields)
  const all = [...Object.entries(fields).map(([name, shape]) => ({ path: [name], shape })), ...leaves]
  const names = new Map<string, Leaf | null>(all.map((leaf) => [folded(leaf.path.join()), leaf]))
  const add = (name: string, leaf: Leaf | null | undefined): void =>
    void (leaf === undefined || names.has(folded(name)) || names.set(folded(name), leaf))
  for (const name of [...Object.keys(readOnly), OWN_ID]) add(name, null)
  for (const [alias, name] of Object.entries(aliases)) add(alias, names.get(folded(name)))
  for (const leaf of leaves) {
    const last = leaf.path.at(-1)!
    if (leaves.filter(({ path }) => path.at(-1) === last).length === 1) add(last, leaf)
    if (leaf.shape.kind === 'ref') for (const suffix of [KEY, 'id', 'number']) add(last + suffix, leaf)
  }
  for (const [alias, name] of Object.entries(COMMON_ALIASES)) add(alias, names.get(folded(name)))
  return names
}

export function createBinder(layout: Layout, { columns = [], defaults = [] }: ReadOptions): Binder {
  const names = listNames(layout)
  function require(name: string): Leaf {
    const leaf = names.get(folded(name))
    if (leaf) return leaf
    throw new FileFault(
      'UNKNOWN_FIELD',
      `The options name the field ${shown(name)}. The fields are ${Object.keys(layout.fields).join(', ')}.`,
    )
  }
  const keyOf = (name: string): string => folded(name) || name.trim()
  const mapped = new Map(columns.map(({ column, field }) => [keyOf(column), field === null ? null : require(field)]))
  for (const { field } of defaults) require(field)
  return {
    find: (name) => (mapped.has(keyOf(name)) ? mapped.get(keyOf(name)) : name === '-' ? null : names.get(folded(name))),
    require,
    examples: Object.keys(layout.fields)
      .filter((name) => name !== OWN_ID && name !== 'version')
      .slice(0, 4),
  }
}
