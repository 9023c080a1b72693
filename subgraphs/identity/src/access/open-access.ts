import type { Actor, Authenticate, Services } from '@fieldgraph/platform'
import { knownOrigins } from '../clients/known-origins.ts'
import { ADMIN_CLIENT } from '../companies/first-company.ts'
import { administer, type Administration } from '../console/administer.ts'
import { followKeys, tendKeys, type KeyRing } from '../keys/key-ring.ts'
import { openRealm, type IdentitySettings } from '../open-realm.ts'
import type { Realm } from '../realm.ts'
import { deleteExpired } from '../secrets/records.ts'
import { authenticator } from './authenticator.ts'

/** The part of Identity that every process has, so that each verifies tokens itself. */
export interface IdentityAccess {
  realm: Realm
  keys(): Promise<KeyRing>
  authenticate: Authenticate
  /** Whether pages of an origin may call the API. */
  allowsOrigin(origin: string): Promise<boolean>
  /** The first company's own client. */
  admin: Actor
  /** Of the first company. */
  administer(): Promise<Administration>
  stop(): void
}

const UPKEEP_MS = 3_600_000

export async function openAccess(services: Services, settings: IdentitySettings): Promise<IdentityAccess> {
  const realm = await openRealm(services, settings)
  const upkeep = (): Promise<unknown> => Promise.all([tendKeys(realm), deleteExpired(realm)])
  await upkeep()
  const timer = setInterval(
    () => void upkeep().catch((error: unknown) => realm.logger.warn({ err: error }, 'The hourly upkeep failed')),
    UPKEEP_MS,
  )
  const keys = followKeys(realm)
  return {
    realm,
    keys,
    authenticate: authenticator(realm, keys),
    allowsOrigin: knownOrigins(realm),
    admin: { companyId: realm.operatorId, clientId: ADMIN_CLIENT },
    administer: () => administer(realm, undefined),
    stop: () => clearInterval(timer),
  }
}
