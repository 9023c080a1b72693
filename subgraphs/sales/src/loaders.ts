import {
  findFiles,
  idLoader,
  listLoader,
  rowLoader,
  tableLoader,
  type Load,
  type Store,
  type StoredFile,
} from '@fieldgraph/platform'
import { loadMatches, type Match } from './collections/find-collections.ts'
import { loadStandings, type CreditStanding } from './credit/standing.ts'
import type { CreditApproval, PriceList, Rows, StockLevel, Tx } from './database.ts'
import { loadProgress, type Progress } from './documents/progress.ts'
import { today } from './money/today.ts'
import { loadUsage, type Usage } from './policy/uses.ts'
import { loadSettings } from './settings/settings.ts'

/** A key that is null finds nothing. */
type Find<Row> = (key: string | null | undefined) => Promise<Row | null>

export type Loaders = {
  [Model in 'account' | 'site' | 'item' | 'warehouse' | 'series' | 'documentType' | 'document' | 'collection']: Find<
    Rows[Model]
  >
} & {
  priceList: Find<PriceList>
  accountByExternalId: Find<Rows['account']>
  siteByExternalId: Find<Rows['site']>
  warehouseByExternalId: Find<Rows['warehouse']>
  standing: Find<CreditStanding>
  progress: Find<Progress>
  usage: Find<Usage>
  signature: Find<{ name: string; signedAt: Date }>
  files: Load<StoredFile[]>
  sitesOf: Load<Rows['site'][]>
  approvals: Load<CreditApproval[]>
  levels: Load<StockLevel[]>
  lines: Load<Rows['documentLine'][]>
  splitInto: Load<Rows['document'][]>
  receipts: Load<Rows['collection'][]>
  matches: Load<Match[]>
  company(): Promise<{ currency: string; today: string }>
}

const MAX_SITES = 500

const nullable =
  <Row>(load: Load<Row | null>): Find<Row> =>
  async (key) =>
    key == null ? null : load(key)

export function createLoaders(store: Store<Tx>): Loaders {
  const byId = <Row extends { id: string }>(table: Parameters<typeof idLoader<Tx, Row>>[1]): Find<Row> =>
    nullable(idLoader<Tx, Row>(store, table))
  const one = <Row>(find: (tx: Tx, keys: string[]) => Promise<Row[]>, keyOf: (row: Row) => string | null): Find<Row> =>
    nullable(rowLoader((keys) => store.read((tx) => find(tx, keys)), keyOf))
  const many = <Row>(
    find: (tx: Tx, keys: string[]) => Promise<Row[]>,
    keyOf: (row: Row) => string | null,
  ): Load<Row[]> => listLoader((keys) => store.read((tx) => find(tx, keys)), keyOf)
  const company = one(
    async (tx) => [{ currency: (await loadSettings(tx)).currency, today: await today(tx) }],
    () => '',
  )
  const sites = many(
    (tx, ids) => tx.site.findMany({ where: { accountId: { in: ids } }, orderBy: { id: 'asc' } }),
    ({ accountId }) => accountId,
  )

  return {
    account: byId((tx) => tx.account),
    site: byId((tx) => tx.site),
    item: byId((tx) => tx.item),
    warehouse: byId((tx) => tx.warehouse),
    series: byId((tx) => tx.series),
    documentType: byId((tx) => tx.documentType),
    document: byId((tx) => tx.document),
    collection: byId((tx) => tx.collection),
    priceList: byId<PriceList>((tx) => tx.priceList),
    accountByExternalId: nullable(tableLoader<Rows['account']>(store, 'sales.account', 'externalId')),
    siteByExternalId: one(
      (tx, keys) => tx.site.findMany({ where: { externalId: { in: keys } } }),
      ({ externalId }) => externalId,
    ),
    warehouseByExternalId: one(
      (tx, keys) => tx.warehouse.findMany({ where: { externalId: { in: keys } } }),
      ({ externalId }) => externalId,
    ),
    standing: one(loadStandings, ({ accountId }) => accountId),
    progress: one(
      async (tx, ids) => [
        ...(await loadProgress(tx, await tx.document.findMany({ where: { id: { in: ids } } }))).values(),
      ],
      ({ document }) => document.id,
    ),
    usage: one(
      async (tx, ids) => [...(await loadUsage(tx, ids, null))].map(([id, usage]) => ({ ...usage, id })),
      ({ id }) => id,
    ),
    signature: one(
      (tx, ids) => tx.documentSignature.findMany({ where: { documentId: { in: ids } }, omit: { image: true } }),
      ({ documentId }) => documentId,
    ),
    files: many(
      (tx, ownerIds) => findFiles(tx, { ownerIds }),
      ({ ownerId }) => ownerId,
    ),
    sitesOf: async (id) => (await sites(id)).slice(0, MAX_SITES),
    approvals: many(
      (tx, ids) =>
        tx.creditApproval.findMany({
          where: { accountId: { in: ids }, expiresAt: { gt: new Date() } },
          orderBy: { id: 'asc' },
        }),
      ({ accountId }) => accountId,
    ),
    levels: many(
      (tx, ids) => tx.stockLevel.findMany({ where: { itemId: { in: ids } } }),
      ({ itemId }) => itemId,
    ),
    lines: many(
      (tx, ids) => tx.documentLine.findMany({ where: { documentId: { in: ids } }, orderBy: { position: 'asc' } }),
      ({ documentId }) => documentId,
    ),
    splitInto: many(
      (tx, ids) => tx.document.findMany({ where: { splitFromId: { in: ids } }, orderBy: { id: 'asc' } }),
      ({ splitFromId }) => splitFromId,
    ),
    receipts: many(
      (tx, ids) => tx.collection.findMany({ where: { documentId: { in: ids } }, orderBy: { id: 'asc' } }),
      ({ documentId }) => documentId,
    ),
    matches: many(loadMatches, ({ collectionId }) => collectionId),
    company: async () => (await company(''))!,
  }
}
