import { setImmediate as breathe } from 'node:timers/promises'
import { isoDate, footer, GREY, innerWidth, makeRoom, MARGIN, openPdf, pdfTable, type Pdf } from '@fieldgraph/platform'
import { Decimal, format } from '@fieldgraph/pricing'
import type { Address, Party } from '../database.ts'
import { percentOff } from '../documents/discounts.ts'
import type { Line } from '../documents/draft.ts'
import { decimalsOf, formatAmount, money } from '../money/amounts.ts'
import { exemptionReason, type Sheet } from './sheet.ts'

type Text = string | false | null | undefined

const lines = (...parts: Text[]): string => parts.filter(Boolean).join('\n')
const addressOf = (address: Address | null | undefined): string =>
  lines(address?.street, [address?.postalCode, address?.city].filter(Boolean).join(' '), address?.country)
const partyOf = ({ address, taxNumber }: Party): string =>
  lines(addressOf(address), taxNumber && `Tax number ${taxNumber}`)

/** Side by side. Each block has a caption, a name and a text. */
function blocks(pdf: Pdf, all: [caption: string, name: Text, text: string][]): void {
  const [top, width] = [pdf.y, innerWidth(pdf) / 3]
  const ends = all.map(([caption, name, text], index) => {
    const [x, options] = [MARGIN + index * width, { width: width - 12 }]
    pdf.font('plain').fontSize(7.5).fillColor(GREY).text(caption, x, top, options)
    return pdf
      .fillColor('black')
      .font('bold')
      .fontSize(9.5)
      .text(name || '', options)
      .font('plain')
      .fontSize(9)
      .text(text, options).y
  })
  pdf.y = Math.max(...ends) + 16
}

function drawHead(pdf: Pdf, { document, title, buyer, seller, sources }: Sheet): void {
  const { number, date, dueDate, reference, status, exchangeRate, currency, cancelsId } = document
  pdf
    .font('bold')
    .fontSize(17)
    .text(`${title} ${number ?? '(draft)'}`)
  if (status === 'CANCELLED') pdf.fillColor('#b3261e').fontSize(11).text('Cancelled')
  const facts = [
    date && `Date ${isoDate(date)}`,
    dueDate && document.kind === 'INVOICE' && !cancelsId && `Due ${isoDate(dueDate)}`,
    reference && `Your reference ${reference}`,
    sources.length > 0 && `${cancelsId ? 'Cancels' : 'From'} ${sources.map((source) => source.number).join(', ')}`,
    exchangeRate && `1 ${currency} = ${format(exchangeRate)}`,
  ]
  pdf.font('plain').fontSize(9).fillColor(GREY).text(facts.filter(Boolean).join('   ·   ')).moveDown(1.5)
  const site = buyer?.site
  blocks(pdf, [
    ['From', seller.name, lines(partyOf(seller), seller.registrationNumber, seller.email, seller.phone)],
    ['To', buyer?.name, buyer ? partyOf(buyer) : ''],
    ...(site
      ? [['Deliver to', site.name, addressOf(site.address)] satisfies Parameters<typeof blocks>[1][number]]
      : []),
  ])
}

function describe({ description, breakdown, lot, policyDiscounts, grantedBy }: Line): string {
  const cells = breakdown.map(
    ({ colour, size, quantity }) => `${[colour, size].filter(Boolean).join(' ')}: ${quantity}`,
  )
  // So many lines would not fit a page.
  const text = description.split('\n').length > 12 ? description.replaceAll(/\s+/g, ' ') : description
  return lines(
    `${grantedBy?.isComponent ? '↳ ' : ''}${text}`,
    cells.join(', '),
    lot && `Lot ${lot}`,
    policyDiscounts.map(({ ruleName }) => ruleName).join(', '),
  )
}

async function drawLines(pdf: Pdf, { document }: Sheet): Promise<void> {
  const { currency, pricesIncludeVat } = document
  const widest = Math.max(...document.lines.map(({ value }) => formatAmount(value, currency).length), 0)
  const amountWidth = Math.max(62, 5.2 * widest + 8)
  const addRow = pdfTable(pdf, [
    { label: '#', width: 27, isNumber: true },
    { label: 'Code', width: 58 },
    { label: 'Description', width: 290 - 2 * amountWidth },
    { label: 'Quantity', width: 66, isNumber: true },
    { label: 'Price', width: amountWidth, isNumber: true },
    { label: 'Off', width: 42, isNumber: true },
    { label: 'VAT', width: 36, isNumber: true },
    { label: pricesIncludeVat ? 'With VAT' : 'Net', width: amountWidth, isNumber: true },
  ])
  for (const line of document.lines) {
    const off = percentOff(line.listValue, line.value)
    const figures = [
      `${format(line.price, decimalsOf(currency))}${line.pricePer.eq(1) ? '' : ` / ${format(line.pricePer)}`}`,
      off.isZero() ? '' : `${format(off)}%`,
      line.vatRate.isZero() ? line.vatCategory : `${format(line.vatRate)}%`,
      formatAmount(line.value, currency),
    ]
    addRow([
      String(line.position),
      line.itemCode ?? '',
      describe(line),
      `${format(line.quantity)} ${line.unit ?? ''}`.trim(),
      ...(line.grantedBy?.isComponent ? [] : figures),
    ])
    if (line.position % 25 === 0) await breathe()
  }
}

function drawTotals(pdf: Pdf, { document }: Sheet): void {
  const { currency, allowances, charges, prepaid, rounding } = document
  const optional = (label: string, amount: Decimal): [string, Decimal][] => (amount.isZero() ? [] : [[label, amount]])
  const rows: [string, Decimal][] = [
    ...(allowances.length + charges.length > 0 ? optional('Lines', document.linesTotal) : []),
    ...allowances.flatMap(({ reason, net }) => optional(reason ?? 'Allowance', new Decimal(net).negated())),
    ...charges.flatMap(({ reason, net }) => optional(reason ?? 'Charge', new Decimal(net))),
    ['Net', document.net],
    ...document.vatBreakdown.map(({ category, rate, base, amount }): [string, Decimal] => [
      `VAT ${rate}%${category === 'S' ? '' : ` (${category})`} on ${base}`,
      new Decimal(amount),
    ]),
    ...(prepaid.isZero() && rounding.isZero() ? [] : optional('With VAT', document.gross)),
    ...optional('Already paid', prepaid.negated()),
    ...optional('Rounding', rounding),
    ['Total', document.payable],
  ]
  const amountWidth = Math.max(110, pdf.font('bold').fontSize(10.5).widthOfString(money(document.gross, currency)) + 24)
  pdf.moveDown(0.8)
  makeRoom(pdf, Math.min(rows.length * 14, 300))
  rows.forEach(([label, amount], index) => {
    const isLast = index === rows.length - 1
    const box = { width: innerWidth(pdf) - amountWidth, align: 'right' } as const
    const height =
      pdf
        .font(isLast ? 'bold' : 'plain')
        .fontSize(isLast ? 10.5 : 9)
        .heightOfString(label.replaceAll(/\s+/g, ' '), box) + 3
    makeRoom(pdf, height)
    const top = pdf.y + (isLast ? 3 : 0)
    pdf
      .text(label.replaceAll(/\s+/g, ' '), MARGIN, top, box)
      .text(isLast ? money(amount, currency) : formatAmount(amount, currency), MARGIN, top, {
        width: innerWidth(pdf) - 3,
        align: 'right',
      })
    pdf.y = top + height
  })
}

function drawEnd(pdf: Pdf, { document, seller, signature }: Sheet): void {
  const reasons = new Set(document.vatBreakdown.map(({ category }) => exemptionReason(document, category)))
  const isOwed = document.kind === 'INVOICE' && document.payable.gt(0)
  const payment =
    isOwed &&
    (document.paymentMethod === 'CASH'
      ? 'Paid in cash.'
      : seller.iban &&
        `Please pay to ${seller.iban.replaceAll(/.{4}(?!$)/g, '$& ')}, quoting ${document.number ?? 'the number'}.`)
  pdf
    .moveDown()
    .font('plain')
    .fontSize(9)
    .text(lines(...reasons, payment, document.note), MARGIN, pdf.y, { width: innerWidth(pdf) })
  if (!signature) return
  makeRoom(pdf, 110)
  const top = pdf.y + 14
  pdf.image(Buffer.from(signature.image), MARGIN, top, { fit: [190, 64], valign: 'bottom' })
  pdf
    .moveTo(MARGIN, top + 67)
    .lineTo(MARGIN + 190, top + 67)
    .stroke(GREY)
  pdf.fontSize(8).text(`${signature.name}, ${signature.signedOn}`, MARGIN, top + 71)
}

export async function* documentPdf(sheet: Sheet): AsyncGenerator<Uint8Array> {
  const name = `${sheet.title} ${sheet.document.number ?? '(draft)'}`
  const pdf = await openPdf(name, { bufferPages: true })
  drawHead(pdf, sheet)
  await drawLines(pdf, sheet)
  drawTotals(pdf, sheet)
  drawEnd(pdf, sheet)
  const { count } = pdf.bufferedPageRange()
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page)
    footer(pdf, `${sheet.seller.name}   ·   ${name}`, `Page ${page + 1} of ${count}`)
  }
  pdf.end()
  for await (const chunk of pdf) yield chunk as Buffer
}
