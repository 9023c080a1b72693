import {
  field,
  findByRef,
  isoDate,
  loadPage,
  parseArguments,
  ref,
  type Page,
  type PageArguments,
} from '@fieldgraph/platform'
import { ZERO, type Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Prisma, Tx } from '../database.ts'
import type { QueryAccountLedgerArgs } from '../generated/resolvers.ts'
import { formatAmount } from '../money/amounts.ts'
import { inTime } from './in-time.ts'

export interface LedgerLine {
  id: string
  date: Date
  dueDate: Date
  documentId: string | null
  collectionId: string | null
  amount: string
  balance: string
}

export interface AccountLedger {
  accountId: string
  currency: string
  openingBalance: string
  closingBalance: string
  entries: Page<LedgerLine>
}

type Where = Prisma.LedgerEntryWhereInput

const schema = z
  .object({ account: ref, from: field.date.nullish(), to: field.date.nullish() })
  .superRefine(field.inOrder)

async function total(tx: Tx, where: Where): Promise<Decimal> {
  return (await tx.ledgerEntry.aggregate({ where, _sum: { amount: true } }))._sum.amount ?? ZERO
}

async function loadEntries(
  tx: Tx,
  args: PageArguments,
  where: Where,
  opening: Decimal,
  currency: string,
): Promise<Page<LedgerLine>> {
  const count = await tx.ledgerEntry.count({ where })
  return loadPage(args, {
    name: 'ledger',
    key: z.tuple([field.date, z.uuid()]),
    keyOf: ({ date, id }: LedgerLine) => [isoDate(date), id],
    count: async () => count,
    async load(after, take) {
      const date = after && new Date(after[0])
      const following: Where = after ? { OR: [{ date: { gt: date } }, { date, id: { gt: after[1] } }] } : {}
      const entries = await tx.ledgerEntry.findMany({
        where: { AND: [where, following] },
        orderBy: [{ date: 'asc' }, { id: 'asc' }],
        take,
      })
      let balance = after ? opening.plus(await total(tx, { AND: [where, { NOT: following }] })) : opening
      return entries.map((entry) => {
        balance = balance.plus(entry.amount)
        return { ...entry, amount: formatAmount(entry.amount, currency), balance: formatAmount(balance, currency) }
      })
    },
  })
}

export function accountLedger(context: Context, args: QueryAccountLedgerArgs): Promise<AccountLedger | null> {
  const { account, from, to } = parseArguments(schema, args)
  return inTime(context, async (tx, { currency }) => {
    const accountId = (await findByRef(tx.account, account))?.id
    if (!accountId) return null
    const period = { accountId, date: { gte: from ? new Date(from) : undefined, lte: to ? new Date(to) : undefined } }
    const opening = from ? await total(tx, { accountId, date: { lt: new Date(from) } }) : ZERO
    return {
      accountId,
      currency,
      openingBalance: formatAmount(opening, currency),
      closingBalance: formatAmount(opening.plus(await total(tx, period)), currency),
      entries: await loadEntries(tx, args, period, opening, currency),
    }
  })
}
