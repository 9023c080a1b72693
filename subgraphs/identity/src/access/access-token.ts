import { withIncluded, type Principal } from '@fieldgraph/platform'
import { errors, jwtVerify } from 'jose'
import { z } from 'zod'
import type { Tx } from '../database.ts'
import { SIGNING_ALGORITHM, type KeyRing } from '../keys/key-ring.ts'
import { apiAudience, type Realm } from '../realm.ts'
import { digest } from '../secrets/hash.ts'
import { readRecord } from '../secrets/records.ts'
import { unauthenticated, type Credential } from './credential.ts'
import { clientScopes, isIdentityScope, roleOf, roleScopes, viewOf } from './rights.ts'

const claimsSchema = z.object({
  jti: z.string(),
  sub: z.string(),
  iat: z.number(),
  exp: z.number(),
  client_id: z.string(),
  scope: z.string().default(''),
  company: z.uuid(),
  generation: z.number(),
  /** Present where the subject is a user. */
  grant: z.string().optional(),
})

export interface AccessToken extends Credential {
  claims: z.output<typeof claimsSchema>
}

const EXPIRED = 'The access token has expired.'
const REVOKED = 'The access token was revoked.'

async function loadRights(realm: Realm, tx: Tx, claims: AccessToken['claims']): Promise<Principal> {
  const client = await tx.client.findUnique({ where: { clientId: claims.client_id } })
  if (!client || client.disabled || client.generation !== claims.generation) return unauthenticated(REVOKED)
  if (await readRecord(realm, tx, { model: 'RevokedToken', id: claims.jti })) return unauthenticated(REVOKED)
  const allowed = (scopes: Iterable<string>, held: string[]): Set<string> =>
    new Set([...scopes].filter((scope) => isIdentityScope(scope) || held.includes(scope)))
  const principal = {
    companyId: claims.company,
    clientId: client.clientId,
    scopes: allowed(withIncluded(claims.scope.split(' ')), clientScopes(realm, client)),
  }
  if (claims.grant === undefined) return principal

  const user = await tx.user.findUnique({ where: { companyId_id: { companyId: claims.company, id: claims.sub } } })
  const grant = await tx.storedRecord.count({ where: { model: 'Grant', idHash: digest(claims.grant) } })
  if (!grant || !user || user.disabled || !(client.allCompanies || client.companyId === user.companyId))
    return unauthenticated(REVOKED)
  const role = await roleOf(tx, user)
  const signIn = digest(claims.grant)
  const ofUser = {
    ...principal,
    ...viewOf(user, role),
    signIn,
    scopes: allowed(principal.scopes, roleScopes(realm, role)),
  }
  const device = await tx.device.findFirst({ where: { grantHash: signIn } })
  if (!device) return ofUser
  const { id, externalId, warehouse } = device
  return {
    ...ofUser,
    device: { id, externalId, warehouse },
    scopes: allowed(ofUser.scopes, clientScopes(realm, device)),
  }
}

/** Verifies a JWT access token (RFC 9068). */
export async function verifyAccessToken(
  realm: Realm,
  keys: () => Promise<KeyRing>,
  token: string,
): Promise<AccessToken> {
  const expected = {
    issuer: realm.issuer,
    audience: apiAudience(realm),
    typ: 'at+jwt',
    algorithms: [SIGNING_ALGORITHM],
  }
  const { findKey } = await keys()
  try {
    const { payload, protectedHeader } = await jwtVerify(token, findKey, expected)
    const claims = claimsSchema.parse(payload)
    return {
      claims,
      companyId: claims.company,
      async checkLife() {
        if (claims.exp * 1000 <= Date.now()) unauthenticated(EXPIRED)
        if (!(await keys()).privateJwks.some(({ kid }) => kid === protectedHeader.kid)) unauthenticated(REVOKED)
      },
      loadRights: (tx) => loadRights(realm, tx, claims),
    }
  } catch (error) {
    if (!(error instanceof errors.JOSEError || error instanceof z.ZodError)) throw error
    return unauthenticated(error instanceof errors.JWTExpired ? EXPIRED : 'The access token is not valid.')
  }
}
