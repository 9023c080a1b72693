import {
  idLoader,
  tableLoader,
  listLoader,
  rowLoader,
  type Load,
  type Principal,
  type RuleSubject,
  type Services,
  type Store,
  type Subgraph,
} from '@fieldgraph/platform'
import { findPlannedItems } from './attachments/planned-items.ts'
import type { Position, Resource, Stop, StoreFor, Task, TaskAttachment, Trip, Tx, VisitPlan } from './database.ts'
import { findLastReasons, type LastReasons } from './planning/last-reasons.ts'
import { shiftLoader } from './resources/shift-loader.ts'
import type { WorkingShift } from './resources/working-time.ts'
import { findStops } from './schedule/load-stops.ts'
import { accountTaskLoaders, type AccountTaskLoaders } from './tasks/account-tasks.ts'
import { historyCounter, historyLoader, type TaskChange } from './tasks/task-history.ts'
import { workLoaders, type WorkLoaders } from './work/loaders.ts'

export interface Dependencies {
  services: Services
  storeFor: StoreFor
  identity: Subgraph
  sales: Subgraph
  /** Those of Sales, for which business rules can be written too. */
  ruleSubjects: RuleSubject[]
}

interface Loaders extends AccountTaskLoaders, WorkLoaders {
  task: Load<Task | null>
  resource: Load<Resource | null>
  /** Whoever sees a stop also sees who makes it. */
  assignee: Load<Resource | null>
  trip: Load<Trip | null>
  position: Load<Position | null>
  visitPlan: Load<VisitPlan | null>
  stops: Load<Stop[]>
  parts: Load<Task[]>
  plannedItems: Load<TaskAttachment[]>
  lastReasons: Load<LastReasons | null>
  history: Load<TaskChange[]>
  historyCount: Load<{ count: number } | null>
  shifts: Load<WorkingShift[]>
}

export interface Context extends Dependencies {
  principal: Principal
  store: Store<Tx>
  load: Loaders
}

export function createContext(dependencies: Dependencies, principal: Principal): Context {
  const store = dependencies.storeFor(principal)
  const wholeCompany = dependencies.storeFor({ ...principal, view: undefined })
  const load: Loaders = {
    task: tableLoader(store, 'scheduling.task'),
    resource: tableLoader(store, 'scheduling.resource'),
    assignee: tableLoader(wholeCompany, 'scheduling.resource'),
    trip: idLoader<Tx, Trip>(store, (tx) => tx.trip),
    position: idLoader<Tx, Position>(store, (tx) => tx.position),
    visitPlan: idLoader<Tx, VisitPlan>(store, (tx) => tx.visitPlan),
    stops: listLoader(
      (ids) => store.read((tx) => findStops(tx, ids)),
      ({ tripId }) => tripId,
    ),
    parts: listLoader(
      (ids) => store.read((tx) => tx.task.findMany({ where: { partOfId: { in: ids } }, orderBy: { id: 'asc' } })),
      ({ partOfId }) => partOfId,
    ),
    plannedItems: listLoader(
      (ids) => store.read((tx) => findPlannedItems(tx, ids)),
      ({ taskId }) => taskId,
    ),
    // Whoever sees a task may know why it waits, also where the run covered more than they see.
    lastReasons: rowLoader(
      (ids) => wholeCompany.read((tx) => findLastReasons(tx, ids)),
      ({ taskId }) => taskId,
    ),
    history: historyLoader(store),
    historyCount: historyCounter(store),
    shifts: shiftLoader(store),
    ...accountTaskLoaders(store),
    ...workLoaders(store),
  }
  return { ...dependencies, principal, store, load }
}
