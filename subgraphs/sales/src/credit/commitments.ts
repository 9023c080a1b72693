import { insertRows } from '@fieldgraph/platform'
import { round, sum, type Decimal } from '@fieldgraph/pricing'
import type { Tx } from '../database.ts'
import { loadProgress, sizeOf, type Progress } from '../documents/progress.ts'
import { decimalsOf } from '../money/amounts.ts'

/** What is still to be invoiced of an order or delivery: its open lines, and the rest of it in their proportion. */
function openAmount({ document, lines }: Progress, currency: string): Decimal {
  const grossOf = (share: (line: Progress['lines'][number]) => Decimal): Decimal =>
    sum(lines.map((each) => each.line.net.plus(each.line.vat).times(share(each)).div(sizeOf(each.line))))
  const [open, whole] = [grossOf(({ remaining }) => remaining), grossOf(({ line }) => sizeOf(line))]
  const share = whole.isZero() ? Number(lines.some(({ remaining }) => remaining.gt(0))) : open.div(whole)
  return round(document.payable.times(share).times(document.exchangeRate ?? 1), decimalsOf(currency))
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
