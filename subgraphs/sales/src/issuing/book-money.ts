import { userError, type Actor, type UserError } from '@fieldgraph/platform'
import { Decimal, round, ZERO } from '@fieldgraph/pricing'
import { bookCollection, cashObjections } from '../collections/book-collection.ts'
import { postEntry, reverseEntry, settle, withOpenAmounts, type Open } from '../collections/ledger.ts'
import { refreshCommitments } from '../credit/commitments.ts'
import { findExcess } from '../credit/control-credit.ts'
import type { CreditStanding } from '../credit/standing.ts'
import type { Account, Books, Document, DocumentType, Receipt } from '../database.ts'
import type { Draft } from '../documents/draft.ts'
import { EFFECTS } from '../documents/kinds.ts'
import { decimalsOf, money } from '../money/amounts.ts'
import type { Settings } from '../settings/settings.ts'
import { returnInBooks, settleReturn } from './book-return.ts'

export interface Issue {
  actor: Actor
  document: Draft
  account: Account
  type: DocumentType
  settings: Settings
  /** Before the document was booked. */
  standing: CreditStanding
  /** The document that this one cancels as a whole. */
  voided?: Document
  offline?: { receiptNumber?: string | null }
}

async function postDocument(books: Books, { document, settings, voided }: Issue): Promise<Open | undefined> {
  const { ledger } = EFFECTS[document.kind]
  if (ledger === 0) return undefined
  const fields = {
    accountId: document.accountId!,
    documentId: document.id,
    date: document.date!,
    dueDate: document.dueDate!,
  }
  const earlier = await books.tx.ledgerEntry.findMany({
    where: { documentId: { in: document.sources.map(({ documentId }) => documentId) } },
    orderBy: { id: 'asc' },
  })
  if (voided) return void (await reverseEntry(books, earlier[0]!, fields))
  const { exchangeRate, payable } = document
  const decimals = decimalsOf(settings.currency)
  const amount =
    exchangeRate && earlier.length === 1
      ? await returnInBooks(books.tx, document, exchangeRate, decimals)
      : round(payable.times(exchangeRate ?? 1).times(ledger), decimals)
  const entry = await postEntry(books, { ...fields, amount })
  await settleReturn(books, document, entry, await withOpenAmounts(books, earlier), decimals)
  return entry
}

async function collectCash(
  books: Books,
  { actor, document, settings, offline }: Issue,
  invoice: Open,
  amount: Decimal,
): Promise<UserError[]> {
  const { accountId, date } = invoice
  const receipt: Receipt = {
    accountId,
    date,
    method: 'CASH',
    amount,
    documentId: document.id,
    warehouseId: document.warehouseId,
  }
  const objections = await cashObjections(books.tx, receipt, settings, ['document', 'paymentMethod'])
  await settle(
    books,
    invoice,
    await bookCollection(books, actor, receipt, {
      device: offline && !offline.receiptNumber ? null : document.device,
      given: offline?.receiptNumber,
      path: ['document'],
    }),
  )
  return objections
}

/** Books a stored document to its account, with any cash that it takes. Where there are objections, the transaction must not commit. */
export async function bookMoney(books: Books, issue: Issue): Promise<UserError[]> {
  const { document, account, type, settings, standing, voided } = issue
  const { currency, cashInvoiceLimit } = settings
  const entry = await postDocument(books, issue)
  const concerned = [...document.sources, ...(voided?.sources ?? [])].map(({ documentId }) => documentId)
  await refreshCommitments(books.tx, [document.id, ...concerned], currency)
  const owed = document.kind === 'INVOICE' && entry ? Decimal.max(entry.open, ZERO) : ZERO

  if (document.paymentMethod === 'CASH' && owed.gt(0)) {
    const objections = await collectCash(books, issue, entry!, owed)
    if (cashInvoiceLimit === null || owed.lte(cashInvoiceLimit)) return objections
    return [
      userError(
        'CASH_LIMIT_EXCEEDED',
        ['document', 'paymentMethod'],
        `An invoice above ${money(new Decimal(cashInvoiceLimit), currency)} cannot be paid in cash.`,
      ),
    ]
  }
  const excess =
    type.checksCredit && !voided ? await findExcess(books, document, account, standing, settings) : undefined
  if (!excess) return []
  return settings.creditExcess === 'COLLECT_CASH' && !issue.offline && excess.amount.lte(owed)
    ? collectCash(books, issue, entry!, excess.amount)
    : [excess.objection]
}
