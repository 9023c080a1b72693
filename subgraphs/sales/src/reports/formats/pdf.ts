import { setImmediate as breathe } from 'node:timers/promises'
import { footer, GREY, openPdf, pdfTable, type PdfColumn } from '@fieldgraph/platform'
import { isNumber, labelOf, type Row, type Table } from './table.ts'

/** As wide as the first rows need. */
function layOut({ columns }: Table, rows: Row[]): PdfColumn[] {
  return columns.map((column, index) => {
    const label = labelOf(column)
    const longest = Math.max(
      ...label.split(' ').map(({ length }) => length + 1),
      ...rows.map((row) => row[index]?.length ?? 0),
    )
    return { label, isNumber: isNumber(column), width: Math.min(longest, 40) + 4 }
  })
}

export async function* writePdf(table: Table): AsyncGenerator<Uint8Array> {
  const pdf = await openPdf(table.title, { layout: table.columns.length > 6 ? 'landscape' : 'portrait' })
  let page = 0
  const number = (): void => footer(pdf, table.title, `Page ${++page}`)
  number()
  pdf
    .on('pageAdded', number)
    .font('bold')
    .fontSize(15)
    .text(table.title)
    .font('plain')
    .fontSize(9)
    .fillColor(GREY)
    .text(table.subtitle)
    .fillColor('black')
    .moveDown()
  let addRow: ReturnType<typeof pdfTable> | undefined
  for await (const rows of table.batches) {
    addRow ??= pdfTable(pdf, layOut(table, rows))
    for (const [index, row] of rows.entries()) {
      addRow(row.map((cell) => cell ?? ''))
      if (index % 25 === 0) await breathe()
    }
    for (let chunk = pdf.read(); chunk; chunk = pdf.read()) yield chunk as Buffer
  }
  pdf.end()
  for await (const chunk of pdf) yield chunk as Buffer
}
