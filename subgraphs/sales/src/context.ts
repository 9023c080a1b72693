import {
  idLoader,
  listLoader,
  rowLoader,
  type Load,
  type Principal,
  type Store,
  type Subgraph,
} from '@fieldgraph/platform'
import { accountBalances, type Balance } from './credit/balances.ts'
import type { Account, Document, DocumentLine, Item, StoreFor, Tx } from './database.ts'
import { stockLevels, type StockLevel } from './stock/stock-levels.ts'

export interface Dependencies {
  storeFor: StoreFor
  identity: Subgraph
}

export interface Context extends Dependencies {
  principal: Principal
  store: Store<Tx>
  load: {
    account: Load<Account | null>
    accountByExternalId: Load<Account | null>
    balance: Load<Balance | null>
    item: Load<Item | null>
    stock: Load<StockLevel | null>
    document: Load<Document | null>
    lines: Load<DocumentLine[]>
  }
}

export function createContext(dependencies: Dependencies, principal: Principal): Context {
  const store = dependencies.storeFor(principal)
  const load: Context['load'] = {
    account: idLoader<Tx, Account>(store, (tx) => tx.account),
    accountByExternalId: rowLoader(
      (keys) => store.read((tx) => tx.account.findMany({ where: { externalId: { in: keys } } })),
      ({ externalId }) => externalId,
    ),
    balance: rowLoader(
      (ids) => store.read((tx) => accountBalances(tx, ids)),
      ({ accountId }) => accountId,
    ),
    item: idLoader<Tx, Item>(store, (tx) => tx.item),
    stock: rowLoader(
      (ids) => store.read((tx) => stockLevels(tx, ids)),
      ({ itemId }) => itemId,
    ),
    document: idLoader<Tx, Document>(store, (tx) => tx.document),
    lines: listLoader(
      (ids) =>
        store.read((tx) =>
          tx.documentLine.findMany({ where: { documentId: { in: ids } }, orderBy: { position: 'asc' } }),
        ),
      ({ documentId }) => documentId,
    ),
  }
  return { ...dependencies, principal, store, load }
}
