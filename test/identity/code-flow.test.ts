import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { get } from 'node:http'
import * as oidc from 'openid-client'
import { expect, inject, test } from 'vitest'
import { newCompany, withToken } from '../support/client.ts'
import { connect } from '../support/database.ts'
import {
  authorize,
  CALLBACK,
  errorOf,
  newApp,
  newUser,
  passThrough,
  PASSWORD,
  signInAs,
  SOON,
  updateClient,
} from '../support/oauth.ts'
import { visitor } from '../support/visitor.ts'

async function setUp(input, role) {
  const admin = await newCompany()
  return { admin, app: await newApp(admin, input), user: await newUser(admin, role) }
}

test.each(['PUBLIC', 'CONFIDENTIAL'])('a %s client gets an ID token, an access token and userinfo', async (type) => {
  const { admin, app, user } = await setUp({ type })
  const { tokens, ask } = await signInAs(app, user, { scope: 'openid profile email phone tasks:read', nonce: 'n' })
  const claims = { sub: user.id, company: admin.companyId, name: 'Test user', email: user.email, email_verified: true }
  expect(tokens).toMatchObject({
    expires_in: 3600,
    refresh_token: expect.any(String),
    scope: 'openid profile email tasks:read',
  })
  expect(tokens.claims()).toMatchObject({ ...claims, nonce: 'n' })
  expect(await oidc.fetchUserInfo(app.config, tokens.access_token, user.id)).toEqual(claims)
  expect(await ask('{ me { user { id role { name } } } }')).toEqual({
    user: { id: user.id, role: { name: 'Administrator' } },
  })
  expect(await withToken(app.url, tokens.id_token).status()).toBe(401)
})

test('with no scope, a token has what both client and role allow, and needs no "Bearer"', async () => {
  const { app, user } = await setUp({ scopes: ['tasks:write', 'documents:read'] }, 'technician')
  const { tokens } = await signInAs(app, user)
  expect(tokens.scope).toBe('openid tasks:read')
  expect(await withToken(app.url, '', tokens.access_token).ask('{ me { scopes } }')).toEqual({
    scopes: ['openid', 'tasks:read'],
  })
  expect(await oidc.fetchUserInfo(app.config, tokens.access_token, user.id)).not.toHaveProperty('email')
  const reader = await signInAs(app, user, { scope: 'tasks:write' })
  expect([reader.tokens.scope, reader.tokens.id_token]).toEqual(['tasks:read', undefined])
  expect(await errorOf(oidc.fetchUserInfo(app.config, reader.token, user.id))).toBe('insufficient_scope')
  expect(await errorOf(signInAs(app, user, { scope: 'documents:read' }))).toBe('access_denied')
  expect(await errorOf(signInAs(app, user, { scope: 'items:read' }))).toBe('invalid_scope')
})

test('consent is asked once, again for more, and can be denied or skipped', async () => {
  const { admin, app, user } = await setUp()
  const { browser } = await signInAs(app, user, { scope: 'tasks:read' })
  const ask = async (parameters) => browser.open((await authorize(app, parameters)).url)
  expect((await ask({ scope: 'tasks:read', prompt: 'none' })).url.searchParams.has('code')).toBe(true)
  expect((await ask({ scope: 'tasks:read', prompt: 'consent' })).text).toContain('to act for you')
  const more = await ask({ scope: 'items:read' })
  expect(more.text).toContain('See items')
  expect((await more.press('Deny')).url.searchParams.get('error')).toBe('access_denied')
  await updateClient(admin, app, { skipConsent: true })
  expect((await ask({ scope: 'items:read' })).url.searchParams.has('code')).toBe(true)
})

test('an app with a scheme of its own is asked about every time', async () => {
  const redirect_uri = 'com.example.app:/callback'
  const { app, user } = await setUp({ redirectUris: [redirect_uri] })
  const browser = visitor()
  const start = async () => browser.open((await authorize(app, { redirect_uri })).url)
  expect((await passThrough(await start(), user)).url.href).toMatch(/^com\.example\.app:\/callback\?code=/)
  expect((await start()).text).toContain('to act for you')
})

test('a code works once, even at the same moment, and a second use ends its tokens', async () => {
  const { app, user } = await setUp()
  const { url, exchange } = await authorize(app)
  const browser = visitor()
  const page = await passThrough(await browser.open(url), user)
  expect(await errorOf(exchange(page, oidc.randomPKCECodeVerifier()))).toBe('invalid_grant')
  const tokens = await exchange(page)
  expect(await errorOf(exchange(page))).toBe('invalid_grant')
  expect(await withToken(app.url, tokens.access_token).status()).toBe(401)
  const again = await browser.open(url)
  const outcomes = await Promise.all([1, 2, 3, 4].map(() => errorOf(exchange(again))))
  expect(outcomes.filter((outcome) => outcome === 'invalid_grant').length).toBeGreaterThanOrEqual(3)
})

test("a page under another local name moves to the issuer's, unless a proxy has sent that name", async () => {
  const { url } = inject('server')
  async function locationFor(headers) {
    const [response] = await once(get(`${url}/device`, { headers: { host: 'localhost:1', ...headers } }), 'response')
    return response.resume().headers.location
  }
  expect([await locationFor({}), await locationFor({ 'x-forwarded-for': '192.0.2.1' })]).toEqual([
    `${url}/device`,
    undefined,
  ])
})

test('a near-miss redirect URI gets a page and no redirect, and PKCE is required', async () => {
  const { app } = await setUp({
    type: 'CONFIDENTIAL',
    redirectUris: [CALLBACK, 'com.example.app:/x', 'http://localhost:8000/x'],
  })
  for (const redirect_uri of [
    `${CALLBACK}/`,
    `${CALLBACK}?x=1`,
    `${CALLBACK}/../x`,
    'https://APP.example/callback',
    'https://app.example.evil.example/callback',
    'http://localhost:8001/x',
  ]) {
    const page = await visitor().open((await authorize(app, { redirect_uri })).url)
    expect([page.status, page.text]).toEqual([400, expect.stringContaining('redirect_uri')])
  }
  for (const parameters of [{ code_challenge_method: 'plain' }, { code_challenge: '', code_challenge_method: '' }]) {
    expect((await visitor().open((await authorize(app, parameters)).url)).url.searchParams.get('error')).toBe(
      'invalid_request',
    )
  }
})

test.each([32, 42])('a verifier of %i characters needs the option, and must still match', async (length) => {
  const { admin, app, user } = await setUp()
  const verifier = randomUUID().repeat(2).slice(0, length)
  const { url, exchange } = await authorize(app, {}, verifier)
  const page = await passThrough(await visitor().open(url), user)
  await expect(exchange(page)).rejects.toMatchObject({
    error_description: expect.stringContaining('allowShortPkceVerifier'),
  })
  await updateClient(admin, app, { allowShortPkceVerifier: true })
  expect(await errorOf(exchange(page, 'x'.repeat(length)))).toBe('invalid_grant')
  expect(await errorOf(exchange(page, url.searchParams.get('code_challenge')))).toBe('invalid_grant')
  expect(await errorOf(exchange(page, verifier.slice(0, 31)))).toBe('invalid_request')
  expect(await errorOf(exchange(page))).toBe('none')
})

test("a refresh token used twice ends its family, and the user's other devices stay signed in", async () => {
  const { app, user } = await setUp()
  const [phone, laptop] = [await signInAs(app, user), await signInAs(app, user)]
  const renewed = await oidc.refreshTokenGrant(app.config, phone.tokens.refresh_token)
  const api = withToken(app.url, renewed.access_token)
  expect([await api.status(), renewed.scope]).toEqual([200, phone.tokens.scope])
  expect(await errorOf(oidc.refreshTokenGrant(app.config, phone.tokens.refresh_token))).toBe('invalid_grant')
  expect(await errorOf(oidc.refreshTokenGrant(app.config, renewed.refresh_token))).toBe('invalid_grant')
  await expect.poll(api.status, SOON).toBe(401)
  expect([
    await laptop.status(),
    await errorOf(oidc.refreshTokenGrant(app.config, laptop.tokens.refresh_token)),
  ]).toEqual([200, 'none'])
})

test('a client without the grant gets no refresh token', async () => {
  const { app, user } = await setUp({ grants: ['AUTHORIZATION_CODE'] })
  expect((await signInAs(app, user)).tokens).not.toHaveProperty('refresh_token')
})

test("logout ends the browser's session and tokens, and no other's", async () => {
  const { app, user } = await setUp({ postLogoutRedirectUris: ['https://app.example/bye'] })
  const [here, there] = [await signInAs(app, user), await signInAs(app, user)]
  const leave = (post_logout_redirect_uri) =>
    here.browser.open(
      oidc.buildEndSessionUrl(app.config, { id_token_hint: here.tokens.id_token, post_logout_redirect_uri }),
    )
  expect((await leave('https://app.example/elsewhere')).status).toBe(400)
  expect((await (await leave('https://app.example/bye')).press('Sign out')).url.href).toBe('https://app.example/bye')
  await expect.poll(here.status, SOON).toBe(401)
  expect(await errorOf(oidc.refreshTokenGrant(app.config, here.tokens.refresh_token))).toBe('invalid_grant')
  expect((await here.browser.open((await authorize(app)).url)).text).toContain('Sign in to')
  expect(await there.status()).toBe(200)
})

test('a sign-in belongs to the browser that started it, and to forms of this site', async () => {
  const { app, user } = await setUp()
  const page = await visitor().open((await authorize(app)).url)
  expect((await visitor().open(page.url)).text).toContain('expired')
  expect(
    (await page.press('Sign in', { email: user.email, password: PASSWORD }, { origin: 'https://evil.example' })).status,
  ).toBe(403)
  expect(page.headers.get('content-security-policy')).toContain("frame-ancestors 'none'")
})

test('the database holds no password, secret or token in the clear', async () => {
  const { app, user } = await setUp({ type: 'CONFIDENTIAL' })
  const { tokens } = await signInAs(app, user)
  const database = await connect()
  const { rows: tables } = await database.query(
    "SELECT schemaname || '.' || quote_ident(tablename) AS name FROM pg_tables WHERE schemaname IN ('identity', 'platform')",
  )
  let dump = ''
  for (const { name } of tables)
    dump += (await database.query(`SELECT string_agg(each::text, '') AS text FROM ${name} each`)).rows[0].text
  expect(dump).toContain(user.email)
  for (const secret of [PASSWORD, app.secret, tokens.refresh_token]) {
    expect([dump.includes(secret), dump.includes(Buffer.from(secret).toString('hex'))]).toEqual([false, false])
  }
  expect(
    (await database.query('SELECT password_hash FROM identity.person WHERE email = $1', [user.email])).rows[0]
      .password_hash,
  ).toMatch(/^\$argon2id\$/)
})
