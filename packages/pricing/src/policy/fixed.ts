import { Decimal } from '../decimal.ts'

/** A number in units of 10⁻²⁴. Policy weighs thousands of offers, and `bigint` does that many times faster than `Decimal`. */
export type Fixed = bigint

const PLACES = 24
export const UNIT: Fixed = 10n ** BigInt(PLACES)

/** From plain notation. */
export function fixed(value: string | Decimal): Fixed {
  const [whole, fraction = ''] = (typeof value === 'string' ? value : value.toFixed(PLACES)).split('.')
  return BigInt(whole + fraction.padEnd(PLACES, '0'))
}

export const abs = (value: Fixed): Fixed => (value < 0n ? -value : value)
export const least = (a: Fixed, b: Fixed): Fixed => (a < b ? a : b)
export const total = (values: Fixed[]): Fixed => values.reduce((sum, value) => sum + value, 0n)
export const mul = (a: Fixed, b: Fixed): Fixed => (b === UNIT ? a : (a * b) / UNIT)
export const div = (a: Fixed, b: Fixed): Fixed => (b === UNIT ? a : (a * UNIT) / b)
export const compare = (a: Fixed | string, b: Fixed | string): number => (a < b ? -1 : a > b ? 1 : 0)

const STEPS = Array.from({ length: PLACES + 1 }, (_, decimals) => 10n ** BigInt(PLACES - decimals))
/** Far below any real difference, and above what divisions lose, so that an exact half stays one. */
const SLACK = 10n ** 4n

/** Halves go away from zero. */
export function rounded(value: Fixed, decimals: number): Fixed {
  const step = STEPS[decimals]!
  const size = ((abs(value) + SLACK + step / 2n) / step) * step
  return value < 0n ? -size : size
}

/** How many whole times a size goes into a quantity. */
export const timesIn = (quantity: Fixed, size: Fixed): bigint => (quantity + SLACK) / size

export const reaches = (value: Fixed, threshold: Fixed): boolean => value + SLACK >= threshold

export const toDecimal = (value: Fixed): Decimal => new Decimal(`${value}e-${PLACES}`)

/** Scales parts so that they add up to an amount of whole cents: by largest remainder, ties to the earlier part. */
export function spread(amount: Fixed, weights: Fixed[], decimals: number): Fixed[] {
  const [step, whole] = [STEPS[decimals]!, total(weights)]
  const exact = weights.map((weight) => (amount * weight) / whole)
  const parts = exact.map((part) => (part / step) * step)
  const left = (amount - total(parts)) / step
  const sign = left < 0n ? -1n : 1n
  const order = [...parts.keys()].sort((a, b) =>
    compare((exact[b]! - parts[b]!) * sign, (exact[a]! - parts[a]!) * sign),
  )
  for (const index of order.slice(0, Number(abs(left)))) parts[index]! += step * sign
  return parts
}
