import { causeOf, OutboundError } from '@fieldgraph/platform'
import type { ClientAuth, Configuration } from 'openid-client'
import type { Realm } from '../realm.ts'

export const ssoRedirectUri = ({ issuer }: Realm): string => `${issuer}/sso/callback`

/** What went wrong with a provider, for whoever set it up. */
export function ssoFault(error: unknown): string {
  if (!(error instanceof Error)) return causeOf(error)
  if (error.cause instanceof OutboundError) return error.cause.message
  return 'error' in error && typeof error.error === 'string'
    ? `It answered ${error.error}.`
    : `${error.message}.`.replace(/\.\.$/, '.')
}

export async function discover(
  { fetch }: Realm,
  { issuer, clientId, secret }: { issuer: string; clientId: string; secret: string },
): Promise<Configuration> {
  const oidc = await import('openid-client')
  const authenticate: ClientAuth = (server, ...request) => {
    const method = server.token_endpoint_auth_methods_supported?.includes('client_secret_post')
      ? oidc.ClientSecretPost
      : oidc.ClientSecretBasic
    return method(secret)(server, ...request)
  }
  return oidc.discovery(new URL(issuer), clientId, undefined, authenticate, {
    [oidc.customFetch]: (url, { method, headers, body }) =>
      fetch(url, { method, headers, body: body as BodyInit, redirect: 'manual' }),
    execute: [oidc.enableNonRepudiationChecks, ...(issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : [])],
  })
}
