import { field, parseArguments, ref, type Page, type PageArguments } from '@fieldgraph/platform'
import type { Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { Prisma, type Collection, type LedgerEntry, type Tx } from '../database.ts'
import type { QueryCollectionsArgs } from '../generated/resolvers.ts'
import { inPeriod, pointsTo } from '../lists/conditions.ts'
import { equalities, SORTS, sqlPage, type Sort } from '../lists/sql-page.ts'

const schema = z.object({
  filter: field.filter({
    account: ref,
    warehouse: ref,
    method: z.string(),
    status: z.string(),
    from: field.date,
    to: field.date,
  }),
})

const byDate = (column: string): Sort => ({
  name: column,
  key: Prisma.raw(`${column}::timestamptz`),
  type: 'timestamptz',
})

export function findCollections(
  { store }: Context,
  args: QueryCollectionsArgs,
  sort = SORTS.CREATED,
): Promise<Page<Collection>> {
  const { account, warehouse, method, status, ...period } = parseArguments(schema, args).filter
  return sqlPage(args, {
    store,
    table: 'collection',
    model: (tx) => tx.collection,
    sort,
    where: async (tx) => [
      ...equalities({ method, status }),
      inPeriod('date', period),
      await pointsTo('account_id', tx.account, account),
      await pointsTo('warehouse_id', tx.warehouse, warehouse),
    ],
  })
}

type AccountPage = PageArguments & { account?: z.output<typeof ref> | null }

export function findOpenNotes(context: Context, args: AccountPage): Promise<Page<Collection>> {
  return findCollections(
    context,
    { ...args, filter: { account: args.account, status: 'PENDING' } },
    byDate('cheque_due_date'),
  )
}

export type OpenEntry = LedgerEntry & { openAmount: Decimal }

export function openEntries(tx: Tx): { findMany(query: { where: { id: { in: string[] } } }): Promise<OpenEntry[]> } {
  return {
    async findMany(query) {
      const open = new Map((await tx.openItem.findMany(query)).map(({ id, amount }) => [id, amount]))
      return (await tx.ledgerEntry.findMany(query))
        .filter(({ id }) => open.has(id))
        .map((entry) => ({ ...entry, openAmount: open.get(entry.id)! }))
    },
  }
}

export function findOpenItems({ store }: Context, args: AccountPage): Promise<Page<OpenEntry>> {
  const { account } = parseArguments(z.object({ account: ref.nullish() }), args)
  return sqlPage(args, {
    store,
    table: 'open_item',
    model: openEntries,
    sort: byDate('due_date'),
    where: async (tx) => [await pointsTo('account_id', tx.account, account)],
  })
}

export interface Match {
  collectionId: string
  documentId: string | null
  amount: Decimal
}

/** What each collection is set against now. */
export function loadMatches(tx: Tx, ids: string[]): Promise<Match[]> {
  return tx.$queryRaw`
    SELECT own.collection_id AS "collectionId", other.document_id AS "documentId", sum(side.amount) AS amount
    FROM sales.ledger_entry own, LATERAL (
      SELECT debit_id AS id, amount FROM sales.settlement WHERE credit_id = own.id
      UNION ALL SELECT credit_id, amount FROM sales.settlement WHERE debit_id = own.id
    ) side JOIN sales.ledger_entry other USING (id)
    WHERE own.collection_id = ANY(${ids}::uuid[]) AND other.collection_id IS DISTINCT FROM own.collection_id
    GROUP BY 1, 2, other.id HAVING sum(side.amount) <> 0 ORDER BY other.id`
}
