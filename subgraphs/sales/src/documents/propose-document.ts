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
import { priceFinder } from '../prices/find-price.ts'
import { loadSettings } from '../settings/settings.ts'
import { writeOnce } from '../write.ts'
import { documentInput, type LineInput } from './document-input.ts'
import { blankDraft } from './draft.ts'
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
  /** The last one, before discounts and VAT. */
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
        max(min_scale(quantity)) AS decimals, (array_agg(
          round(price * coalesce(exchange_rate, 1) / (price_per * CASE WHEN prices_include_vat THEN 1 + vat_rate / 100 ELSE 1 END), 10)
          ORDER BY kind = 'INVOICE' DESC, date DESC, document.id DESC))[1] AS price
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
      const wanted = habits.flatMap(({ itemId, unit, price, ...habit }) => {
        const [item, quantity] = [items.get(itemId), round(habit.quantity, habit.decimals)]
        return item && findUnit(item, unit) && quantity.gt(0) ? { item, unit, quantity, price } : []
      })
      const settings = await loadSettings(tx)
      const header = { ...blankDraft(account.companyId), currency: settings.currency }
      const findPrice = await priceFinder(tx, { header, account, settings, wanted })
      const lines = wanted.map(({ item, unit, quantity, price }): LineInput => ({
        item: { id: item.id },
        unit,
        quantity,
        price: findPrice(item, findUnit(item, unit)!, item.vatRate!) ? null : price,
      }))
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
