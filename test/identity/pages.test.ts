import * as oidc from 'openid-client'
import { expect, test } from 'vitest'
import { lacksBrowser, openPage } from '../support/browser.ts'
import { newCompany } from '../support/client.ts'
import { serve } from '../support/loopback.ts'
import { authorize, invite, mailedLink, newApp, PASSWORD, someEmail } from '../support/oauth.ts'

test.skipIf(lacksBrowser)(
  'on a phone: join, reset the password, sign in, consent, connect a device and sign out',
  async () => {
    const admin = await newCompany({ name: 'Heating <b>Ltd</b>' })
    const redirect_uri = `${(await serve((_, response) => response.end('Back in the app'))).url}/callback`
    const app = await newApp(admin, { name: '<img src=x> board', redirectUris: [redirect_uri] })
    const [user] = await admin.store(
      'User',
      [{ name: 'Tech', email: someEmail(), role: { externalId: 'technician' } }],
      { select: 'id email' },
    )
    const { page, complaints } = await openPage({ viewport: { width: 320, height: 640 }, isMobile: true })

    async function step(heading, fields, button) {
      await page.getByRole('heading', { name: heading }).waitFor()
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
      for (const [label, value] of Object.entries(fields ?? {})) await page.getByLabel(label).fill(value)
      if (button) await page.getByRole('button', { name: button }).click()
    }

    await page.goto(await mailedLink(user.email, () => invite(admin, user)))
    await step('Join Heating <b>Ltd</b>', { 'New password': 'soon to be forgotten' }, 'Join')
    await step('Welcome')

    const { url, exchange } = await authorize(app, { redirect_uri })
    await page.goto(url.href)
    await step('Sign in', { 'E-mail': user.email, Password: PASSWORD }, 'Sign in')
    expect(await page.getByRole('alert').textContent()).toContain('wrong')
    await page.getByRole('link', { name: 'Forgot' }).click()
    await page.goto(
      await mailedLink(user.email, () => step('Reset your password', { 'E-mail': user.email }, 'Send a link')),
    )
    await step('Choose a new password', { 'New password': PASSWORD }, 'Set password')
    await step('Your password is set')

    await page.goto(url.href)
    await step('Sign in', { 'E-mail': user.email, Password: PASSWORD }, 'Sign in')
    await step('Allow <img src=x> board', {}, 'Allow')
    await page.getByText('Back in the app').waitFor()
    expect((await exchange({ url: new URL(page.url()) })).claims().sub).toBe(user.id)

    const device = await oidc.initiateDeviceAuthorization(app.config, {})
    await page.goto(device.verification_uri_complete)
    await step('Connect', {}, 'Continue')
    await step('Allow', {}, 'Allow')
    await step('The device is connected')
    expect((await oidc.pollDeviceAuthorizationGrant(app.config, { ...device, interval: 1 })).claims().sub).toBe(user.id)

    await page.goto(`${admin.url}/logout`)
    await step('Sign out?', {}, 'Sign out')
    await step('You are signed out')
    expect(complaints).toEqual([])
  },
)
