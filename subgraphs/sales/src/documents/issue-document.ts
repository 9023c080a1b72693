import {
  addDays,
  companyTimeZone,
  dateAt,
  field,
  findByRefs,
  isoDate,
  newId,
  once,
  parseInput,
  ref,
  refuseIfAny,
  userError,
  type RecordChange,
  type UserError,
} from '@fieldgraph/platform'
import { round } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { creditObjections } from '../credit/check-credit.ts'
import { BOOKS_LOCK, type Document, type Tx } from '../database.ts'
import type { MutationIssueDocumentArgs } from '../generated/resolvers.ts'
import { decimalsOf } from '../money/amounts.ts'
import { loadSettings } from '../settings/settings.ts'
import { moveStock, stockShortages, type Movement } from '../stock/move-stock.ts'
import type { DocumentWithLines } from './draft.ts'
import { drawNumber } from './draw-number.ts'
import { EFFECTS, type Kind } from './kinds.ts'
import { findDraft, storeDocument } from './stored-drafts.ts'

const schema = z.object({ document: ref, idempotencyKey: field.idempotencyKey })

function omissions(draft: DocumentWithLines, currency: string): UserError[] {
  const lacks = (name: string, message: string): UserError => userError('REQUIRED', ['document', name], message)
  return [
    ...(draft.accountId ? [] : [lacks('account', 'A document needs an account to be issued.')]),
    ...(draft.lines.length > 0 ? [] : [lacks('lines', 'A document needs a line to be issued.')]),
    ...(draft.currency === currency || draft.exchangeRate
      ? []
      : [lacks('exchangeRate', `A document in ${draft.currency} needs its exchangeRate to ${currency} to be issued.`)]),
  ]
}

async function movementsOf(tx: Tx, { kind, lines }: DocumentWithLines): Promise<Movement[]> {
  const { stock } = EFFECTS[kind as Kind]
  if (stock === 0) return []
  const find = await findByRefs(
    tx.item,
    lines.map(({ itemId }) => ({ id: itemId })),
  )
  return lines.flatMap(({ itemId, quantity }, index) => {
    const item = find({ id: itemId })
    return item?.tracksStock
      ? { item, quantity: quantity.times(stock), path: ['document', 'lines', index, 'quantity'] }
      : []
  })
}

async function issue(tx: Tx, record: RecordChange, draft: DocumentWithLines): Promise<string> {
  const { currency } = await loadSettings(tx)
  refuseIfAny(omissions(draft, currency))
  const { prefix, credit, ledger } = EFFECTS[draft.kind as Kind]
  const account = await tx.account.findFirstOrThrow({ where: { id: draft.accountId! } })
  const exchangeRate = draft.currency === currency ? null : draft.exchangeRate
  const amount = round(draft.payable.times(exchangeRate ?? 1), decimalsOf(currency))
  const movements = await movementsOf(tx, draft)
  refuseIfAny([
    ...(await creditObjections(tx, account, amount.times(credit), currency)),
    ...(await stockShortages(tx, movements)),
  ])

  const issuedAt = new Date()
  const date = draft.date ?? new Date(dateAt(issuedAt, await companyTimeZone(tx)))
  const dueDate = ledger === 0 ? null : new Date(addDays(isoDate(date), ledger > 0 ? account.paymentDays : 0))
  const number = await drawNumber(tx, prefix)
  await storeDocument(tx, record, draft, {
    ...draft,
    status: 'ISSUED',
    number,
    date,
    dueDate,
    issuedAt,
    exchangeRate,
    accountName: account.name,
  })
  await moveStock(tx, record, movements, draft.id)
  if (dueDate) {
    const data = {
      id: newId(),
      accountId: account.id,
      documentId: draft.id,
      date,
      dueDate,
      amount: amount.times(ledger),
    }
    record('LedgerEntry', undefined, await tx.ledgerEntry.create({ data }))
  }
  return draft.id
}

export function issueDocument(
  { store, principal }: Context,
  args: MutationIssueDocumentArgs,
): Promise<{ document: Document }> {
  const { document } = parseInput(schema, args)
  return store.write(BOOKS_LOCK, async (tx, record) => {
    const id = await once(tx, { actor: principal, operation: 'issueDocument', args }, async () =>
      issue(tx, record, await findDraft(tx, document)),
    )
    return { document: await tx.document.findFirstOrThrow({ where: { id } }) }
  })
}
