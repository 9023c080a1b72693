import { isScope } from '@fieldgraph/platform'
import type { Client, KoaContextWithOIDC, ResourceServer } from 'oidc-provider'
import { IDENTITY_SCOPES, isIdentityScope } from '../access/rights.ts'
import { SIGNING_ALGORITHM } from '../keys/key-ring.ts'
import { apiAudience, type Realm } from '../realm.ts'
import { registrationOf } from './client-metadata.ts'
import { errors } from './library.ts'

/** Standard scopes for claims that Fieldgraph does not keep. Client libraries ask for them unprompted. */
const IGNORED = ['address', 'phone']

/** The library would deny a request with no scope, and issue a token that can do nothing for a misspelt one. */
function settleScope(params: Record<string, unknown>, allowed: string[], fallback: string[]): void {
  const asked = String(params.scope ?? '')
    .split(' ')
    .filter((name) => name && !IGNORED.includes(name))
  const refused = asked.find((name) => !isIdentityScope(name) && !allowed.includes(name))
  if (refused)
    throw new errors.InvalidScope(
      isScope(refused) ? `the client does not have the scope ${refused}` : `there is no scope ${refused}`,
      refused,
    )
  params.scope = (asked.length > 0 ? asked : fallback).join(' ')
}

/** Every access token is a JWT for the API. It carries the identity scopes too, so that it also serves at userinfo. */
export function describeApi(
  realm: Realm,
  { oidc }: KoaContextWithOIDC,
  resource: string,
  client: Client,
): ResourceServer {
  const audience = apiAudience(realm)
  if (resource !== audience) throw new errors.InvalidTarget(`the only resource is ${audience}`)
  const { scopes } = registrationOf(client)
  if (['authorization', 'device_authorization'].includes(oidc.route))
    settleScope(oidc.params!, scopes, ['openid', ...scopes])
  else if (oidc.params!.grant_type === 'client_credentials') settleScope(oidc.params!, scopes, scopes)
  const scope = [...Object.keys(IDENTITY_SCOPES), ...scopes].join(' ')
  return { scope, audience, accessTokenFormat: 'jwt', jwt: { sign: { alg: SIGNING_ALGORITHM } } }
}
