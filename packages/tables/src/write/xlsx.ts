import { escapeXml } from '@fieldgraph/xml'
import { strToU8, Zip, ZipDeflate } from 'fflate'
import { FileFault } from '../fault.ts'
import { isNumber, type Cells, type Column, type Table } from './table.ts'

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
const MAX_ROWS = 1_048_576
/** A spreadsheet's numbers hold no more. */
const MAX_DIGITS = 15
const STYLES = { head: 1, date: 2, cents: 3 }

const links = (...all: [type: string, target: string][]): string =>
  `<Relationships xmlns="${PACKAGE}/relationships">${all.map(([type, target], index) => `<Relationship Id="r${index}" Type="${LINKS}/${type}" Target="${target}"/>`).join('')}</Relationships>`

const partsFor = (sheet: string): Record<string, string> => ({
  '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/><Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/><Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
  'xl/_rels/workbook.xml.rels': links(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
  'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><sheets><sheet name="${sheet}" sheetId="1" r:id="r0"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><fonts><font/><font><b/></font></fonts><fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf fontId="1" applyFont="1"/><xf numFmtId="14" applyNumberFormat="1"/><xf numFmtId="4" applyNumberFormat="1"/></cellXfs></styleSheet>`,
})

const escapeText = (text: string): string =>
  escapeXml(
    text.replaceAll(
      /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\ufffe\uffff]/giu,
      (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    ),
  )

/** The attributes and the content of a cell. Text is an inline string, which no spreadsheet takes for a formula. */
function cellOf(value: string, column?: Column): string {
  if (column?.type === 'DATE')
    return ` s="${STYLES.date}"><v>${(Date.parse(value) - Date.parse('1899-12-30')) / 86_400_000}</v>`
  if (column?.type === 'BOOLEAN') return ` t="b"><v>${Number(value === 'true')}</v>`
  if (column && isNumber(column) && value.replaceAll(/^[-0.]+|\.?0*$|\./g, '').length <= MAX_DIGITS)
    return `${column.type === 'MONEY' && /\.\d\d$/.test(value) ? ` s="${STYLES.cents}"` : ''}><v>${value}</v>`
  return ` t="inlineStr"${column ? '' : ` s="${STYLES.head}"`}><is><t xml:space="preserve">${escapeText(value)}</t></is>`
}

const lettersOf = (index: number): string =>
  (index < 26 ? '' : lettersOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))

export async function* writeXlsx({ columns, batches }: Table, sheet: string): AsyncGenerator<Uint8Array> {
  const output: Uint8Array[] = []
  const zip = new Zip((error, chunk) => {
    if (error) throw error
    output.push(chunk)
  })
  function open(name: string): (text: string, isLast?: boolean) => void {
    const file = new ZipDeflate(name, { level: 3 })
    zip.add(file)
    file.push(strToU8('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'))
    return (text, isLast) => file.push(strToU8(text), isLast)
  }
  let count = 0
  function rowOf(cells: Cells, typed?: Column[]): string {
    if (++count > MAX_ROWS) throw new FileFault('TOO_MANY_ROWS', `A spreadsheet holds ${MAX_ROWS} rows. Use CSV.`)
    return `<row r="${count}">${cells.map((cell, index) => (cell === null ? '' : `<c r="${lettersOf(index)}${count}"${cellOf(cell, typed?.[index])}</c>`)).join('')}</row>`
  }

  for (const [name, text] of Object.entries(partsFor(sheet))) open(name)(text, true)
  const write = open('xl/worksheets/sheet1.xml')
  write(
    `<worksheet xmlns="${MAIN}"><cols><col min="1" max="${columns.length}" width="18" customWidth="1"/></cols><sheetData>${rowOf(columns.map(({ name }) => name))}`,
  )
  for await (const rows of batches) {
    write(rows.map((row) => rowOf(row, columns)).join(''))
    yield* output.splice(0)
  }
  write('</sheetData></worksheet>', true)
  zip.end()
  yield* output
}
