import {
  idLoader,
  tableLoader,
  listLoader,
  type EventType,
  type Load,
  type Principal,
  type RecordChange,
  type Services,
  type SettingArea,
  type Store,
  type Subgraph,
} from '@fieldgraph/platform'
import { auditedWrite } from './audit/audited-write.ts'
import type { Device, Role, SsoLink, Tx, User } from './database.ts'
import type { Realm } from './realm.ts'

export interface Context {
  realm: Realm
  principal: Principal
  /** For reading. */
  store: Store<Tx>
  /** What it records enters the change log and the audit trail. */
  write<Result>(work: (tx: Tx, record: RecordChange) => Promise<Result>): Promise<Result>
  load: { user: Load<User | null>; role: Load<Role | null>; device: Load<Device | null>; ssoLinks: Load<SsoLink[]> }
}

/** That of a request to the running server. The command line has the plain one. */
export interface ServedContext extends Context {
  services: Services
  /** Those of all subgraphs. */
  eventTypes: EventType[]
  settingAreas: SettingArea[]
  sales: Subgraph
}

export function createContext(realm: Realm, principal: Principal): Context {
  const store = realm.database.storeFor(principal)
  return {
    realm,
    principal,
    store,
    write: (work) => auditedWrite(store, principal, work),
    load: {
      user: tableLoader(store, 'identity.user'),
      role: idLoader<Tx, Role>(store, (tx) => tx.role),
      device: idLoader<Tx, Device>(store, (tx) => tx.device),
      ssoLinks: listLoader(
        (ids) =>
          store.read((tx) => tx.ssoLink.findMany({ where: { userId: { in: ids } }, orderBy: { issuer: 'asc' } })),
        ({ userId }) => userId,
      ),
    },
  }
}
