import * as oidc from 'openid-client'
import { expect, inject, test } from 'vitest'
import { ERRORS, faults, newCompany, requestToken, signIn } from '../support/client.ts'
import { connect } from '../support/database.ts'
import {
  authorize,
  createClient,
  invite,
  newApp,
  newService,
  newUser,
  signInAs,
  someEmail,
  SOON,
  updateClient,
} from '../support/oauth.ts'
import { visitor } from '../support/visitor.ts'

const rotate = (admin, { id }, grace) =>
  admin.ask(
    `mutation ($id: ID, $grace: Int) { rotateClientSecret(client: { id: $id }, graceSeconds: $grace) { secret ${ERRORS} } }`,
    { id, grace },
  )
const scopesOf = async ({ ask }) => (await ask('{ me { scopes } }')).scopes

test('client credentials echo "openid profile", which opens no data', async () => {
  const admin = await newCompany()
  const service = await newService(admin, ['tasks:write'])
  expect(await oidc.clientCredentialsGrant(service.config)).toMatchObject({
    scope: 'tasks:read tasks:write',
    expires_in: 3600,
  })
  expect(await oidc.clientCredentialsGrant(service.config, { scope: 'openid profile' })).toMatchObject({
    scope: 'openid profile',
  })
  const bare = await signIn(admin.url, service.clientId, service.secret, 'openid profile')
  await expect(bare.ask('{ tasks { totalCount } }')).rejects.toThrow('needs the scope tasks:read')
  expect(service.config.serverMetadata().scopes_supported).toEqual(
    expect.arrayContaining((await admin.ask('{ scopes { name } }')).map(({ name }) => name)),
  )
})

test('a secret is shown once, and the former one works only during its grace', async () => {
  const admin = await newCompany()
  const create = () => createClient(admin, { type: 'CONFIDENTIAL', grants: ['CLIENT_CREDENTIALS'] }, 'k')
  const { client, secret: first } = await create()
  expect(await create()).toMatchObject({ client, secret: null })
  const works = (...secrets) =>
    Promise.all(
      secrets.map(
        async (client_secret) => (await requestToken(admin.url, { client_id: client.clientId, client_secret })).ok,
      ),
    )
  const { secret: second } = await rotate(admin, client, 600)
  expect(await works(first, second)).toEqual([true, true])
  const { secret: third } = await rotate(admin, client)
  expect(await works(first, second, third)).toEqual([false, false, true])
  await rotate(admin, client, 1)
  await expect.poll(() => works(third), SOON).toEqual([false])
  expect(faults(await rotate(admin, await newApp(admin)))).toEqual(['PUBLIC_CLIENT client'])
})

test('a bad client is refused with the field and the cause', async () => {
  const admin = await newCompany()
  const refused = async (input) => faults(await createClient(admin, input))
  for (const uri of [
    'http://app.example/x',
    'https://app.example/#x',
    'https://*.example/x',
    'javascript:alert(1)',
    '/callback',
  ]) {
    expect(await refused({ redirectUris: [uri] })).toEqual(['INVALID_REDIRECT_URI input.redirectUris.0'])
  }
  expect(await refused({ grants: ['CLIENT_CREDENTIALS'] })).toEqual(['INVALID_GRANTS input.grants'])
  expect(await refused({ redirectUris: [] })).toEqual(['REQUIRED input.redirectUris'])
  expect(await refused({ scopes: ['openid', 'task:read'] })).toEqual(['UNKNOWN_SCOPE input.scopes.1'])
  expect(await refused({ scopes: ['keys:write'] })).toEqual(['EXCEEDS_OWN_RIGHTS input.scopes'])
  expect(await refused({ allCompanies: true })).toEqual(['EXCEEDS_OWN_RIGHTS input.allCompanies'])
  expect(await refused({ externalId: 'admin' })).toEqual(['EXTERNAL_ID_TAKEN input.externalId'])
  expect(faults(await updateClient(admin, await newApp(admin), { version: 7 }))).toEqual([
    'VERSION_CONFLICT input.version',
  ])
  expect(
    await admin.ask(`{ clients(filter: { clientId: "${admin.clientId}" }) { nodes { name type scopes } } }`),
  ).toEqual({ nodes: [{ name: 'Administration', type: 'CONFIDENTIAL', scopes: ['*'] }] })
})

test('nobody grants, or takes control of, more than they hold', async () => {
  const admin = await newCompany()
  const [boss, strong] = [await newUser(admin), await newService(admin, ['*'])]
  await admin.store('Role', [{ externalId: 'cashier', name: 'Cashier', scopes: ['documents:write'] }])
  const weak = await admin.narrowed('users:write clients:write tasks:read')
  const [own] = await weak.store('Role', [{ externalId: 'reader', name: 'Reader', scopes: ['tasks:read'] }])
  const [user] = await weak.store('User', [{ name: 'Reader', role: { id: own.id } }])
  const attempts = await Promise.all([
    weak.upsert('Role', [{ id: own.id, scopes: ['tasks:write'] }]),
    weak.upsert('Role', [{ id: own.id, scopes: ['*'] }]),
    weak.upsert('Role', [{ externalId: 'cashier', scopes: [] }]),
    weak.upsert('User', [{ id: user.id, role: { externalId: 'administrator' } }]),
    weak.upsert('User', [{ id: boss.id, email: someEmail() }]),
    invite(weak, boss),
    weak.ask(`mutation { signOutUser(user: { id: "${boss.id}" }) { ${ERRORS} } }`),
    createClient(weak, { scopes: ['*'] }),
    updateClient(weak, strong, { scopes: [] }),
    rotate(weak, strong),
  ])
  expect(attempts.map(({ userErrors }) => userErrors[0]?.code)).toEqual(attempts.map(() => 'EXCEEDS_OWN_RIGHTS'))
  expect(
    faults(
      await admin.upsert('Role', [
        { externalId: 'technician', name: 'X' },
        { name: 'Y', scopes: ['users:write'], taskReach: 'OWN' },
      ]),
    ),
  ).toEqual(['READY_ROLE roles.0', 'NEEDS_FULL_REACH roles.1.scopes'])
})

test('a token follows its role and its client as they change', async () => {
  const admin = await newCompany()
  await admin.store('Role', [{ externalId: 'r', name: 'R', scopes: ['tasks:write', 'items:read'] }])
  const [app, user] = [await newApp(admin), await newUser(admin, 'r')]
  const session = await signInAs(app, user)
  expect(await scopesOf(session)).toEqual(['items:read', 'openid', 'tasks:read', 'tasks:write'])
  await admin.store('Role', [{ externalId: 'r', scopes: ['tasks:read', 'items:read', 'reports:read'] }])
  await updateClient(admin, app, { scopes: ['tasks:write', 'reports:read'] })
  await expect.poll(() => scopesOf(session), SOON).toEqual(['openid', 'tasks:read'])

  const remove = () => admin.ask(`mutation { deleteRole(role: { externalId: "r" }) { ${ERRORS} } }`)
  const count = async (filter) => (await admin.ask(`{ users(filter: { ${filter} }) { totalCount } }`)).totalCount
  expect(
    await Promise.all(
      ['role: { externalId: "r" }', 'role: { externalId: "x" }', 'text: "TEST"', 'text: "%"', 'disabled: true'].map(
        count,
      ),
    ),
  ).toEqual([1, 0, 1, 0, 0])
  expect(faults(await remove())).toEqual(['IN_USE role'])
  await admin.store('User', [{ id: user.id, role: null }])
  expect(faults(await remove())).toEqual([])
  expect((await admin.ask('{ roles(sort: NAME) { nodes { name } } }')).nodes.map(({ name }) => name)).toEqual([
    'Administrator',
    'Back office',
    'Dispatcher',
    'Partner',
    'Salesperson',
    'Technician',
  ])
})

test('the audit trail has sign-ins and changes, hides secrets, and cannot be changed', async () => {
  const admin = await newCompany()
  const [app, user] = [await newApp(admin, { type: 'CONFIDENTIAL' }), await newUser(admin)]
  const browser = visitor()
  await (await browser.open((await authorize(app)).url)).press('Sign in', { email: user.email, password: 'wrong' })
  const session = await signInAs(app, user, { browser })
  await updateClient(session, app, { name: 'Renamed' })
  await rotate(admin, app)
  const trail = async (filter) =>
    (
      await admin.ask(
        'query ($filter: AuditEventFilter) { auditEvents(filter: $filter) { nodes { at action address user { id } changes { field from to } } } }',
        { filter },
      )
    ).nodes
  const events = await trail()
  expect(events.map(({ action }) => action).join(' ')).toBe(
    'CREATED CREATED INVITED PASSWORD_SET INVITATION_ACCEPTED SIGN_IN_FAILED SIGNED_IN CONSENT_GIVEN CHANGED CHANGED',
  )
  expect(await trail({ actions: ['SIGN_IN_FAILED'] })).toMatchObject([
    { address: browser.address, user: { id: user.id } },
  ])
  expect(await trail({ entityId: app.id, userId: user.id })).toMatchObject([
    { changes: [{ field: 'name', from: '"Board"', to: '"Renamed"' }] },
  ])
  expect(await trail({ clientId: app.clientId, from: events[6].at, to: events[8].at })).toHaveLength(2)
  expect(events.at(-1).changes).toEqual([{ field: 'secretHash', from: '"hidden"', to: '"hidden"' }])

  const database = await connect()
  await database.query(`SET ROLE fieldgraph_app; SET fieldgraph.company = '${admin.companyId}'`)
  expect((await database.query('DELETE FROM identity.audit_event')).rowCount).toBe(0)
  expect(
    (await database.query("SELECT FROM platform.change WHERE concat(state, previous) LIKE '%argon2%'")).rowCount,
  ).toBe(0)
})

test('the first company lists companies', async () => {
  const name = someEmail()
  const { url, companyId } = await newCompany({ name })
  const operator = await signIn(url, 'admin', inject('server').adminSecret)
  expect(await operator.ask(`{ companies(filter: { text: "${name}" }) { nodes { id } } }`)).toEqual({
    nodes: [{ id: companyId }],
  })
})

test("pages of a client's origin may call the API, and no others", async () => {
  const admin = await newCompany()
  await newApp(admin, { redirectUris: ['https://front.example/callback'] })
  const allowed = async (path, origin) =>
    (
      await fetch(admin.url + path, { method: 'OPTIONS', headers: { origin, 'access-control-request-method': 'POST' } })
    ).headers.get('access-control-allow-origin')
  for (const path of ['/graphql', '/userinfo']) {
    await expect.poll(() => allowed(path, 'https://front.example'), SOON).toBe('https://front.example')
    expect(await allowed(path, 'https://other.example')).toBeNull()
  }
})
