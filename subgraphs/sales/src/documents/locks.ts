import { userError, type Principal, type Report } from '@fieldgraph/platform'
import { ZERO } from '@fieldgraph/pricing'
import type { Settings } from '../settings/settings.ts'
import { ownAmount } from './carry-over.ts'
import type { Draft, Line } from './draft.ts'

export type Locks = Settings['lockedFields']

export const locksFor = ({ scopes }: Principal, { lockedFields }: Settings): Locks =>
  scopes.has('prices:write') ? [] : lockedFields

const locked = (name: string): ReturnType<typeof userError> =>
  userError('NOT_EDITABLE', [name], `Setting ${name} needs the scope prices:write.`)

/** A locked field must be as on one of the `accepted` lines: the company's own terms, or what the draft already had. */
export function checkLineLocks(line: Line, accepted: Line[], locks: Locks, report: Report): void {
  const check = (name: string, isSame: (other: Line) => boolean): void =>
    void (accepted.some(isSame) || report(locked(name)))
  if (locks.includes('PRICE'))
    check(
      'price',
      (other) => other.unit === line.unit && line.price.times(other.pricePer).eq(other.price.times(line.pricePer)),
    )
  const slots = [0, 1, 2].filter((slot) => locks.some((lock) => lock === `DISCOUNT_${slot + 1}`))
  if (slots.length > 0)
    check('discountPercents', (other) =>
      slots.every((slot) => (line.discountPercents[slot] ?? ZERO).eq(other.discountPercents[slot] ?? ZERO)),
    )
  if (!locks.includes('AMOUNTS')) return
  for (const name of ['discountAmount', 'chargeAmount'] as const)
    if (!line[name].isZero()) check(name, (other) => line[name].eq(other[name]))
}

/** An amount that a draft had vouches for one line, or copying that line would multiply it. */
export function useUpAmounts(line: Line, earlier: Line[]): void {
  for (const name of ['discountAmount', 'chargeAmount'] as const) {
    const index = earlier.findIndex((other) => other.itemId === line.itemId && other[name].eq(line[name]))
    if (index >= 0) earlier[index] = { ...earlier[index]!, [name]: ZERO }
  }
}

/** The draft must not yet have carried anything over. */
export function checkHeaderLocks(draft: Draft, before: Draft | undefined, locks: Locks, report: Report): void {
  if (!locks.includes('AMOUNTS')) return
  for (const name of ['allocatedDiscount', 'prepaid', 'rounding'] as const) {
    const kept = before && (name === 'allocatedDiscount' ? before[name] : ownAmount(before, name))
    if (!draft[name].isZero() && !kept?.eq(draft[name])) report(locked(name))
  }
  for (const side of ['allowances', 'charges'] as const) {
    const amounts = (each: Draft | undefined): string =>
      String(each?.[side].filter(({ isCarried }) => !isCarried).map(({ amount }) => amount))
    if (draft[side].length > 0 && amounts(draft) !== amounts(before)) report(locked(side))
  }
}
