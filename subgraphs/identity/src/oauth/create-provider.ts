import { storableIds } from '@fieldgraph/platform'
import type { JWK } from 'jose'
import type { Adapter, Client, Configuration, KoaContextWithOIDC, Provider as OidcProvider } from 'oidc-provider'
import { IDENTITY_SCOPES } from '../access/rights.ts'
import { matchingSecret } from '../clients/client-secret.ts'
import { originsOf } from '../clients/known-origins.ts'
import { DEVICE_PAGES } from '../pages/device-pages.ts'
import { LOGOUT_PAGES } from '../pages/logout-pages.ts'
import { renderError } from '../pages/render-error.ts'
import { apiAudience, type Realm } from '../realm.ts'
import { findClientMetadata, registrationOf } from './client-metadata.ts'
import { describeApi } from './describe-api.ts'
import { deviceAdapter } from './device-adapter.ts'
import { CLAIMS, findAccount, userOf } from './find-account.ts'
import { errors, interactionPolicy, Provider } from './library.ts'
import { makeGrant } from './make-grant.ts'
import { recordAdapter } from './record-adapter.ts'
import { admitShortVerifier } from './short-verifier.ts'

const [HOUR, DAY] = [3600, 86_400]

const LIFETIMES = {
  AccessToken: HOUR,
  ClientCredentials: HOUR,
  IdToken: HOUR,
  AuthorizationCode: 60,
  DeviceCode: 1800,
  Interaction: HOUR,
  RefreshToken: 30 * DAY,
  Session: 14 * DAY,
  Grant: 365 * DAY,
}

const ROUTES = {
  authorization: '/authorize',
  device_authorization: '/device-authorization',
  code_verification: '/device',
  introspection: '/introspect',
  revocation: '/revoke',
  end_session: '/logout',
}

function adapterFor(realm: Realm, model: string): Adapter {
  if (model === 'DeviceCode') return deviceAdapter(realm)
  const records = recordAdapter(realm, model)
  if (model === 'Client') return { ...records, find: (id) => findClientMetadata(realm, id) }
  if (model !== 'AuthorizationCode') return records
  return { ...records, find: async (id) => admitShortVerifier((await records.find(id)) ?? undefined) }
}

function interactions(): Configuration['interactions'] {
  const policy = interactionPolicy.base()
  policy
    .get('login')!
    .checks.add(
      new interactionPolicy.Check(
        'other_company',
        'the session is not of this company',
        'login_required',
        ({ oidc }) => !oidc.account,
      ),
    )
  // makeGrant decides when an app needs consent.
  policy.get('consent')!.checks.remove('native_client_prompt')
  return { policy, url: (_, { uid }) => `/sign-in/${uid}` }
}

function checkCompany(_: KoaContextWithOIDC, company: string | undefined, client: Client): void {
  const { allCompanies, companyId } = registrationOf(client)
  if (company !== undefined && (allCompanies ? storableIds([company]).length === 0 : company !== companyId)) {
    throw new errors.InvalidRequest('company must be the id of a company that the client serves')
  }
}

function tokenClaims({ oidc: { client, account, grant } }: KoaContextWithOIDC): Record<string, unknown> {
  const { companyId, generation } = registrationOf(client!)
  return account
    ? { company: userOf(account).companyId, generation, grant: grant!.jti }
    : { company: companyId, generation }
}

export function createProvider(realm: Realm, keys: JWK[]): OidcProvider {
  const { issuer, logger } = realm
  const provider = new Provider(issuer, {
    adapter: (model) => adapterFor(realm, model),
    jwks: { keys },
    cookies: {
      keys: [realm.vault.derive('cookies')],
      // Cookies do not tell ports apart, and another provider on this host may use the library's names.
      names: { session: 'fieldgraph_session', interaction: 'fieldgraph_interaction', resume: 'fieldgraph_resume' },
    },
    routes: ROUTES,
    ttl: LIFETIMES,
    scopes: Object.keys(IDENTITY_SCOPES),
    claims: CLAIMS,
    responseTypes: ['code'],
    pkce: { required: () => true },
    clientAuthMethods: ['client_secret_basic', 'client_secret_post', 'none'],
    enabledJWA: { idTokenSigningAlgValues: ['RS256'] },
    extraClientMetadata: { properties: ['registration'] },
    extraParams: { company: checkCompany },
    extraTokenClaims: tokenClaims,
    findAccount: (context, id) => findAccount(realm, context, id),
    loadExistingGrant: (context) => makeGrant(realm, context),
    interactions: interactions(),
    issueRefreshToken: (_, client) => client.grantTypeAllowed('refresh_token'),
    rotateRefreshToken: true,
    expiresWithSession: () => false,
    clientBasedCORS: (_, origin, client) => [issuer, ...originsOf(client.redirectUris ?? [])].includes(origin),
    renderError,
    features: {
      clientCredentials: { enabled: true },
      deviceFlow: { enabled: true, ...DEVICE_PAGES },
      rpInitiatedLogout: { enabled: true, ...LOGOUT_PAGES },
      introspection: { enabled: true, allowedPolicy: (_, client, token) => token.clientId === client.clientId },
      revocation: { enabled: true, allowedPolicy: (_, client, token) => token.clientId === client.clientId },
      resourceIndicators: {
        enabled: true,
        defaultResource: () => apiAudience(realm),
        useGrantedResource: () => true,
        getResourceServerInfo: (context, resource, client) => describeApi(realm, context, resource, client),
      },
      devInteractions: { enabled: false },
      dPoP: { enabled: false },
      pushedAuthorizationRequests: { enabled: false },
      userinfo: { enabled: false },
    },
  })
  provider.Client.prototype.compareClientSecret = async function (this: Client, secret: string): Promise<boolean> {
    return (await matchingSecret(registrationOf(this).secretHashes, secret)) !== undefined
  }
  // The library would let an app choose any port on loopback.
  provider.Client.prototype.redirectUriAllowed = function (this: Client, uri: string): boolean {
    return this.redirectUris!.includes(uri)
  }
  provider.Client.prototype.postLogoutRedirectUriAllowed = function (this: Client, uri: string): boolean {
    return this.postLogoutRedirectUris!.includes(uri)
  }
  provider.on('server_error', (_, error) => logger.error({ err: error }, 'An OAuth request failed'))
  // What is left are connections that broke.
  provider.silent = true
  return provider
}
