import type { Configuration } from 'openid-client'
import type { SsoProvider } from '../database.ts'
import type { Realm } from '../realm.ts'
import { newSecret } from '../secrets/hash.ts'
import { keepRecord } from '../secrets/records.ts'
import { discover, ssoRedirectUri } from './discover.ts'
import type { SsoClaims } from './match-user.ts'
import { openSecret } from './upsert-sso-providers.ts'

/** Kept under the `state` while the user is at the provider. */
export interface SsoAttempt {
  interactionId: string
  providerId: string
  nonce: string
  verifier: string
}

const connect = (realm: Realm, provider: SsoProvider): Promise<Configuration> =>
  discover(realm, { ...provider, secret: openSecret(realm, provider) })

/** Where to send the browser. */
export async function departToProvider(realm: Realm, provider: SsoProvider, interactionId: string): Promise<string> {
  const oidc = await import('openid-client')
  const [state, nonce, verifier] = [newSecret(), newSecret(), newSecret()]
  const { href } = oidc.buildAuthorizationUrl(await connect(realm, provider), {
    redirect_uri: ssoRedirectUri(realm),
    scope: 'openid email profile',
    state,
    nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  })
  const content: SsoAttempt = { interactionId, providerId: provider.id, nonce, verifier }
  await keepRecord(realm, realm.database.installation, { model: 'SsoAttempt', id: state, content, seconds: 900 })
  return href
}

export async function returnFromProvider(
  realm: Realm,
  provider: SsoProvider,
  attempt: SsoAttempt,
  answer: URLSearchParams,
): Promise<SsoClaims> {
  const oidc = await import('openid-client')
  const server = await connect(realm, provider)
  const tokens = await oidc.authorizationCodeGrant(server, new URL(`${ssoRedirectUri(realm)}?${answer}`), {
    expectedState: answer.get('state')!,
    expectedNonce: attempt.nonce,
    pkceCodeVerifier: attempt.verifier,
  })
  const claims = tokens.claims()!
  if (claims.email !== undefined || !server.serverMetadata().userinfo_endpoint) return claims
  // A user who is linked already needs no address, so a provider that withholds it is no failure.
  const more = await oidc.fetchUserInfo(server, tokens.access_token, claims.sub).catch(() => ({}))
  return { ...more, iss: claims.iss, sub: claims.sub }
}
