import { allocate, round, sum, type Decimal } from '@fieldgraph/pricing'
import { settle, type Open } from '../collections/ledger.ts'
import type { Books, Tx } from '../database.ts'
import type { Draft } from '../documents/draft.ts'
import { loadSources } from '../documents/progress.ts'

/** A stored return from one invoice, in the company's currency. It is rounded on the running total, so that the parts make the invoice. */
export async function returnInBooks(tx: Tx, document: Draft, rate: Decimal, decimals: number): Promise<Decimal> {
  const [invoice] = (await loadSources(tx, document.lines)).values()
  const returns = invoice!.successors.filter(({ sources }) => sources.length === 1)
  const booked = await tx.ledgerEntry.findMany({ where: { documentId: { in: returns.map(({ id }) => id) } } })
  const all = round(sum(returns.map(({ payable }) => payable)).times(rate), decimals)
  return all.negated().minus(sum(booked.map(({ amount }) => amount)))
}

/** Sets a return against each invoice by what came from it. What one that is paid leaves over goes to the others. */
export async function settleReturn(
  books: Books,
  { lines }: Draft,
  entry: Open,
  invoices: Open[],
  decimals: number,
): Promise<void> {
  const weights = invoices.map(({ documentId }) =>
    sum(lines.filter((line) => line.sourceDocumentId === documentId).map(({ net, vat }) => net.plus(vat))).abs(),
  )
  if (invoices.length > 1 && sum(weights).gt(0)) {
    for (const [index, share] of allocate(entry.amount.abs(), weights, decimals).entries())
      await settle(books, entry, invoices[index]!, share)
  }
  for (const invoice of invoices) await settle(books, entry, invoice)
}
