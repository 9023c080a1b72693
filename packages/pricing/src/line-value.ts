import { HUNDRED, ONE, round, sum, type Decimal } from './decimal.ts'
import type { Document, Line } from './document.ts'

const remainder = (percent: Decimal): Decimal => ONE.minus(percent.div(HUNDRED))

/** A line's value in the document's prices, before any allocated discount, rounded once. */
export function lineValue(
  line: Line,
  { discountMethod, decimals }: Pick<Document, 'discountMethod' | 'decimals'>,
): Decimal {
  const own = discountMethod === 'CUMULATIVE' ? [sum(line.discountPercents)] : line.discountPercents
  const discounted = [...own, line.policyPercent].reduce(
    (value, percent) => value.times(remainder(percent)),
    line.quantity.times(line.price),
  )
  // Dividing last keeps an exact half exact.
  return round(discounted.div(line.pricePer).minus(line.discountAmount).plus(line.chargeAmount), decimals)
}
