import { groupBy, Refusal, userError, type Principal, type UserError } from '@fieldgraph/platform'
import { Decimal, sum, ZERO } from '@fieldgraph/pricing'
import type { Tx } from '../database.ts'
import type { DocumentInput } from '../documents/document-input.ts'
import { baseQuantity, type Draft } from '../documents/draft.ts'
import { finishDraft } from '../documents/finish-draft.ts'
import { resolveDraft } from '../documents/resolve-draft.ts'
import { money } from '../money/amounts.ts'

/** What the company's terms may account for. */
const ON_TERMS = ['NOT_EDITABLE', 'DISCOUNT_TOO_HIGH']

/** The same goods as the server would price them today, with business rules and commercial policy. Undefined where it cannot. */
async function onOwnTerms(
  tx: Tx,
  principal: Principal,
  input: DocumentInput,
  printed: Draft,
): Promise<Draft | undefined> {
  const lines = input.lines
    .filter(({ gift }) => !gift)
    .map((line) =>
      line.item
        ? { ...line, price: null, pricePer: null, discountPercents: null, discountAmount: null, chargeAmount: null }
        : line,
    )
  try {
    const plain = { ...input, lines, allocatedDiscount: ZERO, allowances: [] }
    const draft = await resolveDraft(tx, principal, plain)
    const { id, externalId, version, createdAt, updatedAt } = printed
    return await finishDraft(
      tx,
      { ...draft, id, externalId, version, createdAt, updatedAt },
      { isWanted: true },
      { before: undefined, input: plain, path: [], isPreview: true },
    )
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}

const essence = ({ lines }: Draft): string =>
  JSON.stringify(
    lines.map(({ itemId, description, quantity, unit, price, pricePer, net, vat }) => [
      itemId,
      description,
      quantity,
      unit,
      price.div(pricePer),
      net,
      vat,
    ]),
  )

function giftsOf({ lines }: Draft): Map<string | null, Decimal> {
  const gifts = groupBy(
    lines.filter(({ isGift }) => isGift),
    ({ itemId }) => itemId,
  )
  return new Map([...gifts].map(([itemId, some]) => [itemId, sum(some.map(baseQuantity))]))
}

/**
 * Compares what a device has printed with the company's prices and policy, and notes a breach where the customer got more.
 * Where the two agree line by line, it returns the one that names its rules, so that their limits and budgets count it.
 */
export async function withTermsChecked(
  tx: Tx,
  principal: Principal,
  input: DocumentInput,
  breaches: UserError[],
  resolvePrinted: () => Promise<Draft>,
): Promise<Draft> {
  const printed = await resolvePrinted()
  const ofPrinted = breaches.splice(0)
  const own = await onOwnTerms(tx, principal, input, printed)
  const ofOwn = breaches.splice(0)
  const [granted, sign] = [own && giftsOf(own), printed.kind === 'CREDIT_NOTE' ? -1 : 1]
  const givesMore =
    printed.kind !== 'GIFT' &&
    [...giftsOf(printed)].some(([itemId, quantity]) => quantity.gt(granted?.get(itemId) ?? 0))
  const costsLess = own?.net.minus(printed.net).times(sign).gt(0)
  if (own && !givesMore && !costsLess) {
    breaches.push(
      ...ofPrinted.filter(({ code }) => !ON_TERMS.includes(code)),
      ...ofOwn.filter(({ code }) => ON_TERMS.includes(code)),
    )
    return essence(own) === essence(printed) && own.payable.eq(printed.payable) && printed.allowances.length === 0
      ? own
      : printed
  }
  breaches.push(...ofPrinted)
  if (own && costsLess) {
    const [net, due] = [printed.net, own.net].map((amount) => money(amount, printed.currency))
    breaches.push(
      userError(
        'BELOW_POLICY',
        ['input', 'lines'],
        `Its net is ${net}, and the company's prices and policy give ${due}.`,
      ),
    )
  } else if (own)
    breaches.push(
      userError('BELOW_POLICY', ['input', 'lines'], 'It gives away goods that commercial policy does not grant.'),
    )
  return printed
}
