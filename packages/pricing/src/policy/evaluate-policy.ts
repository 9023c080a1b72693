import { percentCuts } from './actions/discounts.ts'
import { awardRows, competes, rowsTouched, thinGroups, type Lose } from './compete.ts'
import { compare, fixed, rounded, spread, toDecimal, total } from './fixed.ts'
import { capped, gatherBids, type Bid } from './gather-bids.ts'
import { makeOffer, phaseOf } from './make-offer.ts'
import type { Offer, Row } from './offer.ts'
import type { Loss, PolicyOutcome, Rule, Standing, Subject } from './policy.ts'

function sortedRows({ lines }: Subject): Row[] {
  return lines
    .map((line, index) => ({
      index,
      line,
      quantity: fixed(line.quantity),
      value: fixed(line.value),
      worth: fixed(line.worth),
    }))
    .sort(
      (a, b) =>
        compare(a.line.itemId ?? '', b.line.itemId ?? '') ||
        compare(a.value, b.value) ||
        compare(a.quantity, b.quantity) ||
        compare(a.line.sortKey, b.line.sortKey),
    )
}

function lossNotes(lost: Loss[]): Lose {
  const notes = new Map<Rule, Map<Rule, Loss>>()
  return (rule, to, rows) => {
    const own = notes.get(rule) ?? notes.set(rule, new Map()).get(rule)!
    if (!own.has(to)) own.set(to, lost[lost.push({ rule, to, lines: [] }) - 1]!)
    for (const { index } of rows) own.get(to)!.lines.push(index)
  }
}

/** Takes an offer off its rows. What each grant shows is the step of the rounded value, so a line is still rounded once. */
function grant(
  rule: Rule,
  { cuts = [], isWhole, free = [], expands = [] }: Offer,
  decimals: number,
  outcome: PolicyOutcome,
): void {
  const exact = cuts.map(({ amount }) => amount)
  const amounts = isWhole && total(exact) !== 0n ? spread(rounded(total(exact), decimals), exact, decimals) : exact
  cuts.forEach(({ row, percent = null }, at) => {
    const before = rounded(row.value, decimals)
    row.value = (isWhole ? before : row.value) - amounts[at]!
    // A share that was rounded up must not take its line past zero.
    if (row.value * before < 0n || before === 0n) row.value = 0n
    const amount = before - rounded(row.value, decimals)
    if (amount !== 0n) outcome.grants[row.index]!.push({ rule, percent, amount: toDecimal(amount) })
  })
  for (const { itemId, quantity } of free) outcome.free.push({ rule, itemId, quantity: toDecimal(quantity) })
  for (const { index } of expands) outcome.expanded.push({ rule, line: index })
}

const inTurn = (a: Bid, b: Bid): number =>
  b.rule.priority - a.rule.priority || phaseOf(a.rule.action) - phaseOf(b.rule.action) || compare(a.rule.id, b.rule.id)

/**
 * Works out what the rules give a document. Conditions see the lines before any rule; each amount is then taken off
 * what the rules before it have left. Neither the order of the lines nor that of the rules matters.
 */
export function evaluatePolicy(subject: Subject, rules: Rule[], standing: Standing): PolicyOutcome {
  const outcome: PolicyOutcome = { grants: subject.lines.map(() => []), free: [], expanded: [], missed: [], lost: [] }
  const lose = lossNotes(outcome.lost)
  const rows = sortedRows(subject)
  const ordered = rules.toSorted((a, b) => compare(a.id, b.id))
  const bids = thinGroups(gatherBids(rows, ordered, subject, standing, outcome), lose)
  const holders = awardRows(bids.filter(competes))

  /** The rule that keeps a bid off a row. */
  function barredBy(bid: Bid, row: Row): Rule | undefined {
    const holder = holders.get(row)
    if (holder === bid.rule || bid.offer.expands) return undefined
    return competes(bid) || (holder?.stacking === 'ALONE' && bid.worth >= 0n) ? holder : undefined
  }

  for (const bid of bids.sort(inTurn)) {
    const { rule } = bid
    const barred = new Set<Row>()
    for (const row of rowsTouched(bid)) {
      const winner = barredBy(bid, row)
      if (!winner) continue
      barred.add(row)
      lose(rule, winner, [row])
    }
    if (competes(bid) && !rowsTouched(bid).some((row) => holders.get(row) === rule)) continue
    const open = bid.rows.filter((row) => !barred.has(row))
    if (open.length === 0) continue
    // A tier that the lines reached as they came stays reached.
    const isPercentage = bid.full.cuts?.[0]?.percent !== undefined
    const now = isPercentage
      ? { cuts: bid.full.cuts!.flatMap(({ row, percent }) => (barred.has(row) ? [] : percentCuts([row], percent!))) }
      : makeOffer(open, { subject, standing, rule })
    grant(rule, capped(now, bid.cap, standing)[0], subject.decimals, outcome)
  }
  for (const { lines } of outcome.lost) lines.sort((a, b) => a - b)
  return outcome
}
