import { abs, fixed, reaches } from '../fixed.ts'
import { byItem, quantityOf, valueOf, type Offer, type Row } from '../offer.ts'
import type { Action, Tier } from '../policy.ts'
import { percentCuts } from './discounts.ts'

/** The highest step that is reached counts for all the rows. Goods taken back earn the step that selling them would. */
function climb(
  rows: Row[],
  measure: 'quantity' | 'value',
  steps: [from: string, percent: string][],
  itemId?: string,
): Offer {
  const achieved = abs(measure === 'quantity' ? quantityOf(rows) : valueOf(rows))
  const count = steps.filter(([from]) => reaches(achieved, fixed(from))).length
  const [reached, next] = [steps[count - 1], steps[count]]
  return {
    cuts: reached && percentCuts(rows, reached[1]),
    lacks: next && [{ itemId, [measure]: fixed(next[0]) - achieved, gain: `${next[1]}%` }],
  }
}

const stepsOf = (tiers: Tier[]): [string, string][] => tiers.map(({ minQuantity, percent }) => [minQuantity, percent])

export function quantityTiers(rows: Row[], tiers: Tier[]): Offer {
  const offers = [...byItem(rows)].map(([itemId, own]) => climb(own, 'quantity', stepsOf(tiers), itemId))
  return { cuts: offers.flatMap(({ cuts }) => cuts ?? []), lacks: offers.flatMap(({ lacks }) => lacks ?? []) }
}

export const mixTiers = (rows: Row[], tiers: Tier[]): Offer =>
  climb(
    rows.filter(({ line }) => line.itemId !== null),
    'quantity',
    stepsOf(tiers),
  )

export const valueTiers = (rows: Row[], tiers: NonNullable<Action['valueTiers']>): Offer =>
  climb(
    rows,
    'value',
    tiers.map(({ minValue, percent }) => [minValue, percent]),
  )
