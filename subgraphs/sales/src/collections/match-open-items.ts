import {
  collectErrors,
  decimal,
  field,
  findByRef,
  findByRefs,
  link,
  notFound,
  parseInput,
  ref,
  Refusal,
  reportAt,
  userError,
  type Report,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Account, Books } from '../database.ts'
import type { MutationMatchOpenItemsArgs } from '../generated/resolvers.ts'
import { checkDecimals, money } from '../money/amounts.ts'
import { loadSettings } from '../settings/settings.ts'
import { writeOnce } from '../write.ts'
import { settle, settleOldest, withOpenAmounts, type Open } from './ledger.ts'

export const matches = z
  .array(z.object({ document: ref, amount: decimal({ above: 0 }).nullish() }))
  .max(500)
  .nullish()

/** Sets an entry against the named documents, or without a list against the oldest open items. */
export async function matchEntry(
  books: Books,
  entry: Open,
  list: z.output<typeof matches>,
  report: Report,
): Promise<void> {
  if (!list) return settleOldest(books, entry)
  const { tx } = books
  const { currency } = await loadSettings(tx)
  const find = await findByRefs(
    tx.document,
    list.map(({ document }) => document),
  )
  const entries = await tx.ledgerEntry.findMany({
    where: { accountId: entry.accountId, documentId: { in: list.flatMap(({ document }) => find(document)?.id ?? []) } },
  })
  const items = new Map((await withOpenAmounts(books, entries)).map((item) => [item.documentId, item]))
  for (const [index, { document: target, amount }] of list.entries()) {
    const here = reportAt(report, 'matches', index)
    const document = link(find, target, 'document', here, 'document')
    const item = document && items.get(document.id)
    if (amount) checkDecimals(amount, 'amount', currency, here)
    if (!document) continue
    if (!item || item.open.times(entry.amount).gte(0))
      here(
        userError(
          'NOT_OPEN',
          ['document'],
          `${document.number ?? 'The draft'} is no open item of this account that this could settle.`,
        ),
      )
    else if (amount?.gt(item.open.abs()))
      here(userError('OVERPAID', ['amount'], `Only ${money(item.open.abs(), currency)} of ${document.number} is open.`))
    else if (amount?.gt(entry.open.abs()))
      here(userError('OVERPAID', ['amount'], `Only ${money(entry.open.abs(), currency)} is left to match.`))
    else await settle(books, entry, item, amount ?? undefined)
  }
}

const schema = z.object({
  input: z.object({ account: ref, credit: field.text().nullish(), matches }),
  idempotencyKey: field.idempotencyKey,
})

export function matchOpenItems(context: Context, args: MutationMatchOpenItemsArgs): Promise<{ account: Account }> {
  const { input } = parseInput(schema, args)
  return writeOnce(
    context,
    { operation: 'matchOpenItems', args },
    async (books) => {
      const { tx } = books
      const account = await findByRef(tx.account, input.account)
      if (!account) throw new Refusal([notFound('account', input.account, ['input', 'account'])])
      const items = await tx.openItem.findMany({ where: { accountId: account.id, amount: { lt: 0 } } })
      const ids = items.map(({ id }) => id).filter((id) => id === (input.credit ?? id))
      const credits = await withOpenAmounts(
        books,
        await tx.ledgerEntry.findMany({ where: { id: { in: ids } }, orderBy: [{ date: 'asc' }, { id: 'asc' }] }),
      )
      await collectErrors(['input'], async (report) => {
        if (input.credit && credits.length === 0)
          return report(
            userError(
              'NOT_OPEN',
              ['credit'],
              'credit must be the id of an open item of this account with a negative amount.',
            ),
          )
        if (input.matches && !input.credit)
          return report(userError('REQUIRED', ['credit'], 'credit is required with matches.'))
        for (const credit of credits) await matchEntry(books, credit, input.matches, report)
      })
      return account.id
    },
    async (tx, id) => ({ account: await tx.account.findFirstOrThrow({ where: { id } }) }),
  )
}
