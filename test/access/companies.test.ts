import { expect, inject, test } from 'vitest'
import { ERRORS, faults, newCompany, signIn } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { shop } from '../support/sales.ts'
import { fleet, task, van } from '../support/schedule.ts'

test("a company neither sees nor changes another's rows, and both can use one key", async () => {
  const [ours, theirs] = [await shop({ name: 'Ours' }), await newCompany()]
  const [{ id }] = await ours.store('Task', [task('t')])
  expect(await theirs.ask(`{ task(ref: { id: "${id}" }) { id } }`)).toBeNull()
  expect(faults(await theirs.upsert('Task', [{ id, name: 'Taken' }]))).toEqual(['NOT_FOUND tasks.0.id'])
  expect(
    await theirs.store('Task', [task('t', { accountNumber: 'A' })], { select: 'version account { name }' }),
  ).toEqual([{ version: 1, account: null }])
  expect(await ours.ask('{ account(ref: { externalId: "A" }) { tasks { totalCount nodes { id } } } }')).toEqual({
    tasks: { totalCount: 0, nodes: [] },
  })
})

test('every table is under row-level security, except those of the installation', async () => {
  const { rows } = await (
    await connect()
  ).query(`
    SELECT oid::regclass::text AS name FROM pg_class
    WHERE relkind IN ('r', 'p') AND relnamespace::regnamespace::text IN ('platform', 'identity', 'scheduling', 'sales')
      AND NOT (relrowsecurity AND relforcerowsecurity) ORDER BY 1`)
  expect(rows.map(({ name }) => name)).toEqual([
    'identity.access_epoch',
    'identity.installation',
    'identity.person',
    'identity.record',
    'identity.signing_key',
    'identity.throttle',
    'platform.migration',
    'platform.usage',
    'platform.vault',
  ])
})

test("raw SQL under the server's role sees one company, or nothing", async () => {
  const { companyId } = await fleet([], [task('t')])
  await fleet([], [task('other')])
  const database = await connect()
  const names = async () => (await database.query('SELECT name FROM scheduling.task')).rows
  await database.query('SET ROLE fieldgraph_app')
  expect(await names()).toEqual([])
  await database.query(`SET fieldgraph.company = '${companyId}'`)
  expect(await names()).toEqual([{ name: 't' }])
})

test("a company's zone is the default of its new resources", async () => {
  const company = await newCompany({ timeZone: 'Asia/Tokyo' })
  const zoneOf = async (key) =>
    (await company.store('Resource', [van(key, { timeZone: undefined })], { select: 'timeZone' }))[0].timeZone
  const update = (input) =>
    company.ask(`mutation ($input: UpdateCompanyInput!) { updateCompany(input: $input) { ${ERRORS} } }`, { input })
  expect(await zoneOf('first')).toBe('Asia/Tokyo')
  expect(faults(await update({ timeZone: 'Mars/Olympus' }))).toEqual(['UNKNOWN_TIME_ZONE input.timeZone'])
  await update({ name: 'Renamed', timeZone: 'europe/athens' })
  expect([await zoneOf('first'), await zoneOf('second')]).toEqual(['Asia/Tokyo', 'Europe/Athens'])
  expect(await company.ask('{ me { company { name } } }')).toEqual({ company: { name: 'Renamed' } })
})

test('a repeated createCompany makes one company, and shows its secret once', async () => {
  const operator = await signIn(inject('server').url, 'admin', inject('server').adminSecret)
  const create = () =>
    operator.ask(
      `mutation { createCompany(input: { name: "Once" }, idempotencyKey: "once") { company { id } clientId clientSecret } }`,
    )
  const first = await create()
  expect(first.clientSecret).toHaveLength(64)
  expect(await create()).toEqual({ ...first, clientSecret: null })
})

test('a resource links to a user of its own company, and an address belongs to one user', async () => {
  const [company, other] = [await newCompany(), await newCompany()]
  const [stranger] = await other.store('User', [{ name: 'Stranger' }])
  await company.store('User', [{ externalId: 'u', name: 'Ours', email: 'Ours@Example.com' }])
  expect(
    faults(
      await company.upsert('User', [
        { name: 'B', email: 'OURS@example.com' },
        { name: 'C', email: 'c' },
      ]),
    ),
  ).toEqual(['EMAIL_TAKEN users.0.email', 'INVALID_VALUE users.1.email'])
  expect(faults(await company.upsert('Resource', [van('v', { user: { id: stranger.id } })]))).toEqual([
    'NOT_FOUND resources.0.user',
  ])
  const link = (user) => company.store('Resource', [van('v', { user })], { select: 'user { email }' })
  expect(await link({ externalId: 'u' })).toEqual([{ user: { email: 'ours@example.com' } }])
  expect(await link(null)).toEqual([{ user: null }])
})
