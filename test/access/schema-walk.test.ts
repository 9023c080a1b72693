import { expect, test, vi } from 'vitest'
import { ERRORS, newCompany, signIn } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { entry, newDevice } from '../support/devices.ts'
import { upload } from '../support/files.ts'
import { serve } from '../support/loopback.ts'
import { newApp, newService, newUser, signInAs } from '../support/oauth.ts'
import { key, line, shop, signature } from '../support/sales.ts'
import { at, day, fleet, km, task, van } from '../support/schedule.ts'
import { ROOT_FIELDS } from '../support/walk.ts'

const SECRET = 'Confidential'
const named = (fields) => ({ externalId: 'A', name: SECRET, ...fields })

async function fillSales(company) {
  await company.store('CustomField', [named({ owner: 'SITE', type: 'TEXT' })])
  await company.store('Site', [named({ account: key('A') })])
  await company.store('Item', [
    { externalId: 'milk', name: SECRET, tracksStock: true, tracksLots: true, codes: [{ code: 'text' }] },
  ])
  await company.store('Warehouse', [named()])
  await company.store('DocumentType', [named({ kind: 'ORDER' })])
  await company.store('PriceList', [named()])
  await company.store('Programme', [named({ validFrom: day(), validTo: day(), tiers: [{ target: '1', amount: '1' }] })])
  await company.store('SavedReport', [named({ dataSet: 'sales', measures: ['net'] })])
  await company.must('setPrices', { list: key('A'), prices: [{ item: key('A'), price: '1' }] })
  await company.must('receiveStock', { input: { lines: [line('milk', 1, { lot: SECRET })] } })
  await company.issued({ kind: 'ORDER', applyPolicy: true, lines: [line('hour', 1)] })
  await company.must('signDocument', { document: key('A'), name: SECRET, image: signature() })
  await company.must('collectPayment', {
    input: { externalId: 'A', account: key('A'), method: 'CHEQUE', amount: '1', reference: SECRET },
  })
  await company.must('approveCredit', { input: { account: key('A'), amount: '1', note: SECRET } })
}

async function fillFieldWork(company) {
  await company.call('updateWorkSettings', { input: { remoteHosts: [] } }, ERRORS)
  await company.store('ProcessFlow', [named()])
  await company.store('Form', [named({ widgets: [{ name: SECRET, type: 'STRING' }] })])
  await company.store('TaskType', [named({ hasLines: true })], { select: 'key' })
  await company.call('openShift', { input: { resource: key('A') } }, ERRORS)
  await company.store('Task', [task('done', { taskType: 'A', email: 'a@example.com' })])
  await company.call('setTaskDetails', { input: { task: key('done'), lines: [{ product: 'A' }] } }, ERRORS)
  await company.store('Task', [{ externalId: 'done', status: 'CL' }])
  await vi.waitUntil(async () => (await company.read('done', 'closings { doneAt }')).closings[0].doneAt, 20_000)
}

async function fillIntegration(company) {
  await company.store('ImportMapping', [{ externalId: 'A', kind: 'tasks', columns: [{ column: SECRET }] }])
  await upload(company, 'opening-balances', `account,reference,amount\nA,${SECRET},1`)
  const { url } = await serve((_, response) => response.end())
  const { webhook } = await company.call(
    'createWebhook',
    { input: { externalId: 'A', url, events: ['site.created'] } },
    'webhook { id }',
  )
  await company.call('pingWebhook', { webhook }, ERRORS)
  await vi.waitUntil(
    async () =>
      (await company.call('webhook', { ref: webhook }, 'deliveries(filter: { status: DELIVERED }) { totalCount }'))
        .deliveries.totalCount > 0,
    20_000,
  )
  // At rest, its lane stays as it is.
  await company.call('updateWebhook', { webhook, input: { disabled: true } }, ERRORS)
}

async function fillRules(company) {
  const held = (level) => ({
    name: SECRET,
    subject: 'TASK',
    types: ['held'],
    on: ['SAVE'],
    check: { expression: 'false', message: SECRET, level },
  })
  await company.call(
    'upsertBusinessRules',
    {
      rules: [
        { ...held('WARNING'), externalId: 'A' },
        { ...held('APPROVAL'), condition: 'task.priority > 0' },
      ],
    },
    ERRORS,
  )
  const tasks = [task('held', { taskType: 'held' }), task('approved', { taskType: 'held', priority: 1 })]
  await company.call('upsertTasks', { tasks, keepValid: true, answers: { acknowledge: ['*'] } }, ERRORS)
  await (
    await newDevice(company, 'technician', 'A', { name: SECRET }, await newUser(company, 'technician'))
  ).pushSales(entry(SECRET, 'nothing', {}))
}

/** A company with a row in every table. Each has the key A where it has a key. */
async function victim() {
  const sales = await shop(named(), await newCompany({ name: SECRET }))
  const company = await fleet(
    [van('A', named())],
    [task('A', named({ accountNumber: 'A' })), task('unreachable', { name: SECRET, geocode: km(5000) })],
    sales,
  )
  await company.plan()
  await company.store('Task', [{ externalId: 'unreachable', itemsPlanned: [{ content: SECRET }] }])
  await company.store('Absence', [
    { externalId: 'A', resource: key('A'), from: at('08:00', 3), to: at('09:00', 3), reason: SECRET },
  ])
  await company.store('Estimate', [{ externalId: 'A', product: SECRET }])
  await company.store('HolidayCalendar', [named()])
  const visit = { time: '09:00', task: { name: SECRET, territory: 'north', estimatedDuration: 5 } }
  await company.store('VisitPlan', [named({ rule: 'FREQ=DAILY;COUNT=1', startsOn: day(1), visits: [visit] })])
  await company.change(`mutation {
    loadPostalCodes(table: "DE\\t1\\t${SECRET}${'\\t'.repeat(7)}1\\t1") { ${ERRORS} }
    setTaskStatuses(statuses: [{ code: "A", name: "${SECRET}", category: OPEN }]) { ${ERRORS} }
    reportPositions(positions: [{ resource: { externalId: "A" }, geocode: { latitude: 1, longitude: 1 } }]) { ${ERRORS} }
  }`)
  const geocoder = await serve((_, response) => response.end('[]'))
  await company.settings({ geocoderUrl: geocoder.url, geocoderRequestsPerSecond: 100 })
  await company.store('Task', [task('unknown', { geocode: null, city: SECRET })])
  await vi.waitUntil(async () => (await company.read('unknown', 'geocodeStatus')).geocodeStatus === 'NOT_FOUND', 20_000)
  await company.ask(`mutation { updateSalesSettings(input: { currency: "EUR" }) { ${ERRORS} } }`)
  await company.store('Item', [named({ price: '1', vatRate: '0' })])
  await company.store('Role', [named()])
  await company.store('PolicyRule', [named({ action: { quantityTiers: [{ minQuantity: '1', percent: '1' }] } })])
  await company.receive([line('valve', 5)], 'k')
  await company.book({ externalId: 'A', lines: [line('valve', 1, { description: SECRET })] })
  await company.save({ lines: [line('A', 1)] })
  await fillSales(sales)
  await fillFieldWork(company)
  await fillIntegration(company)
  await fillRules(company)
  const { url: issuer } = await serve((_, response) =>
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ issuer })),
  )
  await company.store('SsoProvider', [named({ issuer, clientId: 'x', clientSecret: 'y' })])
  await signInAs(
    await newApp(company, named({ type: 'CONFIDENTIAL' })),
    await newUser(company, 'administrator', named()),
  )
  await company.change(
    `mutation { linkSsoIdentity(user: { externalId: "A" }, provider: { externalId: "A" }, subject: "${SECRET}") { ${ERRORS} } }`,
  )
  return company
}

/** Their rows last only until some work is done. */
const PASSING = ['platform.mail', 'platform.import_chunk']

async function rowsOf({ companyId }) {
  const database = await connect()
  const { rows } = await database.query(
    `SELECT table_schema || '.' || quote_ident(table_name) AS name FROM information_schema.columns WHERE column_name = 'company_id'`,
  )
  const tables = { company: (await database.query('SELECT * FROM platform.company WHERE id = $1', [companyId])).rows }
  for (const { name } of rows.filter((table) => !PASSING.includes(table.name))) {
    tables[name] = (
      await database.query(`SELECT * FROM ${name} each WHERE company_id = $1 ORDER BY each::text`, [companyId])
    ).rows
  }
  return tables
}

test('every root field refuses a caller with no scope', async () => {
  const admin = await newCompany()
  const { clientId, secret } = await newService(admin, [])
  for (const scope of [undefined, 'openid profile']) {
    const caller = await signIn(admin.url, clientId, secret, scope)
    for (const { kind, name, source, variables } of ROOT_FIELDS.filter((field) => !scope || field.name !== 'me')) {
      const feed = kind === 'subscription' && caller.subscribe(source, variables(key('A')))
      if (feed) await vi.waitUntil(() => feed.errors.length > 0, 10_000)
      const { errors } = feed || (await caller.send(source, variables(key('A'))))
      expect(errors, name).toMatchObject([{ path: [name], extensions: { code: 'FORBIDDEN' } }])
    }
  }
})

test("no root field or entity lookup reads or changes another company's data", { timeout: 300_000 }, async () => {
  const owner = await victim()
  const before = await rowsOf(owner)
  expect(
    Object.keys(before).filter((name) => before[name].length === 0),
    'tables that victim() leaves empty',
  ).toEqual([])
  const ids = Object.values(before).flatMap((rows) => rows.flatMap(({ id }) => id ?? []))
  const reveals = ({ data }) => {
    // A refusal quotes the id that it was given.
    const text = JSON.stringify(data ?? {}, (field, value) => (field === 'userErrors' ? undefined : value))
    return text.includes(SECRET) || ids.some((id) => text.includes(id))
  }
  const targets = [key('A'), ...Object.values(before).flatMap((rows) => (rows[0].id ? { id: rows[0].id } : []))]

  // Its task names the victim's account, which makes the gateway look that entity up.
  const intruder = await fleet([], [task('own', { accountNumber: 'A' })])
  const feeds = ROOT_FIELDS.filter(({ kind }) => kind === 'subscription').map(({ source, variables }) =>
    intruder.subscribe(source, variables(key('A'))),
  )
  for (const { name, source, shallowSource, variables, pointsToRows } of ROOT_FIELDS.filter(
    ({ kind }) => kind !== 'subscription',
  )) {
    for (const result of await Promise.all(
      targets
        .slice(0, pointsToRows ? undefined : 1)
        .map((target) => intruder.send(target.id ? shallowSource : source, variables(target))),
    )) {
      expect(reveals(result), `${name}: ${JSON.stringify(result)}`).toBe(false)
      expect(
        result.errors?.filter(({ path, extensions }) => !path || extensions.code === 'INTERNAL_SERVER_ERROR') ?? [],
        name,
      ).toEqual([])
    }
  }
  expect(await rowsOf(owner)).toEqual(before)

  await owner.store('Task', [{ externalId: 'A', estimatedDuration: 5 }])
  await intruder.store('Task', [{ externalId: 'own', name: 'Last' }])
  await expect.poll(() => JSON.stringify(feeds)).toContain('Last')
  expect(reveals({ data: feeds })).toBe(false)

  // The same operations do reveal, where the rows are the caller's own.
  for (const { name, source, variables } of ROOT_FIELDS.filter(({ kind, takesRef }) => kind === 'query' && takesRef)) {
    expect(reveals(await owner.send(source, variables(key('A')))), name).toBe(true)
  }
})
