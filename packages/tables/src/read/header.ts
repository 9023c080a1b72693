import { FileFault, LIMITS, shown } from '../fault.ts'
import type { Binder } from '../rows/binder.ts'
import type { Raw } from '../shape.ts'

export const HEADER_WITHIN = 50

export interface Line {
  row: number
  cells: Raw[]
}

export interface Header {
  row: number
  names: string[]
  /** How many of them name a field. */
  score: number
}

export const isBlank = (cell: Raw | undefined): boolean =>
  cell == null || (typeof cell === 'string' && cell.trim() === '')

const namesOf = ({ cells }: Line): string[] =>
  Array.from(cells, (cell) => (typeof cell === 'string' ? cell.trim() : ''))

/** The first of the lines that names the most fields. One alone could be a word in a title. */
export function findHeader(lines: Line[], binder: Binder): Header | undefined {
  let best: Header | undefined
  for (const line of lines) {
    const names = namesOf(line)
    const score = new Set(names.slice(0, LIMITS.columns).flatMap((name) => binder.find(name)?.path.join('.') ?? []))
      .size
    if (score >= 2 && score > (best?.score ?? 0)) best = { row: line.row, names, score }
  }
  if (best && best.names.length > LIMITS.columns)
    throw new FileFault('LIMIT_EXCEEDED', `The file has more than the limit of ${LIMITS.columns} columns.`, best.row)
  return best
}

export function noHeader(lines: Line[], binder: Binder): FileFault {
  const first = lines.find(({ cells }) => !cells.every(isBlank))
  return new FileFault(
    'NO_HEADER',
    `None of the first ${HEADER_WITHIN} rows names two known columns, such as ${binder.examples.join(', ')}. ` +
      `The first is ${shown(first ? namesOf(first).join(' | ') : '')}. Add a header, or give its columns their fields with the option map.`,
  )
}

export function noteTitle(lines: Line[], { row }: Header, note: (text: string) => void): void {
  if (lines.some((line) => line.row < row && !line.cells.every(isBlank)))
    note(`The header is in row ${row}. What stands above it was passed over.`)
}
