import { expect, inject, test } from 'vitest'
import { ERRORS, faults, newCompany, signIn, withToken } from '../support/client.ts'
import {
  authorize,
  errorOf,
  invite,
  mailedLink,
  newApp,
  newUser,
  outbox,
  passThrough,
  PASSWORD,
  signInAs,
  someEmail,
  SOON,
} from '../support/oauth.ts'
import { visitor } from '../support/visitor.ts'

const signInPage = async (app, browser = visitor()) => browser.open((await authorize(app)).url)
const askForReset = async (email) =>
  (await visitor().open(`${inject('server').url}/forgot-password`)).press('Send a link', { email })

test('an invitation works once, needs a sound password, and ends the one before', async () => {
  const admin = await newCompany({ name: 'Smith & <Sons>' })
  const [user, mute] = await admin.store('User', [{ name: 'New', email: someEmail() }, { name: 'Mute' }], {
    select: 'id email',
  })
  expect(faults(await invite(admin, mute))).toEqual(['NO_EMAIL users.0'])
  const earlier = await mailedLink(user.email, () => invite(admin, user))
  const link = await mailedLink(user.email, () => Promise.all([invite(admin, user, 'k'), invite(admin, user, 'k')]))
  expect((await visitor().open(earlier)).text).toContain('no longer works')
  const page = await visitor().open(link)
  expect(page.text).toContain('Join Smith & <Sons>')
  for (const password of ['short', 'a'.repeat(20), user.email])
    expect((await page.press('Join', { password })).text).toContain('The password must')
  expect((await page.press('Join', { password: 'cafe\u0301 au lait, please' })).text).toContain('Welcome')
  expect((await page.press('Join', { password: PASSWORD })).text).toContain('no longer works')
  const session = await signInAs(await newApp(admin), {
    email: ` ${user.email.toUpperCase()}`,
    password: 'caf\u00e9 au lait, please',
  })
  expect(await session.ask('{ me { scopes user { hasPassword } } }')).toEqual({
    scopes: ['openid'],
    user: { hasPassword: true },
  })
  expect(outbox(user.email)).toHaveLength(2)
})

test('a reset replaces the password, signs out everywhere, and does not tell who has an account', async () => {
  const admin = await newCompany()
  const [app, user] = [await newApp(admin), await newUser(admin)]
  const session = await signInAs(app, user)
  const stranger = someEmail()
  const answerToStranger = (await askForReset(stranger)).text
  const link = await mailedLink(user.email, async () =>
    expect((await askForReset(user.email)).text).toBe(answerToStranger.replace(stranger, user.email)),
  )
  const password = 'four other unrelated words'
  expect((await (await visitor().open(link)).press('Set password', { password })).text).toContain(
    'Your password is set',
  )
  expect((await visitor().open(link)).text).toContain('no longer works')
  await expect.poll(session.status, SOON).toBe(401)
  expect((await passThrough(await signInPage(app, session.browser), user)).text).toContain('is wrong')
  expect(await errorOf(signInAs(app, { ...user, password }))).toBe('none')
  expect(outbox(stranger)).toEqual([])
  const more = [await askForReset(stranger), await askForReset(stranger), await askForReset(stranger)]
  expect(more.map(({ status }) => status)).toEqual([200, 200, 429])
})

test('guesses at one account are slowed, from whatever address and even in parallel', async () => {
  const admin = await newCompany()
  const [app, user, colleague] = [await newApp(admin), await newUser(admin), await newUser(admin)]
  const guess = async (password) => (await signInPage(app)).press('Sign in', { email: user.email, password })
  const pages = await Promise.all(Array.from({ length: 8 }, () => guess('wrong')))
  expect(pages.map(({ status }) => status).sort()).toEqual([400, 400, 400, 400, 400, 429, 429, 429])
  const right = await guess(PASSWORD)
  expect([right.status, Number(right.headers.get('retry-after')) > 0]).toEqual([429, true])
  for (let count = 0; count < 7; count++) expect(await errorOf(signInAs(app, colleague))).toBe('none')
})

test('guesses from one network are slowed, at whatever account', async () => {
  const app = await newApp(await newCompany())
  const statuses = []
  while (statuses.at(-1) !== 429 && statuses.length < 60) {
    statuses.push(
      (
        await (
          await signInPage(app, visitor(`2001:db8::${statuses.length}`))
        ).press('Sign in', { email: someEmail(), password: 'x' })
      ).status,
    )
  }
  expect([statuses.at(29), statuses.at(-1)]).toEqual([400, 429])
})

test('one person belongs to two companies, and each token is for one', async () => {
  const [north, south, other] = [
    await newCompany({ name: 'North' }),
    await newCompany({ name: 'South' }),
    await newCompany(),
  ]
  const user = await newUser(north)
  await newUser(south, 'technician', { email: user.email })
  // Entering someone's address gives a company nothing.
  await other.store('User', [{ name: 'Claimed', email: user.email }])
  expect((await passThrough(await signInPage(await newApp(other)), user)).text).toContain('no active account')

  const where = async ({ ask }) => (await ask('{ me { company { name } } }')).company.name
  const first = await signInAs(await newApp(north), user)
  const second = await signInAs(await newApp(south), user, { browser: first.browser })
  expect([await where(first), await where(second)]).toEqual(['North', 'South'])

  const shared = await newApp(await signIn(north.url, 'admin', inject('server').adminSecret), { allCompanies: true })
  const { url, exchange } = await authorize(shared)
  const choice = await passThrough(await visitor().open(url), user)
  expect(choice.text).toMatch(/Choose a company North South$/)
  const chosen = withToken(
    north.url,
    (await exchange(await passThrough(await choice.press('North'), user))).access_token,
  )
  expect(await where(chosen)).toBe('North')
  expect((await chosen.ask('{ me { scopes } }')).scopes).not.toContain('companies:write')
  expect(await where(await signInAs(shared, user, { company: north.companyId, browser: first.browser }))).toBe('North')
  expect(await errorOf(signInAs(shared, user, { company: 'North' }))).toBe('invalid_request')
})

test('Basic authentication works only while the company allows it', async () => {
  const admin = await newCompany()
  const user = await newUser(admin, 'technician')
  const basic = (name, secret) => withToken(admin.url, '', `Basic ${btoa(`${name}:${secret}`)}`)
  const allow = (company, allowBasicAuth) =>
    company.change(`mutation { updateCompany(input: { allowBasicAuth: ${allowBasicAuth} }) { ${ERRORS} } }`)
  const statuses = async () => [
    await basic(user.email, PASSWORD).status(),
    await basic(admin.clientId, admin.secret).status(),
  ]
  expect(await statuses()).toEqual([401, 401])
  await expect(allow(await admin.narrowed('settings:write'), true)).rejects.toThrow('clients:write')
  await allow(admin, true)
  expect(await statuses()).toEqual([200, 200])
  expect((await basic(user.email, PASSWORD).ask('{ me { scopes } }')).scopes).not.toContain('tasks:write')
  expect(await basic(`${admin.companyId}/${user.email}`, PASSWORD).status()).toBe(200)
  expect([await basic(user.email, 'wrong').status(), await basic(admin.clientId, 'wrong').status()]).toEqual([401, 401])
  await allow(admin, false)
  await expect.poll(statuses, SOON).toEqual([401, 401])
})
