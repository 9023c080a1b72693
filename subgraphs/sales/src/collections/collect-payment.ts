import {
  collectErrors,
  decimal,
  enteredFields,
  evaluationOf,
  excusing,
  field,
  findByRefs,
  findKeyHolders,
  keyErrors,
  link,
  NO_EVALUATION,
  parseInput,
  ref,
  unlessExcused,
  userError,
  type Principal,
  type RuleEvaluation,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { orNull } from '../accounts/party-input.ts'
import { runCollectionRules } from '../business-rules/collection-rules.ts'
import type { Context } from '../context.ts'
import type { Books, Collection, Receipt, Tx } from '../database.ts'
import type { MutationCollectPaymentArgs } from '../generated/resolvers.ts'
import { checkDecimals } from '../money/amounts.ts'
import { today } from '../money/today.ts'
import { loadSettings } from '../settings/settings.ts'
import { deviceWarehouse } from '../stock/warehouses.ts'
import { writeOnce } from '../write.ts'
import { bookCollection, cashObjections } from './book-collection.ts'
import { matchEntry, matches } from './match-open-items.ts'

export const paymentInput = z.object({
  externalId: orNull(field.externalId),
  account: ref,
  method: z.enum(['CASH', 'CHEQUE', 'TRANSFER']),
  amount: decimal().refine((amount) => !amount.isZero(), 'must not be 0'),
  date: field.date.nullish(),
  reference: orNull(field.label()),
  bank: orNull(field.label()),
  chequeDueDate: field.date.nullish(),
  warehouse: ref.nullish(),
  device: field.label().nullish(),
  matches,
})

type Payment = z.output<typeof paymentInput>

function readReceipt(tx: Tx, principal: Principal, given: Payment): Promise<Receipt> {
  return collectErrors(['input'], async (report) => {
    const { externalId, method, amount, reference, bank } = given
    const settings = await loadSettings(tx)
    const holders = await findKeyHolders<Collection>(tx, principal, tx.collection, [{ externalId }])
    keyErrors('collection', { externalId }, { ...holders, visible: () => undefined }).forEach(report)
    checkDecimals(amount, 'amount', settings.currency, report)
    if (method === 'CHEQUE' && !reference)
      report(userError('REQUIRED', ['reference'], "reference is required: the cheque's number."))
    if (method === 'CHEQUE' && amount.lt(0))
      report(userError('OUT_OF_RANGE', ['amount'], 'A refund is paid in cash or by transfer.'))
    if (method !== 'CHEQUE' && given.chequeDueDate)
      report(userError('INVALID_VALUE', ['chequeDueDate'], 'Only a cheque has a chequeDueDate.'))
    const account = link(await findByRefs(tx.account, [given.account]), given.account, 'account', report, 'account')
    const van = given.warehouse ?? deviceWarehouse(tx)
    const warehouse = link(await findByRefs(tx.warehouse, [van ?? {}]), van, 'warehouse', report, 'warehouse')
    const date = new Date(given.date ?? (await today(tx)))
    const chequeDueDate = method === 'CHEQUE' ? new Date(given.chequeDueDate ?? date) : null
    const receipt = {
      externalId,
      accountId: account?.id ?? '',
      date,
      method,
      amount,
      reference,
      bank,
      chequeDueDate,
      warehouseId: warehouse?.id ?? null,
    }
    if (account) unlessExcused(tx, await cashObjections(tx, receipt, settings, ['amount'])).forEach(report)
    return receipt
  })
}

/** Returns its id. `number` is one that a device has drawn. */
export async function bookPayment(
  books: Books,
  principal: Principal,
  given: Payment,
  number?: string,
): Promise<string> {
  const receipt = await readReceipt(books.tx, principal, given)
  const entry = await bookCollection(books, principal, receipt, {
    device: given.device,
    given: number,
    path: ['input'],
  })
  await collectErrors(['input'], (report) =>
    matchEntry(
      books,
      entry,
      given.matches,
      excusing(books.tx, report, () => true),
    ),
  )
  return entry.collectionId!
}

export function evaluatePayment({ store, principal }: Context, args: object): Promise<RuleEvaluation> {
  const { input, entered } = parseInput(z.object({ input: paymentInput, entered: enteredFields }), args)
  return store.snapshot(async (tx) => {
    const outcome = await runCollectionRules(tx, await readReceipt(tx, principal, input), ['input'], entered)
    return outcome ? evaluationOf(outcome.book.layout, outcome.given, outcome.sheet, outcome.verdict) : NO_EVALUATION
  })
}

export function collectPayment(
  context: Context,
  args: MutationCollectPaymentArgs,
): Promise<{ collection: Collection }> {
  const given = parseInput(z.object({ input: paymentInput, idempotencyKey: field.idempotencyKey }), args).input
  return writeOnce(
    context,
    { operation: 'collectPayment', args },
    (books) => bookPayment(books, context.principal, given),
    async (tx, id) => ({ collection: await tx.collection.findFirstOrThrow({ where: { id } }) }),
  )
}
