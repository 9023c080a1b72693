import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { inflateSync } from 'node:zlib'
import { XmlDocument } from 'libxml2-wasm'
import { expect, inject, test } from 'vitest'
import { newCompany } from '../support/client.ts'
import { freeLine, key, line, shop, signature } from '../support/sales.ts'

const SELLER = {
  name: 'Θέρμη & Co',
  taxNumber: '094259216',
  address: { city: 'Αθήνα', country: 'GR' },
  iban: 'GR16 0110 1250 0000 0001 2300 695',
}
const BUYER = {
  name: 'Müller <GmbH>',
  taxNumber: 'DE136695976',
  address: { country: 'DE' },
  email: 'books@example.com',
}

async function exporter() {
  const company = await shop(BUYER)
  await company.must('updateSalesSettings', { input: { seller: SELLER, unitCodes: [{ unit: 'piece', code: 'EA' }] } })
  return company
}

/** Returns a function that gives the texts at a path, without namespaces. */
async function ubl(company, { id }) {
  const { file } = await company.must('documentFile', { document: { id }, format: 'UBL' }, 'file { base64 }')
  const xml = XmlDocument.fromString(
    Buffer.from(file.base64, 'base64')
      .toString()
      .replaceAll(/ xmlns(:\w+)?="[^"]*"|(?<=<\/?)c[ab]c:/g, ''),
  )
  return (path) =>
    xml
      .find(path)
      .map(({ content }) => content)
      .join(' ')
}

test('an invoice in UBL has the figures and names that it was issued with', async () => {
  const company = await exporter()
  const invoice = await company.issued({
    currency: 'USD',
    exchangeRate: '0.5',
    pricesIncludeVat: true,
    charges: [{ amount: '11.90', vatRate: '19' }],
    reference: 'PO 1',
    lines: [
      line('hour', 2, { price: '119', discountPercents: ['10'] }),
      freeLine('-5', { vatCategory: 'E', unit: 'kg' }),
    ],
  })
  await company.store('Account', [{ externalId: 'A', name: 'Renamed' }])
  const read = await ubl(company, invoice)
  expect(
    [
      '//RegistrationName',
      '//PartyTaxScheme/CompanyID',
      '//InvoicedQuantity',
      '//InvoicedQuantity/@unitCode',
      '//PriceAmount',
      '//InvoiceLine/AllowanceCharge/Amount',
      '/Invoice/TaxTotal/TaxAmount',
      '//LegalMonetaryTotal/*',
      '//TaxExemptionReason',
      '//PayeeFinancialAccount/ID',
    ].map(read),
  ).toEqual([
    'Θέρμη & Co Müller <GmbH>',
    'EL094259216 DE136695976',
    '2 -1',
    'EA KGM',
    '100 5',
    '20.00',
    '36.10 18.05',
    '175.00 185.00 221.10 10.00 221.10',
    'Exempt from VAT',
    'GR1601101250000000012300695',
  ])
  const cancellation = await ubl(company, await company.cancel(invoice))
  expect(
    ['/CreditNote/CreditNoteTypeCode', '//PayableAmount', '//InvoiceDocumentReference/ID'].map(cancellation),
  ).toEqual(['381', '221.10', 'INV-000001'])
})

test('what the standard would reject is refused, and data that was missing can be added later', async () => {
  const company = await shop()
  const invoice = await company.issued({
    vatExemptionReason: 'Article 196',
    lines: [line('hour', 1, { vatCategory: 'AE' })],
  })
  const causes = async ({ id }) =>
    (await company.call('documentFile', { document: { id }, format: 'UBL' }, 'userErrors { message }')).userErrors.map(
      ({ message }) => /BR-[\w-]+|$/.exec(message)[0],
    )
  expect(await causes(invoice)).toEqual(['BR-09', 'BR-11', 'BR-S-02', 'BR-IC-02'])
  await company.store('Account', [{ externalId: 'A', ...BUYER }])
  await company.settings({ seller: SELLER })
  expect(
    ['//AccountingCustomerParty//RegistrationName', '//TaxExemptionReason'].map(await ubl(company, invoice)),
  ).toEqual(['Acme', 'Article 196'])
  expect(await causes(await company.issued({ lines: [line('hour', 1), freeLine('1', { vatCategory: 'O' })] }))).toEqual(
    ['BR-O-11'],
  )
  expect(
    await company.refusal('updateSalesSettings', { input: { seller: { iban: 'GR17 0110 1250 0000 0001 2300 695' } } }),
  ).toEqual(['INVALID_IBAN input.seller.iban'])
})

test('a PDF has its Greek letters, its pages and its signature, and needs a token of its company', async () => {
  const company = await exporter()
  const { id } = await company.issued({
    lines: Array.from({ length: 90 }, () => freeLine('1', { description: 'Ψύξη' })),
  })
  const sign = (image) => company.refusal('signDocument', { document: { id }, name: 'Receiver', image })
  expect([await sign(signature().slice(0, 200)), await sign(signature()), await sign(signature())]).toEqual([
    ['INVALID_IMAGE image'],
    [],
    ['ALREADY_SIGNED document'],
  ])
  const response = await company.download(`/documents/${id}.pdf`)
  const pdf = Buffer.from(await response.arrayBuffer()).toString('latin1')
  const streams = [...pdf.matchAll(/stream\n(.*?)\nendstream/gs)]
    .map(([, data]) => inflateSync(Buffer.from(data, 'latin1')).toString('latin1'))
    .join('')
  expect([
    response.headers.get('content-type'),
    pdf.match(/\/Type \/Page\b/g).length,
    pdf.includes('/Subtype /Image'),
    streams.includes('<03a8>'),
  ]).toEqual(['application/pdf', 3, true, true])
  const status = async (token) =>
    (await fetch(response.url, { headers: token ? { authorization: `Bearer ${token}` } : {} })).status
  expect([
    await status(),
    await status((await company.narrowed('items:read')).token),
    await status((await newCompany()).token),
  ]).toEqual([401, 403, 404])
})

test('a document is mailed with its files, once', async () => {
  const company = await exporter()
  await company.store('Series', [{ externalId: 'INV', prefix: 'MAILED' }])
  const { id } = await company.issued({ lines: [freeLine('1')] })
  const mail = () =>
    company.must('mailDocument', { document: { id }, formats: ['PDF', 'UBL'], idempotencyKey: 'k' }, 'sentTo')
  expect([await mail(), await mail()]).toMatchObject(Array(2).fill({ sentTo: ['books@example.com'] }))
  const files = () => readdirSync(join(inject('server').data, 'outbox')).flatMap((name) => /MAILED.*/.exec(name) ?? [])
  await expect.poll(files).toEqual(['MAILED-000001.pdf', 'MAILED-000001.xml'])
  expect(
    await company.refusal('mailDocument', { document: { id: await company.draft({ account: key('A') }) } }),
  ).toEqual(['NOT_ISSUED document'])
})
