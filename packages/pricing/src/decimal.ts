import { Decimal as Library } from 'decimal.js'

/** Wide enough that a line's product of quantity, price and every discount is exact before its one rounding. */
export const Decimal = Library.clone({ precision: 150, rounding: Library.ROUND_HALF_UP })
export type Decimal = Library

export const ZERO: Decimal = new Decimal(0)
export const ONE: Decimal = new Decimal(1)
export const HUNDRED: Decimal = new Decimal(100)

export function sum(values: Decimal[]): Decimal {
  return values.reduce((total, value) => total.plus(value), ZERO)
}

/** Halves go away from zero. */
export function round(value: Decimal, decimals: number): Decimal {
  const rounded = value.toDecimalPlaces(decimals)
  return rounded.isZero() ? ZERO : rounded
}

/** Plain notation, with at least so many decimals, and never `-0`. */
export function format(value: Decimal, decimals = 0): string {
  return (value.isZero() ? ZERO : value).toFixed(Math.max(decimals, value.decimalPlaces()))
}
