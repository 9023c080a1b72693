import { quote, userError, type Report } from '@fieldgraph/platform'
import { Decimal, round } from '@fieldgraph/pricing'
import type { Item, Unit } from '../database.ts'

/**
 * A piece is a twelfth of a dozen, which no decimal holds. Base quantities are therefore kept to 40 decimals and read
 * at 10, as many as any input has: no number of movements brings the difference into view.
 */
const KEPT_DECIMALS = 40
export const SHOWN_DECIMALS = 10

export const shown = (quantity: Decimal): Decimal => round(quantity, SHOWN_DECIMALS)

/** The base unit where none is named. */
export function findUnit(item: Item, name: string | null | undefined): Unit | undefined {
  return name == null || name === item.unit
    ? { name: item.unit, count: '1', equals: '1' }
    : item.units.find((unit) => unit.name === name)
}

export function unknownUnit(item: Item, name: string | null | undefined): string {
  return `${item.name} has no unit ${quote(name)}. It has: ${[item.unit, ...item.units.map((unit) => unit.name)].join(', ')}.`
}

/** Reports an unknown unit, and goes on with the base unit. */
export function requireUnit(item: Item, name: string | null | undefined, report: Report): Unit {
  const unit = findUnit(item, name)
  if (!unit) report(userError('UNKNOWN_UNIT', ['unit'], unknownUnit(item, name)))
  return unit ?? findUnit(item, null)!
}

/** The base units in one of a unit. */
export const factorOf = ({ count, equals }: Unit): Decimal => round(new Decimal(equals).div(count), KEPT_DECIMALS)

/** An item that has colours or sizes needs one of each, where `isNeeded`. */
export function checkVariant(
  item: Item,
  variant: { colour?: string | null; size?: string | null },
  report: Report,
  isNeeded = true,
): void {
  for (const [name, known] of [
    ['colour', item.colours],
    ['size', item.sizes],
  ] as const) {
    const value = variant[name]
    const list = known.length > 0 ? `It has: ${known.join(', ')}.` : `It has no ${name}s.`
    if (value != null && !known.includes(value))
      report(userError('UNKNOWN_VARIANT', [name], `${item.name} has no ${name} ${quote(value)}. ${list}`))
    if (value == null && isNeeded && known.length > 0)
      report(userError('REQUIRED', [name], `${name} is required for ${item.name}. ${list}`))
  }
}
