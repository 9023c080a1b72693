import { exportJWK, generateKeyPair } from 'jose'
import { expect, test } from 'vitest'
import { Provider } from '../../subgraphs/identity/src/oauth/library.ts'
import { ERRORS, faults, newCompany, withToken } from '../support/client.ts'
import { serve } from '../support/loopback.ts'
import { authorize, newApp, passThrough, someEmail } from '../support/oauth.ts'
import { visitor } from '../support/visitor.ts'

/** A company with a second provider, which signs in whoever `signInWith` describes. */
async function setUp() {
  const admin = await newCompany()
  const { server, url: issuer } = await serve()
  let person
  const provider = new Provider(issuer, {
    clients: [
      { client_id: 'fieldgraph', client_secret: 'shared secret', redirect_uris: [`${admin.url}/sso/callback`] },
    ],
    jwks: { keys: [await exportJWK((await generateKeyPair('RS256', { extractable: true })).privateKey)] },
    claims: { email: ['email', 'email_verified', 'xms_edov'], profile: ['name'] },
    findAccount: (_, accountId) => ({ accountId, claims: () => person }),
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 60, IdToken: 60, Interaction: 60, Session: 60, Grant: 60 },
  })
  const callback = provider.callback()
  server.on('request', async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return callback(request, response)
    const grant = new provider.Grant({ accountId: person.sub, clientId: 'fieldgraph' })
    grant.addOIDCScope('openid email profile')
    return provider.interactionFinished(request, response, {
      login: { accountId: person.sub },
      consent: { grantId: await grant.save() },
    })
  })
  const settings = {
    externalId: 'idp',
    name: 'Corporate',
    issuer,
    clientId: 'fieldgraph',
    clientSecret: 'shared secret',
  }
  await admin.store('SsoProvider', [settings])
  const [user] = await admin.store('User', [{ name: 'Staff', email: someEmail() }], { select: 'id email' })
  const app = await newApp(admin)

  /** The id of the user who gets in, or else what the page says. */
  async function signInWith(claims) {
    person = claims
    const { url, exchange } = await authorize(app)
    const page = await (await visitor().open(url)).press('Continue with Corporate')
    if (page.status >= 400) return page.text
    return (
      await withToken(admin.url, (await exchange(await passThrough(page, {}))).access_token).ask(
        '{ me { user { id } } }',
      )
    ).user.id
  }
  const link = ({ id }, subject) =>
    admin.ask(
      `mutation ($id: ID, $subject: String) { linkSsoIdentity(user: { id: $id }, provider: { externalId: "idp" }, subject: $subject) { user { ssoIdentities { issuer subject } } ${ERRORS} } }`,
      { id, subject },
    )
  return { admin, app, user, issuer, settings, signInWith, link }
}

const UNKNOWN = expect.stringContaining('belongs to no active user')

test.each(['email_verified', 'xms_edov'])(
  'an address with %s makes the first link, and the subject counts from then on',
  async (claim) => {
    const { admin, user, signInWith } = await setUp()
    const { email } = user
    expect(await signInWith({ sub: 'a', email })).toEqual(UNKNOWN)
    expect(await signInWith({ sub: 'a', email, [claim]: false })).toEqual(UNKNOWN)
    expect(await signInWith({ sub: 'a', email, [claim]: true })).toBe(user.id)
    expect(await signInWith({ sub: 'a', email: someEmail() })).toBe(user.id)
    expect(await signInWith({ sub: 'successor', email, [claim]: true })).toEqual(UNKNOWN)
    await admin.store('User', [{ id: user.id, disabled: true }])
    expect(await signInWith({ sub: 'a', email, [claim]: true })).toEqual(UNKNOWN)
  },
)

test('an administrator links and unlinks a subject', async () => {
  const { admin, user, issuer, signInWith, link } = await setUp()
  expect((await link(user, 'b')).user.ssoIdentities).toEqual([{ issuer, subject: 'b' }])
  expect(await signInWith({ sub: 'b' })).toBe(user.id)
  expect(faults(await link((await admin.store('User', [{ name: 'Other' }]))[0], 'b'))).toEqual([
    'SUBJECT_TAKEN subject',
  ])
  await link(user, null)
  expect(await signInWith({ sub: 'b' })).toEqual(UNKNOWN)
})

test("a provider signs in only its own company's users, and only while it is on", async () => {
  const { admin, app, signInWith } = await setUp()
  const other = await newCompany()
  const [{ email }] = await other.store('User', [{ name: 'Elsewhere', email: someEmail() }], { select: 'email' })
  expect(await signInWith({ sub: 'c', email, email_verified: true })).toEqual(UNKNOWN)
  const pageOf = async (client) => visitor().open((await authorize(client)).url)
  expect((await pageOf(await newApp(other))).text).not.toContain('Corporate')
  await admin.store('SsoProvider', [{ externalId: 'idp', clientSecret: 'outdated' }])
  expect(await signInWith({ sub: 'c' })).toContain('Signing in with Corporate failed')
  const stale = await pageOf(app)
  await admin.store('SsoProvider', [{ externalId: 'idp', disabled: true }])
  expect((await stale.press('Continue with Corporate')).text).toContain('not offered')
})

test('an issuer is checked through the guard, by a caller with every scope', async () => {
  const { admin, settings } = await setUp()
  const hidden = await serve((_, response) => response.end(), '::1')
  const refusal = async (issuer) => (await admin.upsert('SsoProvider', [{ ...settings, issuer }])).userErrors[0].message
  expect(await refusal(`http://[::1]:${hidden.port}`)).toContain('FIELDGRAPH_OUTBOUND_ALLOW')
  expect(await refusal((await serve((_, response) => response.end('hello'))).url)).toContain(
    'does not answer as an OpenID provider',
  )
  expect(await refusal('http://idp.example')).toContain('must be an https URL')
  expect(faults(await admin.upsert('SsoProvider', [{ externalId: 'idp', issuer: (await setUp()).issuer }]))).toEqual([
    'REQUIRED providers.0.clientSecret',
  ])
  expect(faults(await (await admin.narrowed('clients:write')).upsert('SsoProvider', [settings]))).toEqual([
    'EXCEEDS_OWN_RIGHTS providers',
  ])
})
