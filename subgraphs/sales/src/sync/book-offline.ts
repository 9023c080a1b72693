import {
  ApiError,
  beyondView,
  collectErrors,
  daysBetween,
  decimal,
  field,
  findByRef,
  findByRefs,
  outOfReach,
  parseInput,
  ref,
  Refusal,
  refuseIfAny,
  unlessExcused,
  userError,
  type Principal,
  type Ref,
  type UserError,
} from '@fieldgraph/platform'
import { round } from '@fieldgraph/pricing'
import { z } from 'zod'
import { issueByRules } from '../business-rules/issue-by-rules.ts'
import { bookPayment, paymentInput } from '../collections/collect-payment.ts'
import type { Context } from '../context.ts'
import { BOOKS_LOCK, type Books, type Collection, type Document, type Tx } from '../database.ts'
import { withFigures } from '../documents/compute-figures.ts'
import { checkMaxDiscounts } from '../documents/discounts.ts'
import { documentInput, type DocumentInput, type LineInput } from '../documents/document-input.ts'
import type { Draft } from '../documents/draft.ts'
import { loadProgress, sizeOf } from '../documents/progress.ts'
import { resolveDraft } from '../documents/resolve-draft.ts'
import { documentPayload, openDraft } from '../documents/stored-drafts.ts'
import { checkDecimals, money } from '../money/amounts.ts'
import { today } from '../money/today.ts'
import { loadParties } from '../policy/subject.ts'
import { loadSettings } from '../settings/settings.ts'
import { withTermsChecked } from './check-terms.ts'

const number = field.label()
const schema = z.object({
  input: documentInput.extend({ date: field.date, account: ref }),
  number,
  payable: decimal(),
  receiptNumber: number.nullish(),
})

const PATH = ['input']

/** The device, and where its breaches go. Outside a push there is nowhere. */
function offlineOf({ device, dialogue }: Principal): { device: string; breaches: UserError[] } {
  if (!device || !dialogue?.breaches)
    throw new ApiError('FORBIDDEN', 'Only a push from a device books what was done offline.')
  return { device: device.externalId, breaches: dialogue.breaches }
}

const MAX_DAYS_BACK = 90

/** A device's clock may be wrong. One day ahead allows for its time zone. */
async function checkDate(tx: Tx, date: string, breaches: UserError[]): Promise<void> {
  const age = daysBetween(date, await today(tx))
  if (age < -1 || age > MAX_DAYS_BACK)
    breaches.push(
      userError(
        'DATE_UNLIKELY',
        [...PATH, 'date'],
        `date is ${date}, which lies ${Math.abs(age)} days ${age < 0 ? 'ahead' : 'back'}.`,
      ),
    )
}

/** An account may have gone to another salesperson since the device last heard of it. */
async function checkReach(tx: Tx, account: Ref, breaches: UserError[]): Promise<void> {
  if (!(await findByRef(tx.account, account))) breaches.push(outOfReach(['account'], 'The account'))
}

/** Lines whose source has since been cancelled or used up stand on their own, with its terms. */
async function detached(tx: Tx, { lines }: DocumentInput): Promise<LineInput[]> {
  const find = await findByRefs(
    tx.document,
    lines.flatMap(({ source }) => source?.document ?? []),
  )
  const progress = await loadProgress(tx, [
    ...new Set(lines.flatMap(({ source }) => (source && find(source.document)) ?? [])),
  ])
  return lines.map(({ source, ...line }) => {
    const terms = source && progress.get(find(source.document)?.id ?? '')?.lines[source.position - 1]?.line
    if (!terms) return { source, ...line }
    const { itemId, description, unit, price, pricePer, vatRate } = terms
    const vatCategory = terms.vatCategory as LineInput['vatCategory']
    const off = terms.listValue.minus(terms.value).times(line.quantity).div(sizeOf(terms).times(terms.quantity.s))
    const own = {
      item: itemId === null ? null : { id: itemId },
      description,
      unit,
      price,
      pricePer,
      vatCategory,
      vatRate,
    }
    return { ...own, discountPercents: [], discountAmount: round(off, 10), ...line }
  })
}

const SOURCE_FAULTS = ['EXCEEDS_REMAINING', 'NOT_ISSUED']

async function resolveAsPrinted(
  tx: Tx,
  principal: Principal,
  input: DocumentInput,
  before: Draft | undefined,
): Promise<Draft> {
  try {
    return await resolveDraft(tx, principal, input, before)
  } catch (error) {
    if (!(error instanceof Refusal) || !error.userErrors.some(({ code }) => SOURCE_FAULTS.includes(code))) throw error
    unlessExcused(tx, error.userErrors)
    return resolveDraft(tx, principal, { ...input, lines: await detached(tx, input) }, before)
  }
}

async function book(books: Books, principal: Principal, given: z.output<typeof schema>): Promise<string> {
  const [{ tx }, { device, breaches }] = [books, offlineOf(principal)]
  refuseIfAny(
    given.input.lines.flatMap(({ source, price }, index) =>
      source || price
        ? []
        : userError('REQUIRED', [...PATH, 'lines', index, 'price'], 'price is required, as it was printed.'),
    ),
  )
  // The item's and the account's terms of today were not on the paper.
  const lines = given.input.lines.map((line) =>
    line.source ? line : { ...line, discountPercents: line.discountPercents ?? [] },
  )
  const input = {
    ...given.input,
    lines,
    device,
    series: null,
    paymentMethod: given.input.paymentMethod ?? 'ON_ACCOUNT',
  }
  const stored = await findByRef(tx.document, input)
  const before = stored && (await openDraft(tx, stored, [...PATH, 'externalId']))
  const printed = await withTermsChecked(tx, principal, input, breaches, async () => {
    const draft = withFigures(await resolveAsPrinted(tx, principal, input, before), PATH)
    checkMaxDiscounts(
      draft,
      (await loadParties(tx, [draft])).items,
      await loadSettings(tx),
      (fault) => void breaches.push(fault),
    )
    return draft
  })
  await collectErrors([], async (report) => checkDecimals(given.payable, 'payable', printed.currency, report))
  const difference = given.payable.minus(printed.payable)
  if (!difference.isZero()) {
    const [own, computed] = [given.payable, printed.payable].map((amount) => money(amount, printed.currency))
    breaches.push(
      userError(
        'TOTAL_DIFFERS',
        ['payable'],
        `The device printed ${own}, and its lines come to ${computed}. The difference is booked as rounding.`,
      ),
    )
  }
  const draft = withFigures({ ...printed, rounding: printed.rounding.plus(difference) }, PATH)
  const offline = { number: given.number, receiptNumber: given.receiptNumber }
  return (await issueByRules(books, { actor: principal, before, draft, path: PATH, offline })).id
}

export function bookOfflineDocument(
  { store, principal }: Context,
  args: object,
): Promise<{ document: Document | null }> {
  const [{ breaches }, given] = [offlineOf(principal), parseInput(schema, args)]
  return store.write(BOOKS_LOCK, async (tx, record) => {
    await checkReach(tx, given.input.account, breaches)
    await checkDate(tx, given.input.date, breaches)
    return beyondView(tx, async () => documentPayload(tx, await book({ tx, record }, principal, given)))
  })
}

export function bookOfflinePayment({ store, principal }: Context, args: object): Promise<{ collection: Collection }> {
  const { device, breaches } = offlineOf(principal)
  const given = parseInput(z.object({ input: paymentInput.extend({ date: field.date }), number }), args)
  return store.write(BOOKS_LOCK, async (tx, record) => {
    await checkReach(tx, given.input.account, breaches)
    await checkDate(tx, given.input.date, breaches)
    return beyondView(tx, async () => {
      const id = await bookPayment({ tx, record }, principal, { ...given.input, device }, given.number)
      return { collection: await tx.collection.findFirstOrThrow({ where: { id } }) }
    })
  })
}
