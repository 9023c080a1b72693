import {
  idLoader,
  listLoader,
  type Load,
  type Principal,
  type Services,
  type Store,
  type Subgraph,
} from '@fieldgraph/platform'
import type { Resource, Stop, StoreFor, Task, Trip, Tx } from './database.ts'
import { accountTaskLoaders, type AccountTaskLoaders } from './tasks/account-tasks.ts'
import { findStops } from './trips/find-trips.ts'

export interface Dependencies {
  services: Services
  storeFor: StoreFor
  identity: Subgraph
}

export interface Context extends Dependencies {
  principal: Principal
  store: Store<Tx>
  load: AccountTaskLoaders & {
    task: Load<Task | null>
    resource: Load<Resource | null>
    /** Whoever sees a stop also sees who makes it. */
    assignee: Load<Resource | null>
    trip: Load<Trip | null>
    stops: Load<Stop[]>
  }
}

export function createContext(dependencies: Dependencies, principal: Principal): Context {
  const store = dependencies.storeFor(principal)
  const load = {
    task: idLoader<Tx, Task>(store, (tx) => tx.task),
    resource: idLoader<Tx, Resource>(store, (tx) => tx.resource),
    assignee: idLoader<Tx, Resource>(dependencies.storeFor({ ...principal, view: undefined }), (tx) => tx.resource),
    trip: idLoader<Tx, Trip>(store, (tx) => tx.trip),
    stops: listLoader(
      (tripIds) => store.read((tx) => findStops(tx, tripIds)),
      ({ tripId }) => tripId,
    ),
    ...accountTaskLoaders(store),
  }
  return { ...dependencies, principal, store, load }
}
