import {
  changedFields,
  collectErrors,
  decimal,
  field,
  findByRefs,
  insertRows,
  link,
  MAX_UPSERT_ROWS,
  newId,
  parseInput,
  ref,
  reportAt,
  saveRows,
  userError,
  type Report,
  type Revision,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Books, OpeningBalance, Tx } from '../database.ts'
import { checkDecimals } from '../money/amounts.ts'
import { today } from '../money/today.ts'
import { day } from '../prices/upsert-price-lists.ts'
import { loadSettings } from '../settings/settings.ts'
import { writeOnce } from '../write.ts'
import { reverseEntry, type Entry } from './ledger.ts'

const balance = z.object({
  account: ref,
  reference: field.withDefault(field.label(), ''),
  amount: decimal(),
  date: day.nullish(),
  dueDate: day.nullish(),
})
const schema = z.object({ balances: z.array(balance).max(MAX_UPSERT_ROWS), idempotencyKey: field.idempotencyKey })

const keyOf = ({ accountId, reference }: Pick<OpeningBalance, 'accountId' | 'reference'>): string =>
  `${accountId} ${reference}`

async function plan(tx: Tx, inputs: z.output<typeof balance>[], report: Report): Promise<Revision<OpeningBalance>[]> {
  const [{ currency }, now] = [await loadSettings(tx), new Date(await today(tx))]
  const find = await findByRefs(
    tx.account,
    inputs.map(({ account }) => account),
  )
  const where = {
    accountId: { in: inputs.flatMap(({ account }) => find(account)?.id ?? []) },
    reference: { in: inputs.map(({ reference }) => reference) },
  }
  const stored = new Map((await tx.openingBalance.findMany({ where })).map((row) => [keyOf(row), row]))
  const seen = new Set<string>()
  return inputs.flatMap(({ reference, amount, ...input }, index) => {
    const here = reportAt(report, index)
    const account = link(find, input.account, 'account', here, 'account')
    if (!account) return []
    const key = keyOf({ accountId: account.id, reference })
    if (seen.size === seen.add(key).size)
      here(userError('DUPLICATE', ['reference'], 'This account and reference are in the list twice.'))
    checkDecimals(amount, 'amount', currency, here)
    const before = stored.get(key)
    const date = input.date ?? before?.date ?? now
    if (date > now) here(userError('OUT_OF_RANGE', ['date'], 'date must not lie after today.'))
    const blank = { companyId: account.companyId, id: newId(), entryId: '', accountId: account.id, reference }
    return { before, after: { ...(before ?? blank), amount, date, dueDate: input.dueDate ?? before?.dueDate ?? date } }
  })
}

/** The ledger never changes, so a correction reverses the former entry and books another. */
async function book(books: Books, revisions: Revision<OpeningBalance>[]): Promise<void> {
  const { tx, record } = books
  const changed = revisions.filter(
    ({ before, after }) => !before || Object.keys(changedFields(before, after)).length > 0,
  )
  const former = await tx.ledgerEntry.findMany({
    where: { id: { in: changed.flatMap(({ before }) => before?.entryId ?? []) } },
  })
  for (const entry of former) await reverseEntry(books, entry, { date: entry.date, reference: entry.reference })
  const entries = changed.map(({ after }): Entry => {
    const { accountId, reference, date, dueDate, amount } = after
    return {
      id: (after.entryId = newId()),
      accountId,
      documentId: null,
      collectionId: null,
      reference: reference || null,
      date,
      dueDate,
      amount,
    }
  })
  await insertRows(tx, 'sales.ledger_entry', entries)
  await saveRows(
    tx,
    'sales.opening_balance',
    changed.map(({ after }) => after),
  )
  for (const entry of entries) record('LedgerEntry', undefined, entry)
  for (const { before, after } of changed) record('OpeningBalance', before, after)
}

/** A balance is named by its account and its reference, so setting it again changes nothing. */
export function setOpeningBalances(
  context: Context,
  args: { balances: object[]; idempotencyKey?: string | null },
): Promise<{ ids: string[] }> {
  const { balances } = parseInput(schema, args)
  return writeOnce(
    context,
    { operation: 'setOpeningBalances', args },
    async (books) => {
      const revisions = await collectErrors(['balances'], (report) => plan(books.tx, balances, report))
      await book(books, revisions)
      return revisions.map(({ after }) => after.id)
    },
    async (_, ids) => ({ ids }),
  )
}
