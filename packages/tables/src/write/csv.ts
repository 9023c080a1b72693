import { stringify } from 'csv-stringify/sync'
import { isNumber, type Table } from './table.ts'

/** A spreadsheet would run such text as a formula, unless an apostrophe leads. An import takes one apostrophe off again. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/

export async function* writeCsv({ columns, batches }: Table): AsyncGenerator<string> {
  const options = { record_delimiter: 'windows', quoted_match: /[;\r\n]|^\s/ } as const
  // Without the byte-order mark, Excel reads the file in a legacy code page.
  let head = `\uFEFF${stringify([columns.map(({ name }) => name)], options)}`
  for await (const rows of batches) {
    yield (
      head +
      stringify(
        rows.map((row) =>
          row.map((cell, index) => (cell && !isNumber(columns[index]!) && FORMULA.test(cell) ? `'${cell}` : cell)),
        ),
        options,
      )
    )
    head = ''
  }
}
