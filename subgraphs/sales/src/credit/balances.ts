import { ZERO, type Decimal } from '@fieldgraph/pricing'
import type { Tx } from '../database.ts'
import { formatAmount } from '../money/amounts.ts'
import { loadSettings } from '../settings/settings.ts'

export interface Balance {
  accountId: string
  amount: Decimal
  formatted: string
}

/** One for each id, in order. */
export async function accountBalances(tx: Tx, accountIds: string[]): Promise<Balance[]> {
  const { currency } = await loadSettings(tx)
  const sums = await tx.ledgerEntry.groupBy({
    by: ['accountId'],
    where: { accountId: { in: accountIds } },
    _sum: { amount: true },
  })
  const amounts = new Map(sums.map(({ accountId, _sum }) => [accountId, _sum.amount]))
  return accountIds.map((accountId) => {
    const amount = amounts.get(accountId) ?? ZERO
    return { accountId, amount, formatted: formatAmount(amount, currency) }
  })
}
