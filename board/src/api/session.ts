import * as oauth from 'oauth4webapi'

export interface Config {
  issuer: string
  clientId: string
  tiles?: { url: string; attribution: string }
}

export interface Session {
  /** An access token that has not expired. `stale` is one that the server has refused. */
  token(stale?: string): Promise<string>
  signOut(): void
}

/** The sign-in cannot be renewed: it was revoked, or has run out. */
export class SignedOut extends Error {}

const PENDING = 'fieldgraph.sign-in'
const EARLY_MS = 30_000

/** The page is about to be left. */
function leaveFor(url: URL | string): Promise<never> {
  location.assign(url)
  return new Promise(() => {})
}

/**
 * Authorization code with PKCE. Tokens stay in memory: a reload passes through the server's own session, and no two
 * tabs can spend one refresh token.
 */
export async function signIn({ issuer, clientId }: Config): Promise<Session> {
  const home = `${issuer}/board`
  if (location.origin !== issuer && location.hostname === 'localhost') return leaveFor(home + location.search)
  if (location.origin !== issuer)
    throw new Error(
      `The board is registered at ${home}. Open it there, or start the server with --url ${location.origin}.`,
    )
  if (!isSecureContext) throw new Error('Signing in needs HTTPS, or the address 127.0.0.1.')
  const options = { [oauth.allowInsecureRequests]: issuer.startsWith('http:') }
  const server = await oauth.processDiscoveryResponse(
    new URL(issuer),
    await oauth.discoveryRequest(new URL(issuer), options),
  )
  const client = { client_id: clientId }
  const query = new URLSearchParams(location.search)
  const pending = JSON.parse(sessionStorage.getItem(PENDING) ?? 'null') as {
    state: string
    verifier: string
    search: string
  } | null
  sessionStorage.removeItem(PENDING)

  if (!pending || query.get('state') !== pending.state) {
    const [state, verifier] = [oauth.generateRandomState(), oauth.generateRandomCodeVerifier()]
    sessionStorage.setItem(
      PENDING,
      JSON.stringify({ state, verifier, search: query.has('state') ? '' : location.search }),
    )
    const request = new URLSearchParams({
      client_id: clientId,
      redirect_uri: home,
      response_type: 'code',
      state,
      code_challenge_method: 'S256',
      code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    })
    if (query.has('company')) request.set('company', query.get('company')!)
    return leaveFor(`${server.authorization_endpoint}?${request}`)
  }

  history.replaceState(null, '', home + pending.search)
  const answer = oauth.validateAuthResponse(server, client, query, pending.state)
  const first = await oauth.authorizationCodeGrantRequest(
    server,
    client,
    oauth.None(),
    answer,
    home,
    pending.verifier,
    options,
  )
  const dated = (tokens: oauth.TokenEndpointResponse): typeof tokens & { until: number } =>
    Object.assign(tokens, { until: Date.now() + tokens.expires_in! * 1000 - EARLY_MS })
  let tokens = dated(await oauth.processAuthorizationCodeResponse(server, client, first))
  let renewal: Promise<void> | undefined

  async function renew(): Promise<void> {
    const response = await oauth.refreshTokenGrantRequest(server, client, oauth.None(), tokens.refresh_token!, options)
    if (response.status === 400 || response.status === 401) throw new SignedOut('Your sign-in has ended.')
    tokens = dated(await oauth.processRefreshTokenResponse(server, client, response))
  }

  return {
    async token(stale) {
      if (stale === tokens.access_token || Date.now() > tokens.until)
        await (renewal ??= renew().finally(() => (renewal = undefined)))
      return tokens.access_token
    },
    signOut: () =>
      void leaveFor(
        `${server.end_session_endpoint}?${new URLSearchParams({ client_id: clientId, post_logout_redirect_uri: home })}`,
      ),
  }
}
