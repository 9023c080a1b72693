import type { Principal, Services, Store, Subgraph } from '@fieldgraph/platform'
import type { Decimal } from '@fieldgraph/pricing'
import type { StoreFor, Tx } from './database.ts'
import { createLoaders, type Loaders } from './loaders.ts'
import { formatAmount } from './money/amounts.ts'

export interface Dependencies {
  storeFor: StoreFor
  identity: Subgraph
  services: Services
}

export interface Context extends Dependencies {
  principal: Principal
  store: Store<Tx>
  load: Loaders
  /** With the decimals of the company's currency. */
  inBooks(amount: Decimal): Promise<string>
}

export function createContext(dependencies: Dependencies, principal: Principal): Context {
  const store = dependencies.storeFor(principal)
  const load = createLoaders(store)
  return {
    ...dependencies,
    principal,
    store,
    load,
    inBooks: async (amount) => formatAmount(amount, (await load.company()).currency),
  }
}
