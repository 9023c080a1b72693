import { addDays, field, findByRef, notFound, parseInput, ref, Refusal, refuse } from '@fieldgraph/platform'
import { round, type Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { Prisma, type Document } from '../database.ts'
import type { MutationProposeDocumentArgs } from '../generated/resolvers.ts'
import { findUnit } from '../items/units.ts'
import { pointsTo } from '../lists/conditions.ts'
import { allOf } from '../lists/sql-page.ts'
import { today } from '../money/today.ts'
import { writeOnce } from '../write.ts'
import { documentInput, type LineInput } from './document-input.ts'
import { saveDraft } from './save-document.ts'
import { documentPayload } from './stored-drafts.ts'

const schema = z.object({
  input: documentInput.pick({ externalId: true, kind: true, type: true, site: true, warehouse: true }).extend({
    account: ref,
    days: field.withDefault(z.int().min(1).max(3650), 90),
    minInvoices: field.withDefault(z.int().min(1), 1),
  }),
  idempotencyKey: field.idempotencyKey,
})

interface Habit {
  itemId: string
  unit: string
  quantity: Decimal
  decimals: number
  price: Decimal
}

/** Drafts what the account usually buys: each item at its mean quantity per invoice, less returns, at today's terms. */
export function proposeDocument(
  context: Context,
  args: MutationProposeDocumentArgs,
): Promise<{ document: Document | null }> {
  const { days, minInvoices, ...given } = parseInput(schema, args).input
  return writeOnce(
    context,
    { operation: 'proposeDocument', args },
    async (books) => {
      const { tx } = books
      const account = await findByRef(tx.account, given.account)
      if (!account) throw new Refusal([notFound('account', given.account, ['input', 'account'])])
      const invoices = Prisma.sql`count(DISTINCT document.id) FILTER (WHERE kind = 'INVOICE')`
      const habits = await tx.$queryRaw<Habit[]>`
      SELECT item_id AS "itemId", unit, sum(CASE kind WHEN 'INVOICE' THEN quantity ELSE -quantity END) / ${invoices} AS quantity,
        max(min_scale(quantity)) AS decimals, (array_agg(round(document_line.net * coalesce(exchange_rate, 1) / quantity, 10) ORDER BY document.id DESC))[1] AS price
      FROM sales.document JOIN sales.document_line ON document_id = document.id
      WHERE account_id = ${account.id}::uuid AND date > ${addDays(await today(tx), -days)}::date AND kind IN ('INVOICE', 'CREDIT_NOTE')
        AND status = 'ISSUED' AND cancels_id IS NULL AND item_id IS NOT NULL AND granted_by IS NULL AND NOT is_gift AND quantity <> 0
        AND ${allOf([await pointsTo('site_id', tx.site, given.site)])}
      GROUP BY 1, 2 HAVING ${invoices} >= ${minInvoices} ORDER BY ${invoices} DESC, min(description) LIMIT 200`
      const items = new Map(
        (
          await tx.item.findMany({
            where: {
              id: { in: habits.map(({ itemId }) => itemId) },
              active: true,
              isCatalogue: false,
              vatRate: { not: null },
            },
          })
        ).map((item) => [item.id, item]),
      )
      const lines = habits.flatMap(({ itemId, unit, price, ...habit }): LineInput[] => {
        const [item, quantity] = [items.get(itemId), round(habit.quantity, habit.decimals)]
        return item && findUnit(item, unit) && quantity.gt(0)
          ? [{ item: { id: itemId }, unit, quantity, price: item.price ? null : price }]
          : []
      })
      if (lines.length === 0)
        refuse('NO_HISTORY', ['input', 'account'], `${account.name} has bought nothing to propose in ${days} days.`)
      return saveDraft(books, context.principal, {
        ...documentInput.parse({}),
        ...given,
        kind: given.kind ?? (given.type ? null : 'ORDER'),
        lines,
      })
    },
    documentPayload,
  )
}
