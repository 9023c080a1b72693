import { errors, jwtVerify, type JWTVerifyGetKey } from 'jose'
import { z } from 'zod'
import { ApiError } from '../errors/api-error.ts'
import type { Principal } from './principal.ts'
import { withIncluded } from './scopes.ts'

/** Takes the value of an `Authorization` header. Throws UNAUTHENTICATED unless it holds a valid token. */
export type Authenticate = (authorization: string | undefined) => Promise<Principal>

export const SIGNING_ALGORITHM = 'RS256'

export function apiAudience(issuer: string): string {
  return `${issuer}/graphql`
}

const claims = z.object({ company: z.uuid(), client_id: z.string(), scope: z.string().default(''), exp: z.number() })

/** Verifies JWT access tokens (RFC 9068). */
export function tokenVerifier(issuer: string, keys: JWTVerifyGetKey): Authenticate {
  const expected = { issuer, audience: apiAudience(issuer), typ: 'at+jwt', algorithms: [SIGNING_ALGORITHM] }
  return async (authorization) => {
    const token = authorization?.replace(/^bearer\s+/i, '').trim()
    if (!token) throw new ApiError('UNAUTHENTICATED', `Send an access token from ${issuer}/token as "Bearer TOKEN".`)
    try {
      const { company, client_id, scope, exp } = claims.parse((await jwtVerify(token, keys, expected)).payload)
      const scopes = withIncluded(scope.split(' ').filter(Boolean))
      return { companyId: company, clientId: client_id, scopes, expiresAt: new Date(exp * 1000) }
    } catch (error) {
      if (!(error instanceof errors.JOSEError || error instanceof z.ZodError)) throw error
      const cause = error instanceof errors.JWTExpired ? 'has expired' : 'is not valid'
      throw new ApiError('UNAUTHENTICATED', `The access token ${cause}.`)
    }
  }
}
