import { round, type Decimal } from './decimal.ts'

/**
 * The next part of an amount that is taken in parts: what is due once `reached` of `whole` is taken, less what the
 * earlier parts got. Each part is within a cent of its due, and the last makes the sum exact.
 */
export function nextShare(
  amount: Decimal,
  given: Decimal,
  { reached, whole }: { reached: Decimal; whole: Decimal },
  decimals: number,
): Decimal {
  return (reached.eq(whole) ? amount : round(amount.times(reached).div(whole), decimals)).minus(given)
}
