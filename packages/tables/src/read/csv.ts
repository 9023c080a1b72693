import { CsvError, parse, type Options } from 'csv-parse'
import { parse as parseAtOnce } from 'csv-parse/sync'
import { FileFault, LIMITS, tooLarge } from '../fault.ts'
import type { Records, Source, Text } from '../open/open-file.ts'
import type { RawRecord } from '../shape.ts'
import { findHeader, HEADER_WITHIN, isBlank, noHeader, noteTitle, type Header, type Line } from './header.ts'

const DELIMITERS = [',', ';', '\t', '|']

const settingsFor = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  // As in: 5" pipe.
  relax_quotes: true,
  ltrim: true,
  max_record_size: LIMITS.rowBytes,
})

function firstLines(head: string, delimiter: string): Line[] {
  const lines: Line[] = []
  try {
    parseAtOnce(head, {
      ...settingsFor(delimiter),
      to: HEADER_WITHIN,
      on_record: (cells) => void lines.push({ row: lines.length + 1, cells }),
    })
  } catch (error) {
    // The head may end inside quotes. A fault of the file itself shows when it is read.
    if (!(error instanceof CsvError)) throw error
  }
  return lines
}

const widthOf = ([first]: Line[]): number => first?.cells.length ?? 0

function detect(head: string, { binder, layout: { headerless }, note }: Source): { delimiter: string; header: Header } {
  const tries = DELIMITERS.map((delimiter) => {
    const lines = firstLines(head, delimiter)
    return { delimiter, lines, header: findHeader(lines, binder) }
  })
  const { delimiter, lines, header } = tries.reduce((best, each) =>
    (each.header?.score ?? 0) > (best.header?.score ?? 0) ? each : best,
  )
  if (header) {
    noteTitle(lines, header, note)
    return { delimiter, header }
  }
  const width = widthOf(firstLines(head, '\t'))
  if (headerless && (width === headerless.length || width === headerless.length + 1))
    return { delimiter: '\t', header: { row: 0, names: [...headerless, '-'].slice(0, width), score: 0 } }
  throw noHeader(tries.reduce((best, each) => (widthOf(each.lines) > widthOf(best.lines) ? each : best)).lines, binder)
}

/** A cell too many or too few has moved the others out of their columns. */
function countFault(cells: string[], names: string[], width: number, delimiter: string): RawRecord['fault'] {
  const filled = cells.length > names.length ? cells.findLastIndex((cell) => !isBlank(cell)) + 1 : 0
  if (cells.length >= width && filled <= names.length) return undefined
  const hint = filled > 0 ? ` A value that holds ${JSON.stringify(delimiter)} must stand in quotes.` : ''
  return {
    code: 'WRONG_CELL_COUNT',
    message: `The row has ${filled || cells.length} cells, and the header ${width}.${hint}`,
  }
}

function explain(error: unknown, row: number): unknown {
  if (!(error instanceof CsvError)) return error
  if (error.code === 'CSV_MAX_RECORD_SIZE')
    return tooLarge(`Row ${row}, in which a quote may be left open,`, LIMITS.rowBytes, row)
  const cause =
    error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'opens a quote that is never closed' : `is not valid CSV: ${error.message}`
  return new FileFault('INVALID_CSV', `Row ${row} ${cause}.`, row)
}

/** Rows are numbered as a spreadsheet shows them. */
export function readCsv(text: Text, head: string, source: Source): Records {
  const { delimiter, header } = detect(head, source)
  const { names } = header
  const width = names.findLastIndex(Boolean) + 1
  return {
    prefersPoint: delimiter === ',' || header.row === 0,
    async *read(onShare) {
      const records: RawRecord[] = []
      let row = 0
      const parser = parse({
        ...settingsFor(delimiter),
        on_record(cells: string[]) {
          // DOS ends a file with Ctrl-Z.
          if (++row > header.row && !cells.every((cell) => isBlank(cell) || cell === '\x1a'))
            records.push({ row, names, values: cells, fault: countFault(cells, names, width, delimiter) })
          return null
        },
      }).on('error', () => {})
      const feed = (piece?: string): Promise<void> =>
        new Promise((resolve, reject) => {
          const done = (error?: Error | null): void => (error ? reject(explain(error, row + 1)) : resolve())
          if (piece === undefined) parser.end(done)
          else parser.write(piece, done)
        })
      for await (const piece of text(onShare)) {
        await feed(piece)
        yield records.splice(0)
      }
      await feed()
      yield records
    },
  }
}
