import { Decimal, format } from '../decimal.ts'
import { abs, fixed, least, mul, reaches, rounded, toDecimal, UNIT, type Fixed } from './fixed.ts'
import { makeOffer } from './make-offer.ts'
import { quantityOf, valueOf, worthOf, type Cut, type Lack, type Offer, type Row, type Scene } from './offer.ts'
import type { Miss, PolicyOutcome, Rule, Standing, Subject } from './policy.ts'

/** A rule whose conditions hold, with what it would give if it were the only one. */
export interface Bid {
  rule: Rule
  rows: Row[]
  /** Before and after its cap. */
  full: Offer
  offer: Offer
  /** The most that it may give, and what it does give, without VAT and in the company's currency. */
  cap: Fixed | undefined
  worth: Fixed
}

function describeLack({ itemId = null, quantity, value, gain }: Lack, { rule, subject, standing }: Scene): Miss {
  const { code, decimals } = subject.currency
  const missing = {
    quantity: quantity === undefined ? null : toDecimal(rounded(quantity, 10)),
    value: value === undefined ? null : toDecimal(rounded(value, 10)).toDecimalPlaces(decimals, Decimal.ROUND_UP),
  }
  const goods = itemId === null ? undefined : standing.goods(itemId)
  const what = missing.quantity
    ? `${format(missing.quantity)} more${goods ? ` ${goods.unit} of ${goods.name}` : ''}`
    : `${format(missing.value!, decimals)} ${code} more`
  return { rule, itemId, ...missing, message: `${what} for ${gain}` }
}

function thresholdLacks(rows: Row[], { minQuantity, minValue, action, name }: Rule): Lack[] {
  const gain = action.percentOff ? `${action.percentOff}%` : name
  const short = (threshold: string, achieved: Fixed): Fixed =>
    reaches(achieved, fixed(threshold)) ? 0n : fixed(threshold) - achieved
  const quantity = minQuantity ? short(minQuantity, abs(quantityOf(rows))) : 0n
  const value = minValue ? short(minValue, abs(valueOf(rows))) : 0n
  return [...(quantity ? [{ quantity, gain }] : []), ...(value ? [{ value, gain }] : [])]
}

/** Cuts an offer down to a cap: amounts in proportion, and goods in whole pieces. Returns it with its worth. */
export function capped(offer: Offer, cap: Fixed | undefined, standing: Standing): [Offer, Fixed] {
  if (offer.free) {
    let worth = 0n
    const free = offer.free.flatMap(({ itemId, quantity }) => {
      const price = fixed(standing.goods(itemId).price ?? '0')
      const given = cap === undefined || price <= 0n ? quantity : least(quantity, ((cap - worth) / price) * UNIT)
      worth += mul(given, price)
      return given > 0n ? { itemId, quantity: given } : []
    })
    return [{ ...offer, free }, worth]
  }
  const worth = worthOf(offer.cuts ?? [])
  if (cap === undefined || abs(worth) <= cap) return [offer, worth]
  const cuts = offer.cuts!.map(({ row, amount }): Cut => ({ row, amount: (amount * cap) / abs(worth) }))
  return [{ ...offer, cuts, isWhole: true }, worth < 0n ? -cap : cap]
}

const givesSomething = ({ cuts, free, expands }: Offer): boolean =>
  Boolean(cuts?.some(({ amount }) => amount !== 0n) || free?.length || expands?.length)

/** Tries each rule alone. Notes in the outcome those that nearly apply, and those that are used up. */
export function gatherBids(
  all: Row[],
  rules: Rule[],
  subject: Subject,
  standing: Standing,
  outcome: PolicyOutcome,
): Bid[] {
  const byTag = new Map<string, number[]>()
  all.forEach(({ line }, at) => line.tags.forEach((tag) => byTag.get(tag)?.push(at) ?? byTag.set(tag, [at])))
  const tagged = (goods: string[]): Row[] =>
    [...new Set(goods.flatMap((tag) => byTag.get(tag) ?? []))].sort((a, b) => a - b).map((at) => all[at]!)

  return rules.flatMap((rule): Bid[] => {
    if (rule.holds && !rule.holds(subject.facts)) return []
    const rows = (rule.goods ? tagged(rule.goods) : all).filter(
      ({ line }) => rule.selects?.(subject.facts, line.facts) ?? true,
    )
    if (rows.length === 0) return []
    const scene = { subject, standing, rule }
    const unmet = thresholdLacks(rows, rule)
    const full = unmet.length > 0 ? { lacks: unmet } : makeOffer(rows, scene)
    const left = standing.left(rule)
    const isSurcharge = (rule.action.surchargeAmount ?? rule.action.surchargePercent) !== undefined
    if (!left?.lte(0) && !isSurcharge)
      outcome.missed.push(...(full.lacks ?? []).map((lack) => describeLack(lack, scene)))
    if (!givesSomething(full)) return []
    const caps = [rule.maxAmount, left].flatMap((cap) => (cap === null ? [] : fixed(cap)))
    const cap = caps.length > 0 ? caps.reduce(least) : undefined
    const [offer, worth] = left?.lte(0) ? [{}, 0n] : capped(full, cap, standing)
    if (givesSomething(offer)) return [{ rule, rows, full, offer, cap, worth }]
    outcome.lost.push({ rule, to: null, lines: rows.map(({ index }) => index) })
    return []
  })
}
