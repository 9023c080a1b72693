import { field, findByRef, isoDate, notFound, parseInput, ref, Refusal, refuse } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Collection } from '../database.ts'
import type { MutationBounceChequeArgs } from '../generated/resolvers.ts'
import { today } from '../money/today.ts'
import { writeOnce } from '../write.ts'
import { storeCollection } from './book-collection.ts'
import { reverseEntry } from './ledger.ts'

const schema = z.object({ collection: ref, date: field.date.nullish(), idempotencyKey: field.idempotencyKey })

/** Clears a cheque, or takes a collection back. A bank can still return a cheque that it has cleared. */
export function closeCollection(
  context: Context,
  args: MutationBounceChequeArgs,
  status: Exclude<Collection['status'], 'PENDING'>,
): Promise<{ collection: Collection }> {
  const input = parseInput(schema, args)
  return writeOnce(
    context,
    { operation: `collection ${status}`, args },
    async (books) => {
      const { tx } = books
      const before = await findByRef(tx.collection, input.collection)
      if (!before) throw new Refusal([notFound('collection', input.collection, ['collection'])])
      if (status !== 'CANCELLED' && before.method !== 'CHEQUE')
        refuse('NOT_A_CHEQUE', ['collection'], `${before.number} is no cheque.`)
      if ([status, 'BOUNCED', 'CANCELLED'].includes(before.status))
        refuse('WRONG_STATUS', ['collection'], `${before.number} is ${before.status.toLowerCase()} already.`)
      if (input.date && input.date < isoDate(before.date))
        refuse('INVALID_RANGE', ['date'], `date must not lie before ${isoDate(before.date)}, that of the collection.`)
      await storeCollection(books, before, { ...before, status })
      if (status === 'RECEIVED') return before.id
      const date = new Date(Math.max(Date.parse(input.date ?? (await today(tx))), +before.date))
      await reverseEntry(books, await tx.ledgerEntry.findFirstOrThrow({ where: { collectionId: before.id } }), {
        date,
        collectionId: before.id,
      })
      return before.id
    },
    async (tx, id) => ({ collection: await tx.collection.findFirstOrThrow({ where: { id } }) }),
  )
}
