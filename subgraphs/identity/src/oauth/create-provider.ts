import { apiAudience, isScope, SCOPES, SIGNING_ALGORITHM } from '@fieldgraph/platform'
import type { Client, KoaContextWithOIDC, Provider as OidcProvider, ResourceServer } from 'oidc-provider'
import type { Logger } from 'pino'
import type { Database } from '../database.ts'
import { matchesHash, newSecret } from '../secrets/hash.ts'
import { clientAdapter } from './client-adapter.ts'
import { errors, Provider } from './library.ts'
import type { SigningKey } from './signing-keys.ts'

const ACCESS_TOKEN_SECONDS = 3600

export interface ProviderSettings {
  issuer: string
  database: Database
  keys: SigningKey[]
  logger: Logger
}

export function createProvider({ issuer, database, keys, logger }: ProviderSettings): OidcProvider {
  const audience = apiAudience(issuer)

  function describeApi({ oidc }: KoaContextWithOIDC, resource: string, client: Client): ResourceServer {
    if (resource !== audience) throw new errors.InvalidTarget(`the only resource is ${audience}`)
    const scope = client.scope ?? ''
    // The library would issue a token that can do nothing, for no scope and for a misspelt one alike.
    oidc.params!.scope ||= scope
    const unknown = String(oidc.params!.scope)
      .split(' ')
      .find((name) => !isScope(name))
    if (unknown !== undefined) throw new errors.InvalidScope(`there is no scope ${unknown}`, unknown)
    return { scope, audience, accessTokenFormat: 'jwt', jwt: { sign: { alg: SIGNING_ALGORITHM } } }
  }

  const provider = new Provider(issuer, {
    adapter: (model) => clientAdapter(database, model),
    jwks: { keys: keys.map(({ privateJwk }) => privateJwk) },
    cookies: { keys: [newSecret()] },
    scopes: Object.keys(SCOPES),
    responseTypes: ['none'],
    clientAuthMethods: ['client_secret_basic', 'client_secret_post'],
    extraClientMetadata: { properties: ['company'] },
    extraTokenClaims: ({ oidc }) => ({ company: oidc.client?.company }),
    clientBasedCORS: (_, origin) => origin === new URL(issuer).origin,
    ttl: { ClientCredentials: ACCESS_TOKEN_SECONDS },
    renderError(context, out) {
      context.body = out
    },
    features: {
      clientCredentials: { enabled: true },
      resourceIndicators: { enabled: true, defaultResource: () => audience, getResourceServerInfo: describeApi },
      devInteractions: { enabled: false },
      dPoP: { enabled: false },
      pushedAuthorizationRequests: { enabled: false },
      rpInitiatedLogout: { enabled: false },
      userinfo: { enabled: false },
    },
  })
  // The library's "secret" is the stored hash.
  provider.Client.prototype.compareClientSecret = function (this: Client, secret: string): Promise<boolean> {
    return matchesHash(secret, this.clientSecret!)
  }
  provider.on('server_error', (_, error) => logger.error({ err: error }, 'An OAuth request failed'))
  return provider
}
