import { Decimal, format, round, ZERO, type PolicyOutcome, type Rule, type Vat } from '@fieldgraph/pricing'
import type { Item, RuleMark } from '../database.ts'
import { baseQuantity, blankLine, type Draft, type Line } from '../documents/draft.ts'
import { resolveVat } from '../documents/vat.ts'
import { shown } from '../items/units.ts'
import { decimalsOf } from '../money/amounts.ts'
import { worthOf } from './subject.ts'

export const markOf = ({ id, version, name }: Rule): RuleMark => ({ ruleId: id, ruleVersion: version, ruleName: name })

/** A sale that bears no VAT at all, such as an export, bears none on its free goods either. */
function vatFor(item: Item, own: Line[]): Vat {
  const [first] = own
  const isUntaxed =
    first?.vatRate.isZero() &&
    first.vatCategory !== 'Z' &&
    own.every(({ vatCategory }) => vatCategory === first.vatCategory)
  return resolveVat(isUntaxed ? first! : item, ZERO, () => {})
}

/** The colour and size of which the most was bought. */
function breakdownFor(item: Item, quantity: Decimal, own: Line[]): Line['breakdown'] {
  const [most] = own
    .filter(({ itemId }) => itemId === item.id)
    .flatMap(({ breakdown }) => breakdown)
    .sort(
      (a, b) =>
        new Decimal(b.quantity).comparedTo(a.quantity) ||
        `${a.colour} ${a.size}`.localeCompare(`${b.colour} ${b.size}`),
    )
  return most ? [{ ...most, quantity: format(quantity) }] : []
}

/** The draft's lines with their discounts, each followed by its components, and then the free goods. */
export function grantedLines(
  draft: Draft,
  own: Line[],
  { grants, free, expanded }: PolicyOutcome,
  items: Map<string, Item>,
): Line[] {
  const decimals = decimalsOf(draft.currency)
  const discounts = new Map(
    own.map((line, index) => [
      line,
      grants[index]!.map(({ rule, percent, amount }) => ({
        ...markOf(rule),
        percent,
        amount: format(amount, decimals),
      })),
    ]),
  )
  const gifts = free.map(({ rule, itemId, quantity }): Line => {
    const item = items.get(itemId)!
    const vat = vatFor(item, own)
    const price = round((item.price ?? ZERO).div(worthOf(draft, vat.vatRate)), 10)
    return {
      ...blankLine(draft, item, quantity),
      ...vat,
      price,
      isGift: true,
      breakdown: breakdownFor(item, quantity, own),
      grantedBy: { ...markOf(rule), isComponent: false },
      policyDiscounts: [
        { ...markOf(rule), percent: '100', amount: format(round(price.times(quantity), decimals), decimals) },
      ],
    }
  })
  const expanders = new Map(expanded.map(({ line, rule }) => [own[line]!, rule]))
  const componentsOf = (whole: Line, rule = expanders.get(whole)): Line[] =>
    (rule ? items.get(whole.itemId!)!.components : []).map(({ itemId, quantity }): Line => ({
      ...blankLine(draft, items.get(itemId), shown(baseQuantity(whole).times(quantity))),
      vatCategory: whole.vatCategory,
      vatRate: whole.vatRate,
      grantedBy: { ...markOf(rule!), isComponent: true },
    }))
  return [
    ...draft.lines.flatMap((line) => [
      { ...line, policyDiscounts: discounts.get(line) ?? line.policyDiscounts },
      ...componentsOf(line),
    ]),
    ...gifts,
  ]
}
