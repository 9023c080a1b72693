import { HUNDRED, ONE, round, sum, type Decimal } from './decimal.ts'
import type { Line, LineTerms } from './document.ts'

const remainder = (percent: Decimal): Decimal => ONE.minus(percent.div(HUNDRED))

/** What a line's own terms make it worth, in the document's prices, before it is rounded. */
export function exactValue(line: LineTerms): Decimal {
  const percents = line.discountMethod === 'CUMULATIVE' ? [sum(line.discountPercents)] : line.discountPercents
  const discounted = percents.reduce(
    (value, percent) => value.times(remainder(percent)),
    line.quantity.times(line.price),
  )
  // Dividing last keeps an exact half exact.
  return discounted.div(line.pricePer).minus(line.discountAmount).plus(line.chargeAmount)
}

/** A line's value before any allocated discount, rounded once. */
export function lineValue(line: Line, decimals: number): Decimal {
  return round(exactValue(line), decimals).minus(line.deduction)
}
