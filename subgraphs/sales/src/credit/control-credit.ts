import { daysBetween, isoDate, userError, type UserError } from '@fieldgraph/platform'
import { Decimal, ZERO } from '@fieldgraph/pricing'
import type { Account, Books, Document } from '../database.ts'
import { decimalsOf, money } from '../money/amounts.ts'
import { today } from '../money/today.ts'
import type { Settings } from '../settings/settings.ts'
import { loadStandings, type CreditStanding } from './standing.ts'

export interface Excess {
  amount: Decimal
  objection: UserError
}

/** Uses up the account's approvals, those for this document first, and returns what they leave. */
async function lessApprovals({ tx, record }: Books, { id, accountId }: Document, excess: Decimal): Promise<Decimal> {
  const approvals = await tx.creditApproval.findMany({
    where: { accountId: accountId!, expiresAt: { gt: new Date() }, OR: [{ documentId: null }, { documentId: id }] },
    orderBy: [{ documentId: { sort: 'asc', nulls: 'last' } }, { expiresAt: 'asc' }],
  })
  let left = excess
  for (const approval of approvals) {
    const taken = Decimal.min(left, approval.amount.minus(approval.used))
    if (taken.isZero()) continue
    const used = approval.used.plus(taken)
    await tx.creditApproval.updateMany({ where: { id: approval.id }, data: { used } })
    record('CreditApproval', approval, { ...approval, used } as typeof approval)
    left = left.minus(taken)
  }
  return left
}

/**
 * Judges a document that has just been booked, by how far it has raised the account's exposure. That way every path to
 * more credit is checked alike, and an invoice for an accepted order needs none.
 */
export async function findExcess(
  books: Books,
  document: Document,
  account: Account,
  before: CreditStanding,
  settings: Settings,
): Promise<Excess | undefined> {
  const { creditLimit, name } = account
  const { currency } = settings
  const maxOverdueDays = account.maxOverdueDays ?? (creditLimit && settings.maxOverdueDays)
  if (creditLimit === null && maxOverdueDays === null) return undefined
  const [after] = await loadStandings(books.tx, [account.id])
  const rise = after!.exposure.minus(before.exposure)
  // The VAT of a part is rounded anew, which may add a cent for each rate.
  const roundingSlack = new Decimal(10)
    .pow(-decimalsOf(currency))
    .times(document.sources.length * document.vatBreakdown.length)
  if (rise.lte(roundingSlack)) return undefined

  const overdue =
    before.oldestDue && before.balance.gt(0) ? daysBetween(isoDate(before.oldestDue), await today(books.tx)) : 0
  const isOverdue = maxOverdueDays !== null && overdue > maxOverdueDays
  const over = creditLimit ? after!.exposure.minus(creditLimit) : ZERO
  const excess = isOverdue ? rise : Decimal.min(rise, over)
  const amount = excess.gt(0) ? await lessApprovals(books, document, excess) : ZERO
  if (amount.isZero()) return undefined
  const lacking = amount.eq(isOverdue ? rise : over)
    ? ''
    : ` This document lacks approval for ${money(amount, currency)}.`
  const path = ['document', 'account']
  return {
    amount,
    objection: isOverdue
      ? userError(
          'ACCOUNT_OVERDUE',
          path,
          `${name} has an item that is ${overdue} days overdue, and ${maxOverdueDays} are allowed.${lacking}`,
        )
      : userError(
          'CREDIT_LIMIT_EXCEEDED',
          path,
          `${name} would be ${money(over, currency)} over its credit limit of ${money(creditLimit!, currency)}.${lacking}`,
        ),
  }
}
