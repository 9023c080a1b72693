import { isoDate } from '@fieldgraph/platform'
import { Decimal, format, HUNDRED, round } from '@fieldgraph/pricing'
import { element, type Content, type Xml } from '@fieldgraph/xml'
import type { Address, Adjustment, Party } from '../database.ts'
import type { Line } from '../documents/draft.ts'
import { decimalsOf } from '../money/amounts.ts'
import { exemptionReason, type Sheet } from './sheet.ts'
import { isVatNumber } from './ubl-faults.ts'

const SCHEMAS = 'urn:oasis:names:specification:ubl:schema:xsd:'

/** UN/ECE Recommendations 20 and 21. Any other unit is C62, "one". */
const UNIT_CODES = new Map(
  Object.entries({
    piece: 'H87',
    dozen: 'DZN',
    pair: 'PR',
    set: 'SET',
    box: 'XBX',
    case: 'XCS',
    pack: 'XPK',
    pallet: 'XPX',
    bottle: 'XBO',
    g: 'GRM',
    kg: 'KGM',
    t: 'TNE',
    l: 'LTR',
    m: 'MTR',
    km: 'KMT',
    m2: 'MTK',
    m3: 'MTQ',
    minute: 'MIN',
    hour: 'HUR',
    day: 'DAY',
    month: 'MON',
    kwh: 'KWH',
  }),
)

const basic = (name: string, content: Content, attributes?: Record<string, string>): Xml =>
  element(`cbc:${name}`, content, attributes)
const group = (name: string, ...content: Content[]): Xml => element(`cac:${name}`, content)

const VAT = group('TaxScheme', basic('ID', 'VAT'))

const taxCategory = (name: string, category: string, rate: Decimal | string, reason?: string): Xml =>
  group(
    name,
    basic('ID', category),
    category !== 'O' && basic('Percent', format(new Decimal(rate))),
    basic('TaxExemptionReason', reason),
    VAT,
  )

const postal = (name: string, address: Address | null | undefined): Xml =>
  group(
    name,
    basic('StreetName', address?.street),
    basic('CityName', address?.city),
    basic('PostalZone', address?.postalCode),
    group('Country', basic('IdentificationCode', address?.country)),
  )

/** A sale outside the scope of VAT must name no VAT number. Only the seller can have a tax number of another kind. */
function party(
  role: string,
  { name, address, taxNumber, email, phone }: Party,
  { key, register, isOutside }: { key?: string | null; register?: string | null; isOutside: boolean },
): Xml {
  const isVat = isVatNumber(taxNumber) && !isOutside
  const scheme = isVat ? VAT : role === 'Supplier' && !isOutside && group('TaxScheme', basic('ID', 'FC'))
  return group(
    `Accounting${role}Party`,
    group(
      'Party',
      group('PartyIdentification', basic('ID', key)),
      postal('PostalAddress', address),
      taxNumber && scheme && group('PartyTaxScheme', basic('CompanyID', taxNumber), scheme),
      group('PartyLegalEntity', basic('RegistrationName', name), basic('CompanyID', register)),
      group('Contact', basic('Telephone', phone), basic('ElectronicMail', email)),
    ),
  )
}

type Amount = (name: string, value: Decimal | string) => Xml

const allowanceCharge = (isCharge: boolean, reason: string, ...rest: Xml[]): Xml =>
  group('AllowanceCharge', basic('ChargeIndicator', String(isCharge)), basic('AllowanceChargeReason', reason), rest)

function lineOf(line: Line, { document, settings }: Sheet, root: string, turn: number, amount: Amount): Xml {
  const netPrice = document.pricesIncludeVat
    ? round(line.price.times(HUNDRED).div(HUNDRED.plus(line.vatRate)), 10)
    : line.price
  const list = round(line.quantity.times(netPrice).div(line.pricePer), decimalsOf(document.currency))
  const off = list.minus(line.net)
  const isCharge = off.times(list.isZero() ? 1 : list).lt(0)
  const unitCode =
    settings.unitCodes.find(({ unit }) => unit === line.unit)?.code ??
    UNIT_CODES.get(line.unit?.toLowerCase() ?? '') ??
    'C62'
  const [name = ''] = line.description.trim().split('\n')
  // A price must not be negative, so the quantity takes its sign.
  return group(
    `${root}Line`,
    basic('ID', String(line.position)),
    basic(
      root === 'Invoice' ? 'InvoicedQuantity' : 'CreditedQuantity',
      format(line.quantity.times(netPrice.lt(0) ? -turn : turn)),
      { unitCode },
    ),
    amount('LineExtensionAmount', line.net),
    !off.isZero() &&
      allowanceCharge(isCharge, isCharge ? 'Surcharge' : 'Discount', amount('Amount', isCharge ? off.negated() : off)),
    group(
      'Item',
      name !== line.description.trim() && basic('Description', line.description),
      basic('Name', name || `Line ${line.position}`),
      group('SellersItemIdentification', basic('ID', line.itemCode)),
      taxCategory('ClassifiedTaxCategory', line.vatCategory, line.vatRate),
    ),
    group(
      'Price',
      basic('PriceAmount', format(netPrice.abs()), { currencyID: document.currency }),
      !line.pricePer.eq(1) && basic('BaseQuantity', format(line.pricePer), { unitCode }),
    ),
  )
}

/** EN 16931 in UBL 2.1. A cancelled invoice is answered by a credit note, and the other way round. */
export function documentUbl(sheet: Sheet): string {
  const { document, seller, sources, settings } = sheet
  const { currency, vatBreakdown, exchangeRate, paymentMethod } = document
  const buyer = sheet.buyer!
  const turn = document.cancelsId ? -1 : 1
  const isInvoice = (document.kind === 'INVOICE') === turn > 0
  const root = isInvoice ? 'Invoice' : 'CreditNote'
  const amount: Amount = (name, value) =>
    basic(name, format(new Decimal(value).times(turn), decimalsOf(currency)), { currencyID: currency })
  const unlessZero: Amount = (name, value) => (new Decimal(value).isZero() ? { markup: '' } : amount(name, value))
  const adjustment =
    (isCharge: boolean) =>
    ({ reason, net, vatCategory, vatRate }: Adjustment): Xml =>
      allowanceCharge(
        isCharge,
        reason?.trim() || (isCharge ? 'Charge' : 'Allowance'),
        amount('Amount', net),
        taxCategory('TaxCategory', vatCategory, vatRate),
      )
  const has = (wanted: string): boolean => vatBreakdown.some(({ category }) => category === wanted)
  const isOutside = has('O')
  const [date, dueDate] = [isoDate(document.date!), isoDate(document.dueDate!)]
  const delivered = sources.find(({ kind }) => kind === 'DELIVERY_NOTE')
  const means = paymentMethod === 'CASH' ? '10' : paymentMethod === 'CHEQUE' ? '20' : seller.iban ? '30' : '1'

  const content = [
    basic('CustomizationID', 'urn:cen.eu:en16931:2017'),
    basic('ID', document.number),
    basic('IssueDate', date),
    isInvoice && basic('DueDate', dueDate),
    basic(`${root}TypeCode`, isInvoice ? '380' : '381'),
    // Two of these signs would mark a subject code.
    basic('Note', document.note?.replaceAll('#', '№')),
    basic('DocumentCurrencyCode', currency),
    exchangeRate && basic('TaxCurrencyCode', settings.currency),
    basic('BuyerReference', document.reference),
    sources
      .filter(({ dueDate: booked }) => booked)
      .map((source) =>
        group(
          'BillingReference',
          group('InvoiceDocumentReference', basic('ID', source.number), basic('IssueDate', isoDate(source.date!))),
        ),
      ),
    group('DespatchDocumentReference', basic('ID', delivered?.number)),
    party('Supplier', seller, {
      isOutside,
      register: seller.registrationNumber,
      key: isOutside || !isVatNumber(seller.taxNumber) ? seller.taxNumber : null,
    }),
    party('Customer', buyer, { isOutside, key: buyer.key }),
    (buyer.site ?? has('K')) &&
      group(
        'Delivery',
        basic('ActualDeliveryDate', delivered ? isoDate(delivered.date!) : date),
        [buyer.site?.address ?? buyer.address].map(
          (address) => address?.country && group('DeliveryLocation', postal('Address', address)),
        ),
      ),
    isInvoice &&
      group(
        'PaymentMeans',
        basic('PaymentMeansCode', means),
        basic('PaymentID', document.number),
        means === '30' && group('PayeeFinancialAccount', basic('ID', seller.iban)),
      ),
    !isInvoice && group('PaymentTerms', basic('Note', `Credited on ${date}`)),
    document.allowances.map(adjustment(false)),
    document.charges.map(adjustment(true)),
    group(
      'TaxTotal',
      amount('TaxAmount', document.vat),
      vatBreakdown.map(({ category, rate, base, amount: vat }) =>
        group(
          'TaxSubtotal',
          amount('TaxableAmount', base),
          amount('TaxAmount', vat),
          taxCategory('TaxCategory', category, rate, exemptionReason(document, category)),
        ),
      ),
    ),
    exchangeRate &&
      group(
        'TaxTotal',
        basic(
          'TaxAmount',
          format(
            round(document.vat.times(exchangeRate).times(turn), decimalsOf(settings.currency)),
            decimalsOf(settings.currency),
          ),
          { currencyID: settings.currency },
        ),
      ),
    group(
      'LegalMonetaryTotal',
      amount('LineExtensionAmount', document.linesTotal),
      amount('TaxExclusiveAmount', document.net),
      amount('TaxInclusiveAmount', document.gross),
      document.allowances.length > 0 && amount('AllowanceTotalAmount', document.allowancesTotal),
      document.charges.length > 0 && amount('ChargeTotalAmount', document.chargesTotal),
      unlessZero('PrepaidAmount', document.prepaid),
      unlessZero('PayableRoundingAmount', document.rounding),
      amount('PayableAmount', document.payable),
    ),
    document.lines.map((line) => lineOf(line, sheet, root, turn, amount)),
  ]
  const namespaces = {
    xmlns: `${SCHEMAS}${root}-2`,
    'xmlns:cac': `${SCHEMAS}CommonAggregateComponents-2`,
    'xmlns:cbc': `${SCHEMAS}CommonBasicComponents-2`,
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element(root, content, namespaces).markup}\n`
}
