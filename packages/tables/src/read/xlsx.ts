import { FileFault, LIMITS, shown } from '../fault.ts'
import type { Records, Source } from '../open/open-file.ts'
import type { Archive } from '../open/zip.ts'
import { folded, Numeral, type Raw } from '../shape.ts'
import { findHeader, HEADER_WITHIN, isBlank, noHeader, noteTitle, type Header, type Line } from './header.ts'
import { numberCell, unescaped } from './xlsx-cell.ts'
import { readParts, scan, type Workbook } from './xlsx-parts.ts'

/** An error stands where a number would, so it differs from a text that is spelled the same. */
const UNCALCULATED = new Numeral('#UNCALCULATED!')

function columnIndex(reference: string): number {
  let index = 0
  for (const letter of reference) if (letter >= 'A') index = index * 26 + letter.charCodeAt(0) - 64
  return index - 1
}

async function* linesOf(
  archive: Archive,
  book: Workbook,
  part: string,
  onShare?: (share: number) => void,
): AsyncGenerator<Line[]> {
  const lines: Line[] = []
  let line: Line = { row: 0, cells: [] }
  let [column, type, style, text, hasFormula, isInValue, isPhonetic] = [-1, '', 0, '', false, false, false]

  function valueOf(): Raw {
    if (text === '') return hasFormula && type !== 'str' ? UNCALCULATED : ''
    if (type === 'e') return new Numeral(text)
    if (type === 's') return book.texts[Number(text)] ?? ''
    if (type === 'b') return text === '1'
    return type === 'n' ? numberCell(text, book.looks[style], book.dayZero) : unescaped(text)
  }

  const shares = scan(archive, part, {
    open(name, { r, t = 'n', s = '0' }) {
      isPhonetic ||= name === 'rPh'
      hasFormula ||= name === 'f'
      isInValue = (name === 'v' || name === 't') && !isPhonetic
      if (name === 'row') [line, column] = [{ row: r ? Number(r) : line.row + 1, cells: [] }, -1]
      if (name === 'c')
        [column, type, style, text, hasFormula, isPhonetic] = [
          r ? columnIndex(r) : column + 1,
          t,
          Number(s),
          '',
          false,
          false,
        ]
    },
    text: (piece) => void (isInValue && (text += piece)),
    close(name) {
      isInValue = false
      if (name === 'row' && !line.cells.every(isBlank)) lines.push(line)
      if (name !== 'c' || (text === '' && !hasFormula)) return
      if (column >= LIMITS.columns)
        throw new FileFault(
          'LIMIT_EXCEEDED',
          `The sheet has more than the limit of ${LIMITS.columns} columns.`,
          line.row,
        )
      line.cells[column] = valueOf()
    },
  })
  for await (const share of shares) {
    onShare?.(share)
    yield lines.splice(0)
  }
}

/** The sheet that the option names, or the only visible one that has a header. */
async function chooseSheet(
  archive: Archive,
  book: Workbook,
  { options, binder, note }: Source,
): Promise<{ part: string; header: Header }> {
  const names = (sheets: { name: string }[]): string => sheets.map(({ name }) => shown(name)).join(', ')
  const candidates = book.sheets.filter(({ name, isHidden }) =>
    options.sheet ? folded(name) === folded(options.sheet) : !isHidden,
  )
  if (candidates.length === 0)
    throw new FileFault(
      'NOT_FOUND',
      `The workbook has the sheets ${names(book.sheets)}. Name one with the option sheet.`,
    )
  const tried: { name: string; part: string; lines: Line[]; header: Header | undefined }[] = []
  for (const { name, part } of candidates) {
    const lines: Line[] = []
    for await (const more of linesOf(archive, book, part)) if (lines.push(...more) >= HEADER_WITHIN) break
    tried.push({ name, part, lines, header: findHeader(lines.slice(0, HEADER_WITHIN), binder) })
  }
  const fitting = tried.filter(({ header }) => header)
  if (fitting.length > 1)
    throw new FileFault(
      'AMBIGUOUS_FILE',
      `The sheets ${names(fitting)} could all be meant. Name one with the option sheet.`,
    )
  const { name, part, lines, header } = fitting[0] ?? tried[0]!
  if (!header) throw noHeader(lines, binder)
  if (tried.length > 1) note(`The sheet ${shown(name)} was read.`)
  noteTitle(lines, header, note)
  return { part, header }
}

export async function readWorkbook(archive: Archive, source: Source): Promise<Records> {
  const book = await readParts(archive)
  const { part, header } = await chooseSheet(archive, book, source)
  return {
    prefersPoint: false,
    async *read(onShare) {
      for await (const lines of linesOf(archive, book, part, onShare)) {
        yield lines
          .filter(({ row }) => row > header.row)
          .map(({ row, cells }) => ({
            row,
            names:
              cells.length > header.names.length
                ? Array.from(cells, (_, index) => header.names[index] ?? '')
                : header.names,
            values: cells,
          }))
      }
    },
  }
}
