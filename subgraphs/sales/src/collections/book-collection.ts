import {
  excusingRefusal,
  newEntity,
  saveRevisions,
  userError,
  type Actor,
  type Path,
  type UserError,
} from '@fieldgraph/platform'
import { Decimal, ZERO } from '@fieldgraph/pricing'
import { collectByRules } from '../business-rules/collection-rules.ts'
import type { Books, Collection, Receipt, Tx } from '../database.ts'
import { money } from '../money/amounts.ts'
import { drawNumber, type Numbering } from '../series/series.ts'
import type { Settings } from '../settings/settings.ts'
import { postEntry, type Open } from './ledger.ts'

export function storeCollection(
  { tx, record }: Books,
  before: Collection | undefined,
  after: Collection,
): Promise<unknown> {
  return saveRevisions({ tx, record, table: 'sales.collection', entity: 'Collection' }, [{ before, after }])
}

/** Objects where a payment would take the account's cash of that day over the limit. Refunds make no room. */
export async function cashObjections(
  tx: Tx,
  { accountId, date, method, amount }: Receipt,
  { dailyCashLimit, currency }: Settings,
  path: Path,
): Promise<UserError[]> {
  if (method !== 'CASH' || dailyCashLimit === null || amount.lte(0)) return []
  const { _sum } = await tx.collection.aggregate({
    where: { accountId, date, method, status: 'RECEIVED', amount: { gt: 0 } },
    _sum: { amount: true },
  })
  const room = Decimal.max(ZERO, new Decimal(dailyCashLimit).minus(_sum.amount ?? ZERO))
  if (amount.lte(room)) return []
  return [
    userError(
      'CASH_LIMIT_EXCEEDED',
      path,
      `${money(amount, currency)} in cash is more than the ${money(room, currency)} that the daily limit leaves for this account.`,
    ),
  ]
}

/** Numbers a collection and credits it to its account. Returns its entry, not yet matched. */
export async function bookCollection(
  books: Books,
  { companyId, userId }: Actor,
  asked: Receipt,
  numbering: Pick<Numbering, 'device' | 'given' | 'path'>,
): Promise<Open> {
  const entity = newEntity(companyId)
  const receipt =
    (await excusingRefusal(books.tx, () => collectByRules(books.tx, asked, entity.id, numbering.path))) ?? asked
  const { number } = await drawNumber(books, { companyId, kind: 'RECEIPT', ...numbering })
  const collection: Collection = {
    ...entity,
    number,
    status: receipt.method === 'CHEQUE' ? 'PENDING' : 'RECEIVED',
    reference: null,
    bank: null,
    chequeDueDate: null,
    documentId: null,
    warehouseId: null,
    userId: userId ?? null,
    ...receipt,
  }
  await storeCollection(books, undefined, collection)
  const { id, accountId, date, amount } = collection
  return postEntry(books, { accountId, collectionId: id, date, amount: amount.negated() })
}
