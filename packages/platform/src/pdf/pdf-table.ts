import { createRequire } from 'node:module'

export type Pdf = PDFKit.PDFDocument

export const MARGIN = 42
export const GREY = '#5b6470'

/** A4, in a font that has Latin, Greek and Cyrillic. */
export async function openPdf(title: string, options: PDFKit.PDFDocumentOptions = {}): Promise<Pdf> {
  const { default: PdfDocument } = await import('pdfkit')
  const fontFile = (name: string): string =>
    createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${name}.ttf`)
  const pdf = new PdfDocument({
    size: 'A4',
    margins: { top: MARGIN, left: MARGIN, right: MARGIN, bottom: MARGIN + 16 },
    font: fontFile(''),
    info: { Title: title, Creator: 'Fieldgraph' },
    ...options,
  })
  return pdf.registerFont('plain', fontFile('')).registerFont('bold', fontFile('-Bold')).font('plain')
}

export const innerWidth = (pdf: Pdf): number => pdf.page.width - 2 * MARGIN

export function makeRoom(pdf: Pdf, height: number): void {
  if (pdf.y + height > pdf.page.maxY()) pdf.addPage()
}

/** Below the text area, without moving the cursor. */
export function footer(pdf: Pdf, left: string, right: string): void {
  const { y, page } = pdf
  const { bottom } = page.margins
  page.margins.bottom = 0
  const options = { width: innerWidth(pdf), height: 10, ellipsis: true }
  pdf.font('plain').fontSize(7.5).fillColor(GREY)
  pdf
    .text(left, MARGIN, page.height - MARGIN, { ...options, width: options.width - 80 })
    .text(right, MARGIN, page.height - MARGIN, { ...options, align: 'right' })
  page.margins.bottom = bottom
  pdf.fillColor('black').y = y
}

export interface PdfColumn {
  label: string
  /** In proportion to the others. */
  width: number
  isNumber?: boolean
}

const PADDING = 3
const FONT_SIZE = 8.5
/** A row that does not fit is split where the page has this much room, and else starts on the next. */
const ROOM_TO_SPLIT = 160

/** Draws the head of a table, and returns a function that adds a row. The head is repeated on each page. */
export function pdfTable(pdf: Pdf, columns: PdfColumn[]): (cells: string[]) => void {
  const scale = innerWidth(pdf) / columns.reduce((sum, { width }) => sum + width, 0)
  const boxes = columns.map(({ width, isNumber }, index) => ({
    x: MARGIN + PADDING + scale * columns.slice(0, index).reduce((sum, each) => sum + each.width, 0),
    options: {
      width: scale * width - 2 * PADDING,
      align: isNumber ? 'right' : 'left',
      height: pdf.page.height - 2 * MARGIN - 70,
      ellipsis: true,
    } as const,
  }))

  const font = (isHead: boolean): Pdf => pdf.font(isHead ? 'bold' : 'plain').fontSize(FONT_SIZE)
  const heightOf = (text: string, index: number, isHead = false): number =>
    font(isHead).heightOfString(text, { width: boxes[index]!.options.width })
  const tallest = (cells: string[], isHead = false): number =>
    Math.max(FONT_SIZE, ...cells.map((cell, index) => heightOf(cell, index, isHead)))
  const mostHeight = boxes[0]!.options.height

  function draw(cells: string[], isHead: boolean, textHeight = tallest(cells, isHead)): void {
    const height = Math.min(mostHeight, textHeight) + 2 * PADDING
    if (isHead) makeRoom(pdf, height + 20)
    const top = pdf.y
    if (isHead) pdf.rect(MARGIN, top, innerWidth(pdf), height).fill('#eceff3').fillColor('black')
    cells.forEach((cell, index) => font(isHead).text(cell, boxes[index]!.x, top + PADDING, boxes[index]!.options))
    pdf
      .moveTo(MARGIN, top + height)
      .lineTo(MARGIN + innerWidth(pdf), top + height)
      .lineWidth(0.4)
      .stroke('#c9ced6')
    pdf.y = top + height
  }

  const head = (): void =>
    draw(
      columns.map(({ label }) => label),
      true,
    )
  head()

  /** How much of a cell's text fits a height. It ends after a word where it can. */
  function fitting(text: string, index: number, height: number): number {
    const fits = (length: number): boolean => heightOf(text.slice(0, length), index) <= height
    if (fits(text.length)) return text.length
    let [low, high] = [1, text.length]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (fits(middle)) low = middle
      else high = middle
    }
    return Math.max(text.lastIndexOf(' ', low), text.lastIndexOf('\n', low)) + 1 || low
  }

  const room = (): number => Math.min(pdf.page.maxY() - pdf.y - 2 * PADDING, mostHeight)

  return function add(cells: string[]): void {
    const height = tallest(cells)
    if (height > room() && room() < ROOM_TO_SPLIT) {
      pdf.addPage()
      head()
    }
    if (height <= room()) return draw(cells, false, height)
    const ends = cells.map((cell, index) => fitting(cell, index, room()))
    draw(
      cells.map((cell, index) => cell.slice(0, ends[index]).trimEnd()),
      false,
    )
    const rest = cells.map((cell, index) => cell.slice(ends[index]))
    if (rest.some((cell) => cell.trim() !== '')) add(rest)
  }
}
