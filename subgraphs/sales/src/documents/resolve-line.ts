import { mergeCustomValues, reportAt, userError, type CustomField, type Report } from '@fieldgraph/platform'
import { Decimal, format, ONE, sum, ZERO } from '@fieldgraph/pricing'
import type { Account, Cell, DocumentLine, Item } from '../database.ts'
import { checkVariant, factorOf, requireUnit } from '../items/units.ts'
import type { PriceFinder } from '../prices/find-price.ts'
import type { Settings } from '../settings/settings.ts'
import { partOf } from './carry-line.ts'
import { withSlot, withUserDiscounts } from './discounts.ts'
import { ownTerms, type LineInput } from './document-input.ts'
import { blankLine, type Draft, type Line } from './draft.ts'
import { checkLineLocks, useUpAmounts, type Locks } from './locks.ts'
import { resolveVat } from './vat.ts'

/** What the lines of one document are completed from. */
export interface LineDesk {
  header: Draft
  account: Account | undefined
  settings: Settings
  fields: CustomField[]
  locks: Locks
  /** Of the draft that is replaced. */
  earlier: Line[]
  findPrice: PriceFinder
}

export function checkBreakdown(cells: Cell[], quantity: Decimal, item: Item | undefined, report: Report): void {
  if (cells.length === 0) return
  if (!item || item.colours.length + item.sizes.length === 0)
    return report(userError('UNKNOWN_VARIANT', ['breakdown'], 'The line has no item with colours or sizes.'))
  cells.forEach((cell, index) => {
    checkVariant(item, cell, reportAt(report, 'breakdown', index))
    if (quantity.times(cell.quantity).lt(0))
      report(userError('OUT_OF_RANGE', ['breakdown', index, 'quantity'], "quantity must have the sign of the line's."))
  })
  const total = sum(cells.map((cell) => new Decimal(cell.quantity)))
  if (!total.eq(quantity))
    report(
      userError(
        'BREAKDOWN_MISMATCH',
        ['breakdown'],
        `breakdown adds up to ${format(total)}, and the line's quantity is ${format(quantity)}.`,
      ),
    )
}

export function checkLot(lot: string | null | undefined, item: Item | undefined, report: Report): void {
  if (lot && !item?.tracksLots) report(userError('UNKNOWN_LOT', ['lot'], 'The line has no item that tracks lots.'))
}

/** What any line can say, whether its terms are its own or not. */
function withParticulars(
  line: Line,
  input: LineInput,
  item: Item | undefined,
  { fields }: LineDesk,
  report: Report,
): Line {
  checkBreakdown(input.breakdown ?? [], input.quantity, item, report)
  checkLot(input.lot, item, report)
  return {
    ...line,
    description: input.description ?? line.description,
    breakdown: input.breakdown ?? [],
    lot: input.lot ?? line.lot,
    customFields: mergeCustomValues(fields, input.source ? line.customFields : undefined, input.customFields, report),
  }
}

export function resolvePart(
  input: LineInput,
  source: DocumentLine,
  item: Item | undefined,
  desk: LineDesk,
  report: Report,
): Line {
  for (const name of Object.keys(ownTerms) as (keyof typeof ownTerms)[]) {
    if (input[name] != null)
      report(userError('TERMS_ARE_KEPT', [name], `A line with a source keeps its terms, so ${name} must be left out.`))
  }
  // It would move nothing, and send a later return to a lot that was never sold.
  if (source.stock?.effect === 'OUT' && desk.header.kind === 'INVOICE' && (input.lot ?? source.lot) !== source.lot)
    report(userError('TERMS_ARE_KEPT', ['lot'], 'The goods are delivered, so their lot cannot change.'))
  return withParticulars(partOf(source, input.quantity), input, item, desk, report)
}

/** The line that the company's own prices and discounts make. */
function standardLine(
  input: LineInput,
  item: Item | undefined,
  { header, account, settings, findPrice }: LineDesk,
  report: Report,
): Line & { hasPrice: boolean } {
  const unit = item && requireUnit(item, input.unit, report)
  const inherited = input.vatRate || input.vatCategory ? undefined : item?.vatCategory
  const vat = resolveVat({ ...input, vatCategory: input.vatCategory ?? inherited }, item?.vatRate, report)
  const found = item && findPrice(item, unit!, vat.vatRate)
  const slots = [
    [settings.itemDiscountSlot, item?.discountPercent],
    [settings.accountDiscountSlot, item && account?.discountPercent],
  ] as const
  return {
    ...blankLine(header, item, input.quantity, unit ? factorOf(unit) : ONE),
    ...vat,
    ...found,
    unit: unit?.name ?? input.unit ?? null,
    discountPercents: slots.reduce<Decimal[]>(
      (percents, [slot, percent]) => (percent?.gt(0) ? withSlot(percents, slot, percent) : percents),
      [],
    ),
    hasPrice: found !== undefined,
  }
}

export function resolveLine(input: LineInput, item: Item | undefined, desk: LineDesk, report: Report): Line {
  const { header, settings } = desk
  const { hasPrice, ...standard } = standardLine(input, item, desk, report)
  if (item?.isCatalogue)
    report(userError('CATALOGUE_ITEM', ['item'], `${item.name} is a catalogue item. Name one of its items.`))
  else if (item && !item.active && header.kind !== 'CREDIT_NOTE' && input.quantity.gt(0))
    report(userError('INACTIVE', ['item'], `${item.name} is no longer sold.`))
  if (!input.price && !hasPrice) {
    const cause = item ? `${item.name} has no price in ${header.currency}` : 'the line names no item'
    report(userError('REQUIRED', ['price'], `price is required, because ${cause}.`))
  }
  const per = input.pricePer ?? ONE
  const price = input.price
    ? { price: input.price, pricePer: per, priceListId: null }
    : { price: standard.price.times(per), pricePer: standard.pricePer.times(per) }
  const terms = {
    ...standard,
    ...price,
    discountPercents: input.discountPercents ?? standard.discountPercents,
    discountAmount: input.discountAmount ?? ZERO,
    chargeAmount: input.chargeAmount ?? ZERO,
  }
  const line = withUserDiscounts(terms, input, settings, report)
  checkLineLocks(line, [standard, ...desk.earlier.filter(({ itemId }) => itemId === line.itemId)], desk.locks, report)
  useUpAmounts(line, desk.earlier)
  return withParticulars(line, input, item, desk, report)
}
