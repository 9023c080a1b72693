import {
  findByRef,
  findByRefs,
  notFound,
  refuseIfAny,
  userError,
  type Path,
  type Report,
  type UserError,
} from '@fieldgraph/platform'
import { format, HUNDRED, sum, ZERO, type Decimal } from '@fieldgraph/pricing'
import type { Item, Tx } from '../database.ts'
import { decimalsOf } from '../money/amounts.ts'
import { loadSettings } from '../settings/settings.ts'
import type { AdjustmentInput, DocumentInput, LineInput } from './document-input.ts'
import type { LineTerms, StoredAdjustment, Terms } from './draft.ts'
import { resolveVat } from './vat.ts'

type Header = Pick<Terms, 'currency' | 'pricesIncludeVat' | 'discountMethod'> & { isForeign: boolean }

function resolveLine(input: LineInput, item: Item | undefined, header: Header, report: Report): LineTerms {
  const { quantity, pricePer, discountPercents, discountAmount, chargeAmount } = input
  if (input.item && !item) report(notFound('item', input.item, ['item']))
  // A missing item is the one fault of its line, and not also a missing price and rate.
  const complain: Report = input.item && !item ? () => {} : report
  const vat = resolveVat(input, item?.vatRate, complain)

  let price = input.price
  if (!price && item?.price && !header.isForeign) {
    price = pricePer.times(item.price).times(header.pricesIncludeVat ? HUNDRED.plus(vat.vatRate).div(HUNDRED) : 1)
  }
  if (!price) {
    const cause = item ? `${item.name} has no price in ${header.currency}` : 'the line names no item'
    complain(userError('REQUIRED', ['price'], `price is required, because ${cause}.`))
  }
  if (header.discountMethod === 'CUMULATIVE' && sum(discountPercents).gt(HUNDRED)) {
    report(userError('OUT_OF_RANGE', ['discountPercents'], 'discountPercents must not add up to more than 100.'))
  }
  const description = input.description ?? item?.name ?? ''
  return {
    itemId: item?.id ?? null,
    description,
    quantity,
    price: price ?? ZERO,
    pricePer,
    discountPercents,
    discountAmount,
    chargeAmount,
    ...vat,
  }
}

function checkDecimals(amount: Decimal, name: string, currency: string, report: Report): void {
  if (amount.decimalPlaces() <= decimalsOf(currency)) return
  report(
    userError(
      'TOO_MANY_DECIMALS',
      [name],
      `${name} must have at most ${decimalsOf(currency)} decimals in ${currency}.`,
    ),
  )
}

/** Without VAT terms of its own, an adjustment takes those that all the lines share. */
function resolveAdjustment(
  input: AdjustmentInput,
  lines: LineTerms[],
  currency: string,
  report: Report,
): StoredAdjustment {
  const [first] = lines
  const shared = lines.every(
    ({ vatCategory, vatRate }) => vatCategory === first?.vatCategory && vatRate.eq(first.vatRate),
  )
    ? first
    : undefined
  const { vatCategory, vatRate } = resolveVat(
    (input.vatCategory ?? input.vatRate) ? input : (shared ?? input),
    shared?.vatRate,
    report,
  )
  checkDecimals(input.amount, 'amount', currency, report)
  return {
    amount: format(input.amount, decimalsOf(currency)),
    reason: input.reason ?? null,
    vatCategory,
    vatRate: format(vatRate),
  }
}

/** Completes a document's input from the company's settings and items, or refuses it with every fault. */
export async function resolveTerms(tx: Tx, input: DocumentInput): Promise<Terms> {
  const errors: UserError[] = []
  const at =
    (...path: Path): Report =>
    (fault) =>
      void errors.push(userError(fault.code, ['input', ...path, ...fault.path], fault.message))

  const settings = await loadSettings(tx)
  const currency = input.currency ?? settings.currency
  const header = {
    currency,
    pricesIncludeVat: input.pricesIncludeVat,
    discountMethod: input.discountMethod ?? settings.discountMethod,
  }
  const isForeign = currency !== settings.currency
  if (!isForeign && input.exchangeRate && !input.exchangeRate.eq(1)) {
    at()(
      userError(
        'OUT_OF_RANGE',
        ['exchangeRate'],
        `exchangeRate must be 1, because ${currency} is the company's currency.`,
      ),
    )
  }
  const account = input.account && (await findByRef(tx.account, input.account))
  if (input.account && !account) at()(notFound('account', input.account, ['account']))
  const { allocatedDiscount, prepaid, rounding } = input
  for (const [name, amount] of Object.entries({ allocatedDiscount, prepaid, rounding }))
    checkDecimals(amount, name, currency, at())

  const findItem = await findByRefs(
    tx.item,
    input.lines.flatMap(({ item }) => item ?? []),
  )
  const lines = input.lines.map((line, index) =>
    resolveLine(line, findItem(line.item ?? {}), { ...header, isForeign }, at('lines', index)),
  )
  const allowances = input.allowances.map((each, index) =>
    resolveAdjustment(each, lines, currency, at('allowances', index)),
  )
  const charges = input.charges.map((each, index) => resolveAdjustment(each, lines, currency, at('charges', index)))
  refuseIfAny(errors)
  const vatMethod = input.vatMethod ?? settings.vatMethod
  return {
    ...header,
    accountId: account?.id ?? null,
    vatMethod,
    allocatedDiscount,
    allowances,
    charges,
    prepaid,
    rounding,
    lines,
  }
}
