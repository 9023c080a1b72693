import { buffer } from 'node:stream/consumers'
import { footer, GREY, innerWidth, makeRoom, MARGIN, openPdf, pdfTable, type Pdf } from '@fieldgraph/platform'
import type { Picture, Sheet } from './report-sheet.ts'

const drawHeading = (pdf: Pdf, heading: string): Pdf => pdf.font('bold').fontSize(8.5).text(heading, MARGIN, pdf.y)

/** Three to a row. */
function drawPictures(pdf: Pdf, heading: string, pictures: Picture[], height: number): void {
  const width = innerWidth(pdf) / 3
  for (let first = 0; first < pictures.length; first += 3) {
    makeRoom(pdf, height + 50)
    if (first === 0) drawHeading(pdf, heading).moveDown(0.4)
    const top = pdf.y
    pictures.slice(first, first + 3).forEach(({ bytes, caption }, index) => {
      const x = MARGIN + index * width
      try {
        pdf.image(bytes, x, top, { fit: [width - 10, height] })
      } catch {
        // A JPEG is known only by its first bytes. A broken one leaves its caption.
      }
      pdf
        .font('plain')
        .fontSize(8)
        .text(caption, x, top + height + 3, { width: width - 10, height: 20, ellipsis: true })
    })
    pdf.y = top + height + 28
  }
}

export async function drawReport({
  title,
  company,
  reference,
  words,
  facts,
  tables,
  photos,
  photoCount,
  signatures,
}: Sheet): Promise<Buffer> {
  const pdf = await openPdf(`${title} ${reference}`, { bufferPages: true })
  pdf
    .fontSize(10)
    .fillColor(GREY)
    .text(company)
    .fillColor('black')
    .font('bold')
    .fontSize(18)
    .text(`${title} ${reference}`)
    .moveDown(0.7)
  const [top, width] = [pdf.y, innerWidth(pdf) / 3]
  const ends = facts
    .filter(([, text]) => text)
    .map(([caption, text], index) => {
      pdf
        .font('plain')
        .fontSize(7.5)
        .fillColor(GREY)
        .text(caption, MARGIN + index * width, top, { width: width - 12 })
      return pdf
        .fillColor('black')
        .fontSize(9.5)
        .text(text, { width: width - 12 }).y
    })
  pdf.y = Math.max(...ends) + 16
  for (const { head, rows, isAmount } of tables.filter((table) => table.rows.length > 0)) {
    rows.forEach(
      pdfTable(pdf, [
        { label: head[0], width: isAmount ? 4 : 1 },
        { label: head[1], width: 1, isNumber: isAmount },
      ]),
    )
    pdf.y += 14
  }
  const heading = photos.length < photoCount ? `${words.photos}: ${photos.length} / ${photoCount}` : words.photos
  if (photos.length === 0 && photoCount > 0) drawHeading(pdf, heading).moveDown()
  drawPictures(pdf, heading, photos, 120)
  drawPictures(pdf, words.signature, signatures, 56)
  const { count } = pdf.bufferedPageRange()
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page)
    footer(pdf, `${company} · ${title} ${reference}`, `${page + 1} / ${count}`)
  }
  pdf.end()
  return buffer(pdf)
}
