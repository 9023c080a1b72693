import { fetchExported, outcomeOf, groupBy, withoutRefused } from '@fieldgraph/platform'
import { setOpeningBalances } from '../collections/set-opening-balances.ts'
import { Prisma } from '../database.ts'
import { allOf } from '../lists/sql-page.ts'
import { fieldsOf, keyFrom, type SalesTransfer } from './fields.ts'
import { fromChanges, matching, refOf } from './sql.ts'

export const openingBalanceTransfer: SalesTransfer = {
  exportScope: 'reports:read',
  layout: () => ({
    element: 'OpeningBalance',
    fields: fieldsOf('OpeningBalanceInput'),
    aliases: { balance: 'amount', invoice: 'reference', invoiceNumber: 'reference', customerNumber: 'account' },
  }),
  keyOf: ({ account, reference }) => keyFrom(account, reference),
  write: (sitting, inputs) =>
    withoutRefused(sitting, inputs, async (balances) => {
      const { ids } = await setOpeningBalances(sitting.context, { balances })
      const changesOf = groupBy(sitting.changes, ({ entityId }) => entityId)
      return ids.map((id) => outcomeOf(changesOf.get(id)))
    }),
  filter: () => ({ account: { kind: 'ref' } }),
  async *read({ tx }, filter, since) {
    const changed =
      since !== undefined && Prisma.sql`opening.id IN (SELECT entity_id ${fromChanges('OpeningBalance', since)})`
    await tx.$executeRaw`
      DECLARE exported NO SCROLL CURSOR FOR
      SELECT ${refOf('account')} AS account, nullif(reference, '') AS reference, amount, date, due_date AS "dueDate"
      FROM sales.opening_balance opening JOIN sales.account ON account.id = account_id
      WHERE ${allOf([await matching(filter, { account: tx.account }), changed])} ORDER BY opening.id`
    yield* fetchExported<object>(tx)
  },
}
