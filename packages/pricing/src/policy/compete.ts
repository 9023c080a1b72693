import { abs, compare, mul, total, type Fixed } from './fixed.ts'
import type { Bid } from './gather-bids.ts'
import type { Row } from './offer.ts'
import type { Rule } from './policy.ts'

/** Notes that a rule lost some rows to another. */
export type Lose = (rule: Rule, to: Rule, rows: Row[]) => void

/** The higher priority, then what is better for the customer, then the older rule. */
const byMerit = (a: Bid, b: Bid): number =>
  b.rule.priority - a.rule.priority || compare(b.worth, a.worth) || compare(a.rule.id, b.rule.id)

export const rowsTouched = ({ offer, rows }: Bid): Row[] =>
  offer.cuts?.filter(({ amount }) => amount !== 0n).map(({ row }) => row) ?? rows

/** One rule of each exclusive group stays. */
export function thinGroups(bids: Bid[], lose: Lose): Bid[] {
  const winners = new Map<string, Rule>()
  return bids.toSorted(byMerit).filter((bid) => {
    const { rule } = bid
    const winner = rule.exclusiveGroup === null ? undefined : winners.get(rule.exclusiveGroup)
    if (winner) lose(rule, winner, rowsTouched(bid))
    else if (rule.exclusiveGroup !== null) winners.set(rule.exclusiveGroup, rule)
    return !winner
  })
}

/** Discounts compete. Surcharges and goods do not, since they are no alternative to a discount. */
export const competes = ({ rule, offer }: Bid): boolean =>
  rule.stacking !== 'STACK' &&
  offer.cuts !== undefined &&
  (rule.action.surchargePercent ?? rule.action.surchargeAmount) === undefined

interface Hold {
  rule: Rule
  worth: Fixed
  isWhole: boolean
}

/** Gives each row to one of the competing bids, which come in order of merit. A whole offer takes all its rows or none. */
export function awardRows(bids: Bid[]): Map<Row, Rule> {
  const holds = new Map<Row, Hold>()
  for (const { rule, offer } of bids.filter((bid) => !bid.offer.isWhole)) {
    for (const { row, amount } of offer.cuts!) {
      const held = holds.get(row)
      if (amount === 0n || (held && held.rule.priority > rule.priority)) continue
      const worth = abs(mul(amount, row.worth))
      const beats = !held || worth > held.worth || (worth === held.worth && rule.id < held.rule.id)
      if (beats) holds.set(row, { rule, worth, isWhole: false })
    }
  }
  for (const bid of bids.filter(({ offer }) => offer.isWhole)) {
    const { rule } = bid
    const rows = rowsTouched(bid)
    const rivals = rows.flatMap((row) => holds.get(row) ?? [])
    if (rivals.some((held) => held.isWhole || held.rule.priority > rule.priority)) continue
    const equals = rivals.filter((held) => held.rule.priority === rule.priority)
    if (abs(bid.worth) <= total(equals.map(({ worth }) => worth))) continue
    for (const row of rows) holds.set(row, { rule, worth: 0n, isWhole: true })
  }
  return new Map([...holds].map(([row, { rule }]) => [row, rule]))
}
