import { userError, type UserError } from '@fieldgraph/platform'
import type { Decimal } from '@fieldgraph/pricing'
import type { Account, Tx } from '../database.ts'
import { formatAmount } from '../money/amounts.ts'
import { accountBalances } from './balances.ts'

/** Objects where the amount, in the company's currency, would take the account over its limit. */
export async function creditObjections(
  tx: Tx,
  account: Account,
  amount: Decimal,
  currency: string,
): Promise<UserError[]> {
  if (account.creditLimit === null || amount.lte(0)) return []
  const [balance] = await accountBalances(tx, [account.id])
  const excess = amount.plus(balance!.amount).minus(account.creditLimit)
  if (excess.lte(0)) return []
  const money = (value: Decimal): string => `${formatAmount(value, currency)} ${currency}`
  const message = `${account.name} would be ${money(excess)} over its credit limit of ${money(account.creditLimit)}.`
  return [userError('CREDIT_LIMIT_EXCEEDED', ['document', 'account'], message)]
}
