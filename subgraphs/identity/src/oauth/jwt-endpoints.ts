import { ApiError, type Principal } from '@fieldgraph/platform'
import type { Context, Middleware } from 'koa'
import type { KoaContextWithOIDC } from 'oidc-provider'
import { verifyAccessToken, type AccessToken } from '../access/access-token.ts'
import { raiseEpoch } from '../access/epoch.ts'
import type { KeyRing } from '../keys/key-ring.ts'
import { readForm } from '../pages/read-form.ts'
import { apiAudience, type Realm } from '../realm.ts'
import { keepRecord } from '../secrets/records.ts'
import { registrationOf } from './client-metadata.ts'
import { CLAIMS, claimsOf } from './find-account.ts'

type Active = { claims: AccessToken['claims']; principal: Principal }

function introspect(realm: Realm, { oidc: { client } }: KoaContextWithOIDC, token: Active | undefined): object {
  const isOwn = token?.claims.client_id === client!.clientId
  const isOfOwnCompany =
    client!.clientSecret !== undefined && token?.claims.company === registrationOf(client!).companyId
  if (!token || !(isOwn || isOfOwnCompany)) return { active: false }
  const { grant: _grant, generation: _generation, ...claims } = token.claims
  return {
    active: true,
    ...claims,
    scope: [...token.principal.scopes].join(' '),
    iss: realm.issuer,
    aud: apiAudience(realm),
    token_type: 'Bearer',
  }
}

async function revoke(
  realm: Realm,
  { oidc: { client } }: KoaContextWithOIDC,
  token: Active | undefined,
): Promise<string> {
  if (token?.claims.client_id !== client!.clientId) return ''
  const { jti, exp, company } = token!.claims
  await realm.database.acrossCompanies(async (tx) => {
    await keepRecord(realm, tx, { model: 'RevokedToken', id: jti, content: {}, seconds: exp - Date.now() / 1000 + 60 })
    await raiseEpoch(tx, company)
  })
  return ''
}

async function userinfo({ database }: Realm, context: Context, token: Active | undefined): Promise<void> {
  const { userId, clientId, scopes } = token?.principal ?? {}
  if (!scopes?.has('openid')) {
    const error = token ? 'insufficient_scope' : 'invalid_token'
    context.set('www-authenticate', `Bearer error="${error}"`)
    context.status = token ? 403 : 401
    context.body = {
      error,
      error_description: token ? 'the token lacks the scope openid' : 'a valid access token is needed',
    }
    return
  }
  const user = userId && (await database.acrossCompanies((tx) => tx.user.findFirstOrThrow({ where: { id: userId } })))
  const claims = user ? claimsOf(user) : { sub: clientId, company: token!.claims.company }
  const open = Object.entries(CLAIMS).flatMap(([scope, names]) => (scopes.has(scope) ? names : []))
  context.body = Object.fromEntries(Object.entries(claims).filter(([name]) => open.includes(name)))
}

/** The library's userinfo, introspection and revocation refuse JWTs. It has authenticated the client by then. */
export function jwtEndpoints(realm: Realm, keys: () => Promise<KeyRing>): Middleware {
  async function findActive(jwt: string): Promise<Active | undefined> {
    try {
      const { claims, loadRights } = await verifyAccessToken(realm, keys, jwt)
      return { claims, principal: await realm.database.acrossCompanies(loadRights) }
    } catch (error) {
      if (error instanceof ApiError) return undefined
      throw error
    }
  }

  return async (context, next) => {
    if (context.path === '/userinfo' && ['GET', 'POST'].includes(context.method)) {
      context.set('cache-control', 'no-store')
      const jwt = context.get('authorization').replace(/^bearer\s+/i, '') || (await readForm(context))('access_token')
      return userinfo(realm, context, await findActive(jwt))
    }
    await next()
    if ((context.body as { error?: string } | undefined)?.error !== 'unsupported_token_type') return
    const request = context as KoaContextWithOIDC
    const token = await findActive(String(request.oidc.params!.token))
    context.status = 200
    context.body =
      request.oidc.route === 'revocation' ? await revoke(realm, request, token) : introspect(realm, request, token)
  }
}
