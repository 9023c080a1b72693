import type { Authenticate, Principal } from '@fieldgraph/platform'
import type { KeyRing } from '../keys/key-ring.ts'
import type { Realm } from '../realm.ts'
import { verifyAccessToken } from './access-token.ts'
import { verifyBasic } from './basic-credentials.ts'
import { unauthenticated, type Credential } from './credential.ts'
import { EPOCH_MS, readEpoch } from './epoch.ts'
import { remember } from './remember.ts'

/** While no rights change, a process asks the database once a second per company, however many requests it serves. */
export function authenticator(realm: Realm, keys: () => Promise<KeyRing>): Authenticate {
  const credentials = remember<Credential>(3_600_000)
  const epochs = remember<bigint>(EPOCH_MS)
  // The end of a former secret's grace raises no epoch.
  const rights = remember<Principal>(60_000)

  function verify(header: string, address: string): Promise<Credential> {
    if (/^basic\s/i.test(header)) return verifyBasic(realm, header.slice('basic '.length), address)
    return verifyAccessToken(realm, keys, header.replace(/^bearer\s+/i, '').trim())
  }

  return async (header, address) => {
    if (!header) return unauthenticated(`Send an access token from ${realm.issuer}/token as "Bearer TOKEN".`)
    const credential = await credentials(header, () => verify(header, address))
    await credential.checkLife()
    const epoch = await epochs(credential.companyId, () => readEpoch(realm, credential.companyId))
    return {
      ...(await rights(`${epoch} ${header}`, () => realm.database.acrossCompanies(credential.loadRights))),
      address,
    }
  }
}
