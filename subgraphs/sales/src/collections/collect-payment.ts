import {
  collectErrors,
  decimal,
  field,
  findByRefs,
  findKeyHolders,
  keyErrors,
  link,
  parseInput,
  ref,
  userError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { orNull } from '../accounts/party-input.ts'
import type { Context } from '../context.ts'
import type { Books, Collection } from '../database.ts'
import type { MutationCollectPaymentArgs } from '../generated/resolvers.ts'
import { checkDecimals } from '../money/amounts.ts'
import { today } from '../money/today.ts'
import { loadSettings } from '../settings/settings.ts'
import { writeOnce } from '../write.ts'
import { bookCollection, cashObjections, type Receipt } from './book-collection.ts'
import { matchEntry, matches } from './match-open-items.ts'

const input = z.object({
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

function readReceipt({ tx }: Books, { principal }: Context, given: z.output<typeof input>): Promise<Receipt> {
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
    const warehouse = link(
      await findByRefs(tx.warehouse, [given.warehouse ?? {}]),
      given.warehouse,
      'warehouse',
      report,
      'warehouse',
    )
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
    if (account) (await cashObjections(tx, receipt, settings, ['amount'])).forEach(report)
    return receipt
  })
}

export function collectPayment(
  context: Context,
  args: MutationCollectPaymentArgs,
): Promise<{ collection: Collection }> {
  const given = parseInput(z.object({ input, idempotencyKey: field.idempotencyKey }), args).input
  return writeOnce(
    context,
    { operation: 'collectPayment', args },
    async (books) => {
      const entry = await bookCollection(books, context.principal, await readReceipt(books, context, given), {
        device: given.device,
        path: ['input'],
      })
      await collectErrors(['input'], (report) => matchEntry(books, entry, given.matches, report))
      return entry.collectionId!
    },
    async (tx, id) => ({ collection: await tx.collection.findFirstOrThrow({ where: { id } }) }),
  )
}
