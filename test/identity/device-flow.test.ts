import * as oidc from 'openid-client'
import { expect, test } from 'vitest'
import { newCompany, requestToken, withToken } from '../support/client.ts'
import { newApp, newUser, passThrough, SOON } from '../support/oauth.ts'
import { visitor } from '../support/visitor.ts'

async function setUp() {
  const admin = await newCompany()
  const app = await newApp(admin, {
    name: 'Van tablet',
    grants: ['DEVICE_CODE', 'REFRESH_TOKEN'],
    redirectUris: [],
    scopes: ['tasks:read'],
  })
  const device = await oidc.initiateDeviceAuthorization(app.config, {})
  const fields = {
    grant_type: 'urn:ietf:params:oauth:grant-type:device_code',
    client_id: app.clientId,
    device_code: device.device_code,
  }
  return { admin, app, device, poll: async () => (await (await requestToken(app.url, fields)).json()).error }
}

test('a device gets tokens once its code is entered, and keeps them when the browser signs out', async () => {
  const { admin, app, device, poll } = await setUp()
  expect(device).toMatchObject({ expires_in: 1800, interval: 5, verification_uri: `${app.url}/device` })
  expect((await Promise.all([poll(), poll()])).sort()).toEqual(['authorization_pending', 'slow_down'])
  await expect.poll(poll, { ...SOON, interval: 1000 }).toBe('authorization_pending')

  const browser = visitor()
  const confirm = await (
    await browser.open(device.verification_uri)
  ).press('Continue', { user_code: device.user_code.toLowerCase().replace('-', ' ') })
  expect(confirm.text).toContain('Connect Van tablet?')
  expect((await passThrough(await confirm.press('Continue'), await newUser(admin))).text).toContain(
    'The device is connected',
  )
  await (await browser.open(`${app.url}/logout`)).press('Sign out')

  const tokens = await oidc.pollDeviceAuthorizationGrant(app.config, device)
  expect(tokens).toMatchObject({ expires_in: 3600, scope: 'openid tasks:read', refresh_token: expect.any(String) })
  expect(await withToken(app.url, tokens.access_token).ask('{ tasks { totalCount } }')).toEqual({ totalCount: 0 })
  expect(await poll()).toBe('invalid_grant')
})

test('cancelling denies the device, and its code cannot be used again', async () => {
  const { device, poll } = await setUp()
  expect((await (await visitor().open(device.verification_uri_complete)).press('Cancel')).text).toContain(
    'not connected',
  )
  expect(await poll()).toBe('access_denied')
  expect((await visitor().open(device.verification_uri_complete)).text).toContain('used already')
})

test('guessing codes is slowed', async () => {
  const { device } = await setUp()
  let page = await visitor().open(device.verification_uri)
  let guesses = 0
  for (; page.status !== 429 && guesses < 60; guesses++) page = await page.press('Continue', { user_code: 'AAAA-AAAA' })
  expect([guesses > 30, page.text]).toEqual([true, expect.stringContaining('Too many attempts')])
})
