import {
  actorOf,
  beyondView,
  holdersOf,
  type Reach,
  type Scope,
  type Span,
  type Synced,
  type SyncSource,
} from '@fieldgraph/platform'
import { openEntries } from '../collections/find-collections.ts'
import type { Tx } from '../database.ts'

const OWN = '$.id'
const BY_ACCOUNT = '$.accountId'

interface Table {
  findMany(query: { where: { id: { in: string[] } } }): Promise<{ id: string }[]>
}

function synced(
  list: string,
  entity: string,
  scope: Scope,
  table: (tx: Tx) => Table,
  sources: Record<string, string> = {},
): Synced<Tx> {
  return {
    list,
    table: `sales.${entity.replaceAll(/(?<=.)[A-Z]/g, '_$&').toLowerCase()}`,
    scopes: [scope],
    sources: Object.entries({ [entity]: OWN }).concat(Object.entries(sources)),
    load: (tx, ids) => table(tx).findMany({ where: { id: { in: ids } } }),
  }
}

async function reaches(tx: Tx, span: Span): Promise<Record<string, Reach>> {
  const { view } = actorOf(tx)
  if (view?.accounts !== 'OWN') return {}
  const accounts = await holdersOf(
    tx,
    { table: 'sales.account', entity: 'Account', field: 'salespersonId', admits: (id) => id === view.userId },
    span,
  )
  const among = new Set(accounts.among)
  const admits = (id: unknown): boolean => id === null || among.has(id as string)
  const lists = await holdersOf(
    tx,
    { table: 'sales.price_list', entity: 'PriceList', field: 'accountId', admits },
    span,
  )
  const moved = new Set(accounts.moved)
  const ofAccounts = await beyondView(
    tx,
    () =>
      tx.$queryRaw<
        { id: string; accountId: string }[]
      >`SELECT id, account_id AS "accountId" FROM sales.price_list WHERE account_id = ANY (${accounts.among}::uuid[])`,
  )
  const byAccount = { ...accounts, field: 'accountId' }
  return {
    accounts: { ...accounts, field: 'id' },
    sites: byAccount,
    documents: byAccount,
    collections: byAccount,
    openItems: byAccount,
    priceLists: { ...byAccount, among: ['', ...accounts.among] },
    prices: {
      field: 'priceListId',
      among: [...lists.among, ...ofAccounts.map(({ id }) => id)],
      moved: [...lists.moved, ...ofAccounts.filter(({ accountId }) => moved.has(accountId)).map(({ id }) => id)],
    },
  }
}

export const SALES_SOURCE: SyncSource<Tx> = {
  log: 'sales',
  reaches,
  lists: [
    synced('accounts', 'Account', 'accounts:read', (tx) => tx.account, {
      Site: BY_ACCOUNT,
      LedgerEntry: BY_ACCOUNT,
      Settlement: BY_ACCOUNT,
      Collection: BY_ACCOUNT,
      CreditApproval: BY_ACCOUNT,
      Document: '$ ? (@.status != "DRAFT").accountId',
    }),
    synced('sites', 'Site', 'accounts:read', (tx) => tx.site),
    synced('items', 'Item', 'items:read', (tx) => tx.item, { StockMovement: '$.itemId' }),
    synced('warehouses', 'Warehouse', 'items:read', (tx) => tx.warehouse),
    synced('priceLists', 'PriceList', 'policy:read', (tx) => tx.priceList),
    synced('prices', 'Price', 'policy:read', (tx) => tx.price),
    synced('policyRules', 'PolicyRule', 'policy:read', (tx) => tx.policyRule),
    synced('documentTypes', 'DocumentType', 'documents:read', (tx) => tx.documentType),
    synced('series', 'Series', 'documents:read', (tx) => tx.series),
    synced('documents', 'Document', 'documents:read', (tx) => tx.document, {
      Document: '$.sources[*].documentId',
      Signature: OWN,
    }),
    synced('collections', 'Collection', 'collections:read', (tx) => tx.collection),
    {
      ...synced('openItems', 'OpenItem', 'collections:read', openEntries),
      sources: [
        ['LedgerEntry', OWN],
        ['Settlement', '$.debitId'],
        ['Settlement', '$.creditId'],
      ],
    },
  ],
}
