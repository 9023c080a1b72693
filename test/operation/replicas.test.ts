import { rmSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { newCompany, withToken } from '../support/client.ts'
import { asSuperuser, blockedBy, connect, externalDatabase } from '../support/database.ts'
import { working } from '../support/field-work.ts'
import { attemptUpload, finished } from '../support/files.ts'
import { freePorts } from '../support/installation.ts'
import { launch, makeFolder } from '../support/product.ts'
import { dispatching, fleet, key, task, van } from '../support/schedule.ts'
import { metric, openSocket } from '../support/sockets.ts'

const RATE = 600
const data = makeFolder()
/** The second runs no jobs. */
let [env, first, second] = []

beforeAll(async () => {
  env = {
    ...(await externalDatabase()),
    FIELDGRAPH_REQUESTS_PER_MINUTE: `${RATE}`,
    FIELDGRAPH_SUBSCRIPTIONS_PER_CLIENT: '3',
    FIELDGRAPH_CORS_ORIGINS: 'https://listed.example',
    FIELDGRAPH_POOL_SIZE: '8',
    FIELDGRAPH_LOG_LEVEL: 'info',
  }
  const [port, secondPort] = await freePorts(2)
  const args = ['--part', 'api', '--url', `http://127.0.0.1:${port}`]
  ;[first, second] = await Promise.all([
    launch({ data, port, env }),
    launch({ data, port: secondPort, args, env: { ...env, FIELDGRAPH_METRICS_TOKEN: 'scraper' } }),
  ])
  second.url = `http://127.0.0.1:${secondPort}`
})

afterAll(async () => {
  await Promise.all([first.stop(), second.stop()])
  rmSync(data, { recursive: true })
})

async function onBoth() {
  const company = await newCompany({}, first)
  return [company, withToken(second.url, company.token)]
}

test("one's tokens, jobs, changes and files work on the other", async () => {
  const [here, there] = await onBoth()
  await fleet([van('v')], [task('t')], here)
  const board = there.subscribe('subscription ($after: String) { scheduleChanged(after: $after) { tasks { name } } }', {
    after: await here.ask('{ scheduleCursor }'),
  })
  expect(await dispatching(there).plan()).toEqual({})
  await expect.poll(() => board.events).toEqual([{ tasks: [{ name: 't' }] }])
  expect(
    await finished(there, await attemptUpload(there, 'accounts', 'externalId,name\nA,Acme', { wait: false })),
  ).toMatchObject({ createdCount: 1 })
  await expect.poll(() => metric(first, 'fieldgraph_jobs_total{name="import-accounts",outcome="done"}')).toBe(1)

  const [crew, body] = [working(dispatching(here)), '%PDF-1.4']
  const { fileId, url } = await crew.run(
    'createFileUpload',
    { input: { name: 'a.pdf', contentType: 'application/pdf', size: body.length } },
    'fileId url',
  )
  await fetch(url.replace(first.url, second.url), { method: 'PUT', body })
  await crew.run('addTaskAttachment', { input: { task: key('t'), type: 'FILE', file: fileId } })
  const [{ file }] = (await crew.read('t', 'attachments { file { url } }')).attachments
  expect(await (await fetch(file.url)).text()).toBe(body)
})

test('requests to one use up the rate on the other, for that client alone', async () => {
  const [[here, there], [, other]] = [await onBoth(), await onBoth()]
  let served = 0
  const burst = async (client) =>
    (await Promise.all(Array.from({ length: 50 }, client.status))).filter((status) => status === 200).length
  for (let last = 50; last === 50; served += last) last = await burst(here)
  expect(served).toBeGreaterThanOrEqual(RATE)

  // Alone, the second would serve as many again.
  served = 0
  await expect
    .poll(async () => ((served += await burst(there)), (await burst(there)) < 50), { interval: 1000 })
    .toBe(true)
  expect(served).toBeLessThan(RATE / 2)
  const responses = await Promise.all(
    Array.from({ length: 50 }, () =>
      fetch(`${second.url}/graphql?query={__typename}`, { headers: { authorization: `Bearer ${there.token}` } }),
    ),
  )
  const refused = responses.find(({ status }) => status === 429)
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0)
  expect((await refused.json()).errors).toMatchObject([
    { message: expect.stringContaining(`limit of ${RATE} a minute`), extensions: { limit: 'REQUEST_RATE' } },
  ])
  expect(await other.status()).toBe(200)
  await expect.poll(there.status, { interval: 1000 }).toBe(200)
})

test("a client's subscriptions count across both", async () => {
  const [here, there] = await Promise.all((await onBoth()).map(openSocket))
  const query = 'subscription { scheduleChanged { cursor } }'
  for (const id of [1, 2, 3]) here.subscribe(id, query)
  let tries = 0
  async function limitThere() {
    const id = `${tries++}`
    there.subscribe(id, query)
    there.subscribe(`query ${id}`, '{ scheduleCursor }')
    await expect.poll(() => there.eventsOf(`query ${id}`)).toHaveLength(1)
    there.send({ type: 'complete', id })
    return there.messages.find((message) => message.id === id)?.payload[0].extensions.limit
  }
  await expect.poll(limitThere, { interval: 500 }).toBe('SUBSCRIPTIONS')
  here.socket.close()
  await expect.poll(limitThere, { interval: 500 }).toBeUndefined()
})

test('a listed origin may read answers, which carry security headers', async () => {
  const headersFor = async (origin) =>
    Object.fromEntries((await fetch(`${first.url}/graphql`, { headers: { origin } })).headers)
  expect(await headersFor('https://listed.example')).toMatchObject({
    'access-control-allow-origin': 'https://listed.example',
    'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
    'cache-control': 'no-store',
  })
  expect(await headersFor('https://other.example')).not.toHaveProperty('access-control-allow-origin')
})

test('each request is logged under its id and counted, and no secret is', async () => {
  const [company] = await onBoth()
  const response = await fetch(`${first.url}/graphql?query=query Who($a:ID="private"){planRun(id:$a){id}}`, {
    headers: { authorization: `Bearer ${company.token}`, 'x-request-id': 'order-17' },
  })
  expect(response.headers.get('x-request-id')).toBe('order-17')
  const lines = () =>
    first.output.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
  await expect
    .poll(() => lines().find(({ requestId }) => requestId === 'order-17'))
    .toMatchObject({ route: '/graphql', status: 200, operation: 'Who', companyId: company.companyId })
  for (const secret of [company.token, company.secret, first.adminSecret(), 'private', '/files/'])
    expect(first.output.stderr).not.toContain(secret)

  expect(
    await metric(first, 'fieldgraph_http_request_duration_seconds_count{route="/token",status="200"}'),
  ).toBeGreaterThan(1)
  const scrape = async (authorization) => (await fetch(`${second.url}/metrics`, { headers: { authorization } })).status
  expect([await scrape('Bearer guess'), await scrape('Bearer scraper')]).toEqual([401, 200])
  for (const probe of ['healthz', 'readyz']) expect((await fetch(`${second.url}/${probe}`)).status).toBe(200)
})

test('a pool grows to its size and no further', async () => {
  const [[, there], database] = [await onBoth(), await connect(asSuperuser(env))]
  await database.query('BEGIN; LOCK sales.item')
  const reads = Array.from({ length: 11 }, () => there.ask('{ items { totalCount } }'))
  const scrape = async () =>
    (await fetch(`${second.url}/metrics`, { headers: { authorization: 'Bearer scraper' } })).text()
  await expect.poll(scrape).toContain('fieldgraph_database_connections{state="waiting"} 3')
  await expect.poll(() => blockedBy(database)).toBe(8)
  await database.query('COMMIT')
  await Promise.all(reads)
})

test('SIGTERM lets a running write finish, sends boards elsewhere and takes nothing new', async () => {
  const [[here, there], database] = [await onBoth(), await connect(asSuperuser(env))]
  const socket = await openSocket(there)
  await database.query('BEGIN; LOCK sales.account')
  const write = there.store('Account', [{ externalId: 'A', name: 'Acme' }])
  await expect.poll(() => blockedBy(database)).toBe(1)
  const stopped = second.stop()
  expect((await socket.closed)[0]).toBe(1001)
  expect(
    await fetch(`${second.url}/readyz`).then(
      ({ status }) => status,
      () => 503,
    ),
  ).toBe(503)
  await database.query('COMMIT')
  expect(await write).toMatchObject([{ externalId: 'A' }])
  expect((await stopped).code).toBe(0)
  expect(await here.ask('{ accounts { totalCount } }')).toEqual({ totalCount: 1 })
})

test.each([
  [
    'loses every connection while a job runs',
    (database) =>
      database.query(
        `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()`,
      ),
  ],
  [
    'cannot note how a job ended',
    (database) =>
      database.query(`CREATE SEQUENCE public.tries; GRANT ALL ON public.tries TO PUBLIC;
        CREATE FUNCTION public.fail_once() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN IF nextval('public.tries') = 1 THEN RAISE 'Gone'; END IF; RETURN OLD; END $$;
        CREATE TRIGGER fail_once BEFORE DELETE ON graphile_worker._private_jobs FOR EACH ROW EXECUTE FUNCTION public.fail_once()`),
  ],
])('a worker that %s goes on with its jobs', async (_, hurt) => {
  const [company, database] = [
    await fleet([van('v')], [task('t')], await newCompany({}, first)),
    await connect(asSuperuser(env)),
  ]
  const { planRun } = await company.requestPlan({ seconds: 2 })
  await company.reaches(planRun.id, 'RUNNING')
  await hurt(database)
  await company.reaches(planRun.id, 'APPLIED')
  expect(await company.plan()).toEqual({})
})
