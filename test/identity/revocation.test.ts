import { decodeProtectedHeader } from 'jose'
import * as oidc from 'openid-client'
import { expect, test } from 'vitest'
import { adminOf, ERRORS, newCompany, signIn, withToken } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { resign } from '../support/forge.ts'
import { freePort } from '../support/loopback.ts'
import {
  authorize,
  discover,
  errorOf,
  newApp,
  newService,
  newUser,
  passThrough,
  signInAs,
  SOON,
  updateClient,
} from '../support/oauth.ts'
import { ownServer } from '../support/own-server.ts'
import { readDatabase } from '../support/product.ts'
import { task } from '../support/schedule.ts'

/** A subscription that is known to deliver. */
async function watch(admin, api) {
  const feed = api.subscribe(
    `subscription { scheduleChanged(after: "${await admin.ask('{ scheduleCursor }')}") { cursor } }`,
  )
  await admin.store('Task', [task(null, { name: 'Ping' })])
  await expect.poll(() => feed.events).toHaveLength(1)
  return () => feed.errors[0]?.code
}

const ENDINGS = {
  'revoking the access token': ({ app, session }) => oidc.tokenRevocation(app.config, session.token),
  'revoking the refresh token': ({ app, session }) => oidc.tokenRevocation(app.config, session.tokens.refresh_token),
  async 'disabling the user, even for a moment'({ admin, user }) {
    for (const disabled of [true, false]) await admin.store('User', [{ id: user.id, disabled }])
  },
  async 'disabling the client, even for a moment'({ admin, app }) {
    for (const disabled of [true, false]) await updateClient(admin, app, { disabled })
  },
  "changing the user's address": ({ admin, user }) =>
    admin.store('User', [{ id: user.id, email: `new-${user.email}` }]),
  signOutUser: ({ admin, user }) => admin.change(`mutation { signOutUser(user: { id: "${user.id}" }) { ${ERRORS} } }`),
}

test.each(Object.keys(ENDINGS))('%s ends the token and closes its socket', async (ending) => {
  const admin = await newCompany()
  const [app, user] = [await newApp(admin), await newUser(admin)]
  const session = await signInAs(app, user)
  const closeCode = await watch(admin, session)
  expect(await oidc.tokenIntrospection(app.config, session.token)).toMatchObject({
    active: true,
    sub: user.id,
    client_id: app.clientId,
  })
  await ENDINGS[ending]({ admin, app, user, session })
  await expect.poll(closeCode, SOON).toBe(4403)
  expect(await session.status()).toBe(401)
  expect(await oidc.tokenIntrospection(app.config, session.token)).toEqual({ active: false })
  expect(await errorOf(oidc.fetchUserInfo(app.config, session.token, user.id))).toBe('invalid_token')
  const renewal = await errorOf(oidc.refreshTokenGrant(app.config, session.tokens.refresh_token))
  expect(renewal).toBe(ending === 'revoking the access token' ? 'none' : 'invalid_grant')
})

test('a disabled user cannot sign in', async () => {
  const admin = await newCompany()
  const [app, user] = [await newApp(admin), await newUser(admin)]
  const { browser } = await signInAs(app, user)
  await admin.store('User', [{ id: user.id, disabled: true }])
  expect((await passThrough(await browser.open((await authorize(app)).url), user)).text).toContain('no active account')
})

test('a socket closes when its token expires', async () => {
  const admin = await newCompany()
  const brief = withToken(admin.url, await resign(admin.token, { exp: Math.ceil(Date.now() / 1000) + 8 }))
  await expect.poll(await watch(admin, brief), SOON).toBe(4403)
  expect((await brief.send('{ me { clientId } }')).errors[0].message).toBe('The access token has expired.')
})

test('a token for another audience or from another issuer is refused', async () => {
  const { url, token } = await newCompany()
  const statusWith = async (claims) => withToken(url, await resign(token, claims)).status()
  expect([
    await statusWith({}),
    await statusWith({ aud: url }),
    await statusWith({ iss: 'https://other.example' }),
  ]).toEqual([200, 401, 401])
})

test("a client can neither revoke another's token nor introspect another company's", async () => {
  const [admin, stranger] = [await newCompany(), await newCompany()]
  const session = await signInAs(await newApp(admin), await newUser(admin))
  const [colleague, foreign] = [await newService(admin, []), await newService(stranger, [])]
  const isActive = async ({ config }, token) => (await oidc.tokenIntrospection(config, token)).active
  for (const token of [session.token, session.tokens.refresh_token]) {
    for (const { config } of [colleague, foreign]) await oidc.tokenRevocation(config, token)
    expect([await isActive(foreign, token), await isActive(await newApp(admin), token)]).toEqual([false, false])
  }
  expect(await isActive(colleague, session.token)).toBe(true)
})

test('a revocation and a key rotation reach a second process, and rotation signs nobody out', async () => {
  const env = { FIELDGRAPH_ENCRYPTION_KEY: 'k'.repeat(32) }
  const first = await ownServer({ env })
  const databaseUrl = readDatabase(first.data).url
  const port = await freePort()
  await ownServer({ port, args: ['--url', first.url], env: { ...env, DATABASE_URL: databaseUrl } })
  const second = `http://127.0.0.1:${port}`
  const admin = await adminOf(first)
  const fresh = () => signIn(second, 'admin', admin.secret)
  const signer = async () => decodeProtectedHeader((await fresh()).token).kid
  const rotate = async (revoke) =>
    (await admin.change(`mutation { rotateSigningKey(revokePrevious: ${revoke}) { keyId ${ERRORS} } }`)).keyId

  const doomed = await fresh()
  const closeCode = await watch(admin, doomed)
  await oidc.tokenRevocation(await discover(first.url, 'admin', oidc.ClientSecretPost(admin.secret)), doomed.token)
  await expect.poll(closeCode, SOON).toBe(4403)

  const [old, published] = [await fresh(), await (await fetch(`${second}/jwks`)).json()]
  const next = await rotate(false)
  expect(published.keys.map(({ kid, d }) => [kid, d])).toEqual([
    [decodeProtectedHeader(old.token).kid, undefined],
    [next, undefined],
  ])
  await expect.poll(signer, SOON).toBe(next)
  expect([await old.status(), await admin.status()]).toEqual([200, 200])

  const replacement = await rotate(true)
  await expect.poll(old.status, SOON).toBe(401)
  expect(await signer()).toBe(replacement)

  await (await connect(databaseUrl)).query("UPDATE identity.signing_key SET created_at = now() - interval '91 days'")
  await ownServer({ env: { ...env, DATABASE_URL: databaseUrl } })
  await expect.poll(signer, SOON).not.toBe(replacement)
})
