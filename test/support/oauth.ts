import { randomUUID } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as oidc from 'openid-client'
import { expect, inject } from 'vitest'
import { ERRORS, withToken } from './client.ts'
import { visitor } from './visitor.ts'

export const PASSWORD = 'three unrelated words'
/** Never called: the visitor stops where a redirect leaves 127.0.0.1. */
export const CALLBACK = 'https://app.example/callback'
export const someEmail = () => `${randomUUID()}@example.com`

/** Five seconds are promised. The rest allows for a busy machine, and stays below the minute after which rights are read anyway. */
export const SOON = { timeout: 20_000 }

export const createClient = (admin, input, key) =>
  admin.ask(
    `mutation ($input: CreateClientInput!, $key: String) { createClient(input: $input, idempotencyKey: $key) { client { id clientId } secret ${ERRORS} } }`,
    {
      input: {
        name: 'Board',
        type: 'PUBLIC',
        grants: ['AUTHORIZATION_CODE', 'DEVICE_CODE', 'REFRESH_TOKEN'],
        redirectUris: [CALLBACK],
        scopes: ['*'],
        ...input,
      },
      key,
    },
  )

export const updateClient = (admin, { id }, input) =>
  admin.ask(
    `mutation ($id: ID, $input: UpdateClientInput!) { updateClient(client: { id: $id }, input: $input) { ${ERRORS} } }`,
    { id, input },
  )

export const discover = (url, clientId, authentication = oidc.None()) =>
  oidc.discovery(new URL(url), clientId, undefined, authentication, {
    execute: [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks],
  })

export async function newApp(admin, input) {
  const { client, secret, userErrors } = await createClient(admin, input)
  expect(userErrors).toEqual([])
  return {
    ...client,
    secret,
    url: admin.url,
    config: await discover(admin.url, client.clientId, secret ? oidc.ClientSecretBasic(secret) : undefined),
  }
}

export const newService = (admin, scopes) =>
  newApp(admin, { type: 'CONFIDENTIAL', grants: ['CLIENT_CREDENTIALS'], redirectUris: [], scopes })

export function outbox(email, data = inject('server').data) {
  const files = readdirSync(data).includes('outbox') ? readdirSync(join(data, 'outbox')).sort() : []
  return files
    .map((file) => readFileSync(join(data, 'outbox', file), 'utf8'))
    .filter((mail) => mail.startsWith(`To: ${email}\n`))
}

/** The link in the mail that an action causes. */
export async function mailedLink(email, action, data) {
  const before = outbox(email, data).length
  await action()
  await expect.poll(() => outbox(email, data).length).toBe(before + 1)
  return /^http\S+/m.exec(outbox(email, data).at(-1))[0]
}

export const invite = (admin, { id }, key) =>
  admin.ask(
    `mutation ($id: ID, $key: String) { inviteUsers(users: [{ id: $id }], idempotencyKey: $key) { ${ERRORS} } }`,
    { id, key },
  )

/** A user who has accepted an invitation. */
export async function newUser(admin, role = 'administrator', fields = {}, data = undefined) {
  const [user] = await admin.store(
    'User',
    [{ name: 'Test user', email: someEmail(), role: role && { externalId: role }, ...fields }],
    { select: 'id email' },
  )
  const page = await visitor().open(await mailedLink(user.email, () => invite(admin, user), data))
  expect((await page.press('Join', { password: PASSWORD })).text).toContain('Welcome')
  return user
}

/** Starts the code flow. `exchange` takes the page that it ends on. */
export async function authorize({ config }, parameters = {}, verifier = oidc.randomPKCECodeVerifier()) {
  const url = oidc.buildAuthorizationUrl(config, {
    redirect_uri: CALLBACK,
    state: 'state',
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...parameters,
  })
  const exchange = (page, pkceCodeVerifier = verifier) =>
    oidc.authorizationCodeGrant(config, page.url, {
      pkceCodeVerifier,
      expectedState: 'state',
      expectedNonce: parameters.nonce,
    })
  return { url, exchange }
}

/** Signs in and consents, where the page asks for it. */
export async function passThrough(page, { email, password = PASSWORD }) {
  if (page.text.includes('Forgot your password')) page = await page.press('Sign in', { email, password })
  return page.text.includes('to act for you') ? page.press('Allow') : page
}

export async function signInAs(app, user, { browser = visitor(), ...parameters } = {}) {
  const { url, exchange } = await authorize(app, parameters)
  const tokens = await exchange(await passThrough(await browser.open(url), user))
  return { ...withToken(app.url, tokens.access_token), tokens, browser, user }
}

/** A new user with a role, signed in. */
export const actingAs = async (admin, role, fields) => signInAs(await newApp(admin), await newUser(admin, role, fields))

/** The OAuth error that a request is refused with. */
export const errorOf = (request) =>
  request.then(
    () => 'none',
    (error) => error.error ?? error.cause?.[0]?.parameters?.error ?? error.status ?? error.message,
  )
