import type { Decimal } from '@fieldgraph/pricing'
import type { Tx } from '../database.ts'

/** In the company's currency. */
export interface CreditStanding {
  accountId: string
  balance: Decimal
  openOrders: Decimal
  unclearedCheques: Decimal
  exposure: Decimal
  oldestDue: Date | null
}

/** Reads running totals and open rows alone, so its time does not grow with the ledger. */
export async function loadStandings(tx: Tx, accountIds: string[]): Promise<CreditStanding[]> {
  const rows = await tx.$queryRaw<Omit<CreditStanding, 'exposure'>[]>`
    SELECT wanted AS "accountId",
      coalesce((SELECT amount FROM sales.account_balance WHERE account_id = wanted), 0) AS balance,
      (SELECT coalesce(sum(amount), 0) FROM sales.commitment WHERE account_id = wanted) AS "openOrders",
      (SELECT coalesce(sum(amount), 0) FROM sales.collection WHERE account_id = wanted AND status = 'PENDING') AS "unclearedCheques",
      (SELECT due_date FROM sales.open_item WHERE account_id = wanted AND amount > 0 ORDER BY due_date LIMIT 1) AS "oldestDue"
    FROM unnest(${accountIds}::uuid[]) AS wanted`
  return rows.map((row) => ({ ...row, exposure: row.balance.plus(row.openOrders).plus(row.unclearedCheques) }))
}
