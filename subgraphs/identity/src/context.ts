import { idLoader, type Load, type Principal, type Store } from '@fieldgraph/platform'
import type { Database, Tx, User } from './database.ts'

export interface Context {
  principal: Principal
  store: Store<Tx>
  load: { user: Load<User | null> }
}

export function createContext(database: Database, principal: Principal): Context {
  const store = database.storeFor(principal)
  return { principal, store, load: { user: idLoader<Tx, User>(store, (tx) => tx.user) } }
}
