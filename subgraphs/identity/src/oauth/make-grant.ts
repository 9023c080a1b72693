import { withIncluded } from '@fieldgraph/platform'
import type { Grant, KoaContextWithOIDC } from 'oidc-provider'
import { isIdentityScope, roleOf, roleScopes } from '../access/rights.ts'
import type { Tx, User } from '../database.ts'
import { apiAudience, type Realm } from '../realm.ts'
import { registrationOf } from './client-metadata.ts'
import { userOf } from './find-account.ts'

/** What the user's role allows of a request. A role that may only read answers a request to write with reading. */
export async function grantableScopes(realm: Realm, tx: Tx, user: User, requested: string): Promise<string[]> {
  const held = roleScopes(realm, await roleOf(tx, user))
  const isHeld = (scope: string): boolean => isIdentityScope(scope) || held.includes(scope)
  return [
    ...new Set(
      requested.split(' ').flatMap((scope) => (isHeld(scope) ? scope : [...withIncluded([scope])].filter(isHeld))),
    ),
  ]
}

/**
 * Each authorization gets a grant of its own, so that revoking one device's tokens leaves the others. Undefined leads
 * to the consent page.
 */
export async function makeGrant(realm: Realm, { oidc }: KoaContextWithOIDC): Promise<Grant | undefined> {
  const [client, user, params] = [oidc.client!, userOf(oidc.account!), oidc.params!]
  const { scopes, consent } = await realm.database.inCompany(user.companyId, async (tx) => ({
    scopes: await grantableScopes(realm, tx, user, String(params.scope)),
    consent: await tx.consent.findFirst({ where: { userId: user.id, clientId: client.clientId } }),
  }))
  // Any program can pose as a device or as an app, so an earlier consent does not count for them (RFC 8252, 8.6).
  const isRemembered =
    !oidc.deviceCode &&
    client.applicationType === 'web' &&
    consent !== null &&
    scopes.every((scope) => consent.scopes.includes(scope))
  if (scopes.length > 0 && !oidc.result?.consent && !isRemembered && !registrationOf(client).skipConsent)
    return undefined

  params.scope = scopes.join(' ')
  const grant = new oidc.provider.Grant({ accountId: user.id, clientId: client.clientId })
  if (scopes.length === 0) return grant
  if (scopes.some(isIdentityScope)) grant.addOIDCScope(scopes.filter(isIdentityScope).join(' '))
  grant.addResourceScope(apiAudience(realm), scopes.join(' '))
  await grant.save()
  return grant
}
