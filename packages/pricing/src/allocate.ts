import { Decimal, round, sum, ZERO } from './decimal.ts'

/**
 * Rounds each share so that together they make `total`, which is their exact sum, rounded. The units left over go to
 * the largest remainders, ties to the earlier share. Negating the input negates the result, so reversals net to zero.
 */
export function roundShares(shares: Decimal[], total: Decimal, decimals: number): Decimal[] {
  const unit = new Decimal(10).pow(-decimals)
  const rounded = shares.map((share) => share.toDecimalPlaces(decimals, Decimal.ROUND_DOWN))
  const left = total.minus(sum(rounded)).div(unit).toNumber()
  const sign = Math.sign(left)
  shares
    // Far below any real difference, yet above the error of a division, which would otherwise break ties.
    .map((share, index) => ({ index, remainder: share.minus(rounded[index]!).times(sign).toDecimalPlaces(80) }))
    .sort((a, b) => b.remainder.comparedTo(a.remainder))
    .slice(0, Math.abs(left))
    .forEach(({ index }) => (rounded[index] = rounded[index]!.plus(unit.times(sign))))
  return rounded.map((share) => round(share, decimals))
}

/** Spreads an amount in proportion to the weights, which must not add up to zero unless the amount is zero. */
export function allocate(amount: Decimal, weights: Decimal[], decimals: number): Decimal[] {
  if (amount.isZero()) return weights.map(() => ZERO)
  const total = sum(weights)
  if (total.isZero()) throw new RangeError('An amount cannot be spread over weights that add up to zero')
  return roundShares(
    weights.map((weight) => amount.times(weight).div(total)),
    amount,
    decimals,
  )
}
