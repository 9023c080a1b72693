import { userError, type UserError } from '@fieldgraph/platform'
import { Decimal } from '@fieldgraph/pricing'
import { isCountry } from '../accounts/tax-number.ts'
import { decimalsOf } from '../money/amounts.ts'
import type { Sheet } from './sheet.ts'

/** Only a number with a country's prefix is a VAT identifier. */
export const isVatNumber = (taxNumber: string | null | undefined): boolean =>
  ['EL', 'XI'].includes(taxNumber?.slice(0, 2) ?? '') || isCountry(taxNumber?.slice(0, 2) ?? '')

/** Why a document cannot be a valid EN 16931 invoice. Each message names the rule. */
export function ublFaults({ document, seller, buyer, settings }: Sheet): UserError[] {
  if (document.status === 'DRAFT') return [userError('NOT_ISSUED', ['document'], 'A draft cannot be exported.')]
  if (document.kind !== 'INVOICE' && document.kind !== 'CREDIT_NOTE')
    return [userError('CANNOT_EXPORT', ['document'], 'Only invoices and credit notes have a UBL form.')]
  const { vatBreakdown, currency } = document
  const has = (...categories: string[]): boolean => vatBreakdown.some(({ category }) => categories.includes(category))
  const hasOther = (category: string): boolean => vatBreakdown.some((each) => each.category !== category)
  const delivery = buyer?.site?.address ?? buyer?.address
  const drifts = vatBreakdown.some(({ base, rate, amount }) =>
    new Decimal(base).times(rate).div(100).toDecimalPlaces(2).minus(amount).abs().gte(1),
  )
  const faults: [isFault: boolean, message: string][] = [
    [
      Math.max(decimalsOf(currency), decimalsOf(settings.currency)) > 2,
      'Its amounts have more than two decimals (BR-DEC)',
    ],
    [!seller.address?.country, 'The setting seller needs an address with a country (BR-09)'],
    [!buyer?.address?.country, 'The account needs an address with a country (BR-11)'],
    [!has('O') && !seller.taxNumber, 'The setting seller needs a taxNumber (BR-S-02)'],
    [
      has('K', 'G') && Boolean(seller.taxNumber) && !isVatNumber(seller.taxNumber),
      "The seller's taxNumber must be a VAT number (BR-IC-02, BR-G-02)",
    ],
    [has('K', 'AE') && !isVatNumber(buyer?.taxNumber), 'The account needs a VAT number (BR-IC-02, BR-AE-02)'],
    [
      has('K') && Boolean(buyer?.address?.country) && !delivery?.country,
      'The site needs an address with a country (BR-IC-12)',
    ],
    [has('O') && hasOther('O'), 'The VAT category O cannot stand beside another (BR-O-11)'],
    [
      has('O') && !seller.registrationNumber && !seller.taxNumber,
      'The setting seller needs a registrationNumber (BR-CO-26)',
    ],
    [
      has('B') && (has('S') || [seller.address, buyer?.address, delivery].some((address) => address?.country !== 'IT')),
      'The VAT category B is for Italy alone, and not beside S (BR-B-01, BR-B-02)',
    ],
    [
      vatBreakdown.some(({ category, rate }) => category === 'S' && rate === '0'),
      'The VAT category S needs a rate above 0 (BR-S-05)',
    ],
    [drifts, 'Its VAT, rounded line by line, is a whole unit off that of its totals (BR-CO-17)'],
  ]
  return faults
    .filter(([isFault]) => isFault)
    .map(([, message]) => userError('CANNOT_EXPORT', ['document'], `${message}.`))
}
