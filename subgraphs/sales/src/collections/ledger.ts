import { insertRows, newId } from '@fieldgraph/platform'
import { Decimal, ZERO } from '@fieldgraph/pricing'
import type { Books, LedgerEntry } from '../database.ts'

export type Entry = Omit<LedgerEntry, 'companyId'>

/** An entry with the part of it that is not settled. */
export type Open = Entry & { open: Decimal }

export async function postEntry(
  { tx, record }: Books,
  fields: Pick<Entry, 'accountId' | 'date' | 'amount'> & Partial<Entry>,
): Promise<Open> {
  const entry = { id: newId(), documentId: null, collectionId: null, reference: null, dueDate: fields.date, ...fields }
  await insertRows(tx, 'sales.ledger_entry', [entry])
  record('LedgerEntry', undefined, entry)
  return { ...entry, open: entry.amount }
}

export async function withOpenAmounts({ tx }: Books, entries: Entry[]): Promise<Open[]> {
  const items = await tx.openItem.findMany({ where: { id: { in: entries.map(({ id }) => id) } } })
  const amounts = new Map(items.map(({ id, amount }) => [id, amount]))
  return entries.map((entry) => ({ ...entry, open: amounts.get(entry.id) ?? ZERO }))
}

const latest = (...dates: Date[]): Date => new Date(Math.max(...dates.map(Number)))

async function addSettlement(
  { tx, record }: Books,
  fields: { accountId: string; debitId: string; creditId: string; date: Date; amount: Decimal },
): Promise<void> {
  const settlement = { id: newId(), ...fields }
  await insertRows(tx, 'sales.settlement', [settlement])
  record('Settlement', undefined, settlement)
}

/** Sets two entries of opposite sign against each other, as far as both are open or by less. It lowers their `open`. */
export async function settle(books: Books, one: Open, other: Open, most?: Decimal): Promise<void> {
  const [debit, credit] = one.open.gt(0) ? [one, other] : [other, one]
  const amount = Decimal.min(debit.open, credit.open.negated(), most ?? debit.open)
  if (amount.lte(0)) return
  const ids = { in: [debit.id, credit.id] }
  // Not before an earlier match of either was undone, or a past day would count both.
  const undone = await books.tx.settlement.aggregate({
    where: { OR: [{ debitId: ids }, { creditId: ids }], amount: { lt: 0 } },
    _max: { date: true },
  })
  const date = latest(debit.date, credit.date, undone._max.date ?? debit.date)
  await addSettlement(books, { accountId: debit.accountId, debitId: debit.id, creditId: credit.id, date, amount })
  debit.open = debit.open.minus(amount)
  credit.open = credit.open.plus(amount)
}

const BATCH = 100

/** Sets an entry against its account's open items of the other sign, by due date. */
export async function settleOldest(books: Books, entry: Open): Promise<void> {
  const { tx } = books
  while (!entry.open.isZero()) {
    const oldest = await tx.$queryRaw<{ id: string }[]>`
      SELECT id FROM sales.open_item WHERE account_id = ${entry.accountId}::uuid AND sign(amount) = ${-entry.open.s}::int
      ORDER BY due_date, id LIMIT ${BATCH}`
    const entries = await tx.ledgerEntry.findMany({
      where: { id: { in: oldest.map(({ id }) => id) } },
      orderBy: [{ dueDate: 'asc' }, { id: 'asc' }],
    })
    for (const other of await withOpenAmounts(books, entries)) await settle(books, entry, other)
    if (oldest.length < BATCH) return
  }
}

/** Books the opposite of an entry. Whatever was set against the entry is open again. */
export async function reverseEntry(
  books: Books,
  entry: Entry,
  fields: Pick<Entry, 'date'> & Partial<Entry>,
): Promise<void> {
  const { accountId, id } = entry
  const reversal = await postEntry(books, { accountId, amount: entry.amount.negated(), ...fields })
  const matches = await books.tx.settlement.groupBy({
    by: ['debitId', 'creditId'],
    where: { OR: [{ debitId: id }, { creditId: id }] },
    _sum: { amount: true },
    _max: { date: true },
  })
  for (const { debitId, creditId, _sum, _max } of matches.filter((match) => !match._sum.amount!.isZero())) {
    await addSettlement(books, {
      accountId,
      debitId,
      creditId,
      date: latest(reversal.date, _max.date!),
      amount: _sum.amount!.negated(),
    })
  }
  await settle(books, { ...entry, open: entry.amount }, reversal)
}
