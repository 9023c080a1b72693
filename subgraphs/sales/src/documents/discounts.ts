import { reportAt, userError, type Report } from '@fieldgraph/platform'
import { Decimal, exactValue, format, HUNDRED, round, sum, ZERO } from '@fieldgraph/pricing'
import type { Item } from '../database.ts'
import { decimalsOf } from '../money/amounts.ts'
import type { Settings } from '../settings/settings.ts'
import { isOwn, type Draft, type Line } from './draft.ts'

/** Sets one of the three percentages, counted from 1. Zeros at the end are left out. */
export function withSlot(percents: Decimal[], slot: number, percent: Decimal): Decimal[] {
  const all = [0, 1, 2].map((index) => (index === slot - 1 ? percent : (percents[index] ?? ZERO)))
  return all.slice(0, all.findLastIndex((each) => !each.isZero()) + 1)
}

export interface UserDiscounts {
  userDiscountPercent?: Decimal | null
  gift?: boolean | null
}

export function withUserDiscounts(
  line: Line,
  { userDiscountPercent, gift }: UserDiscounts,
  settings: Settings,
  report: Report,
): Line {
  let percents =
    line.isGift && gift === false
      ? withSlot(line.discountPercents, settings.giftDiscountSlot, ZERO)
      : line.discountPercents
  if (userDiscountPercent) percents = withSlot(percents, settings.userDiscountSlot, userDiscountPercent)
  const isGift = gift ?? line.isGift
  const isCumulative = line.discountMethod === 'CUMULATIVE'
  if (isGift) percents = withSlot(isCumulative ? [] : percents, settings.giftDiscountSlot, HUNDRED)
  if (isCumulative && sum(percents).gt(HUNDRED))
    report(userError('OUT_OF_RANGE', ['discountPercents'], 'discountPercents must not add up to more than 100.'))
  return { ...line, discountPercents: percents, isGift }
}

/** To two decimals. */
export const percentOff = (listValue: Decimal, value: Decimal): Decimal =>
  listValue.isZero() ? ZERO : round(listValue.minus(value).times(HUNDRED).div(listValue), 2)

/** Of a priced draft. What commercial policy gave does not count, and neither does the cent of a share that was rounded up. */
export function checkMaxDiscounts(draft: Draft, items: Map<string, Item>, settings: Settings, report: Report): void {
  const cent = new Decimal(10).pow(-decimalsOf(draft.currency))
  draft.lines.forEach((line, index) => {
    const most = items.get(line.itemId ?? '')?.maxDiscountPercent ?? settings.maxDiscountPercent
    const list = line.quantity.times(line.price).div(line.pricePer)
    // A carried line keeps terms that are no longer allowed, until this document takes more off it. A return may credit less.
    const getsMore =
      draft.kind !== 'CREDIT_NOTE' && line.allocatedDiscount.minus(line.carriedDiscount).times(list).gt(0)
    const isJudged = isOwn(line) || (getsMore && !settings.maxDiscountChecksUserOnly)
    if (most === null || !isJudged || list.isZero()) return
    const own = list.minus(exactValue(line)).div(list).times(HUNDRED)
    const shared = (amount: Decimal): Decimal => amount.div(list).times(HUNDRED)
    const user = line.discountPercents[settings.userDiscountSlot - 1] ?? ZERO
    const percent = settings.maxDiscountChecksUserOnly ? user : own.plus(shared(line.allocatedDiscount))
    const slack = settings.maxDiscountChecksUserOnly || line.allocatedDiscount.isZero() ? ZERO : shared(cent).abs()
    if (round(percent.minus(slack), 20).lte(most) || (settings.maxDiscountExempts100 && round(own, 20).eq(HUNDRED)))
      return
    reportAt(
      report,
      'lines',
      index,
    )(
      userError(
        'DISCOUNT_TOO_HIGH',
        ['discountPercents'],
        `${line.description} has ${format(percent.toDecimalPlaces(2, Decimal.ROUND_UP))}% off, and at most ${format(new Decimal(most))}% is allowed.`,
      ),
    )
  })
}
