import { perImport, quote, type ImportSitting } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'

const loosely = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll(/\s+/g, ' ')
    .replace(/[.,;]$/, '')

/**
 * A territory exists once it is named, so `North` beside `north` would make one in which nobody works. Returns the known
 * spelling of a name: the stored one, or else the file's first.
 */
export const territorySpeller = perImport(async ({ tx, note }: ImportSitting<Tx, unknown>) => {
  const stored = new Set((await tx.territory.findMany()).map(({ name }) => name))
  const spellings = new Map([...stored].map((name) => [loosely(name), name]))
  return (name: unknown): unknown => {
    if (typeof name !== 'string' || stored.has(name)) return name
    const known = spellings.get(loosely(name))
    if (known !== undefined) {
      note(`Other spellings of the territory ${quote(known)} were read as that.`)
      return known
    }
    stored.add(name)
    spellings.set(loosely(name), name)
    return name
  }
})
