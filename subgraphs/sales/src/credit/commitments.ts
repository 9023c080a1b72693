import { insertRows } from '@fieldgraph/platform'
import { ONE, round, sum, type Decimal } from '@fieldgraph/pricing'
import type { Tx } from '../database.ts'
import type { Line } from '../documents/draft.ts'
import { loadProgress, sizeOf, type Progress } from '../documents/progress.ts'
import { decimalsOf } from '../money/amounts.ts'

/** What is still to be invoiced of an order or delivery: its open lines, and the rest of it in their proportion. */
function openAmount({ document, lines }: Progress, currency: string): Decimal {
  const weigh = (weightOf: (line: Line) => Decimal): { open: Decimal; whole: Decimal } => ({
    open: sum(lines.map(({ line, remaining }) => weightOf(line).times(remaining).div(sizeOf(line)))),
    whole: sum(lines.map(({ line }) => weightOf(line))),
  })
  const gross = weigh(({ net, vat }) => net.plus(vat))
  // By size, since lines of both signs can add up to nothing.
  const byValue = weigh(({ value }) => value.abs())
  const { open, whole } = byValue.whole.isZero() ? weigh(() => ONE) : byValue
  const amount = gross.open.plus(document.payable.minus(gross.whole).times(open).div(whole))
  return round(amount.times(document.exchangeRate ?? 1), decimalsOf(currency))
}

/** Brings up to date what some documents hold of their account's credit. */
export async function refreshCommitments(tx: Tx, ids: string[], currency: string): Promise<void> {
  const documents = await tx.document.findMany({
    where: {
      id: { in: ids },
      kind: { in: ['ORDER', 'DELIVERY_NOTE'] },
      cancelsId: null,
      paymentMethod: { not: 'CASH' },
    },
  })
  if (documents.length === 0) return
  await tx.commitment.deleteMany({ where: { documentId: { in: ids } } })
  const rows = [...(await loadProgress(tx, documents)).values()].map((progress) => ({
    documentId: progress.document.id,
    accountId: progress.document.accountId,
    amount: openAmount(progress, currency),
  }))
  await insertRows(
    tx,
    'sales.commitment',
    rows.filter(({ amount }) => amount.gt(0)),
  )
}
