import { readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { newCompany, withToken } from '../support/client.ts'
import { externalDatabase } from '../support/database.ts'
import { exported, upload } from '../support/files.ts'
import { freePorts, launchApart } from '../support/installation.ts'
import { newApp, newUser, signInAs } from '../support/oauth.ts'
import { ownServer } from '../support/own-server.ts'
import { makeFolder, ROOT, runCommand } from '../support/product.ts'
import { key, shop } from '../support/sales.ts'
import { fleet, placed, task, van } from '../support/schedule.ts'
import { openSocket } from '../support/sockets.ts'

const JOINED = '{ tasks { nodes { name account { name tasks { totalCount } } scheduledFor { user { name } } } } }'
const ANSWER = {
  tasks: {
    nodes: [
      { name: 't', account: { name: 'Acme', tasks: { totalCount: 1 } }, scheduledFor: { user: { name: 'Driver' } } },
    ],
  },
}

const spans = []
const collector = createServer(async (request, response) => {
  for (const { resource, scopeSpans } of (await json(request)).resourceSpans) {
    const service = resource.attributes.find((each) => each.key === 'service.name').value.stringValue
    spans.push(...scopeSpans.flatMap((scope) => scope.spans.map((span) => ({ ...span, service }))))
  }
  response.end('{}')
})
let [apart, env] = []

beforeAll(async () => {
  const [port] = await freePorts(1)
  collector.listen(port, '127.0.0.1')
  env = {
    ...(await externalDatabase()),
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}`,
    OTEL_BSP_SCHEDULE_DELAY: '200',
  }
  apart = await launchApart({ data: makeFolder(), env })
})

afterAll(async () => {
  await apart.stop()
  collector.close()
  rmSync(apart.data, { recursive: true })
})

async function setUp() {
  const company = await shop({}, await newCompany({}, apart))
  await company.store('User', [{ externalId: 'u', name: 'Driver', email: 'driver@example.com' }])
  return fleet([van('v', { user: key('u') })], [task('t', { accountNumber: 'A', ...placed('v', '09:00') })], company)
}

test('queries, events, jobs and files cross the processes', async () => {
  const company = await setUp()
  expect(await company.send(JOINED)).toEqual({ data: ANSWER })
  const board = company.subscribe(
    'subscription ($after: String) { scheduleChanged(after: $after) { tasks { name account { name } } } }',
    { after: await company.ask('{ scheduleCursor }') },
  )
  await upload(company, 'tasks', JSON.stringify([task('new', { accountNumber: 'A' })]))
  await expect.poll(() => board.events).toEqual([{ tasks: [{ name: 'new', account: { name: 'Acme' } }] }])
  expect(await company.plan()).toEqual({})
  expect(await exported(company, 'accounts')).toMatchObject([{ name: 'Acme' }])
})

test('a subgraph verifies tokens itself, and its entities obey scopes, roles and companies', async () => {
  const company = await setUp()
  const sales = (token) => withToken(apart.servers.sales.url, token)
  const lookUp = async (token) => {
    const { data, errors } = await sales(token).send(
      '{ _entities(representations: [{ __typename: "Account", externalId: "A" }]) { ... on Account { name } } }',
    )
    return errors?.[0].extensions.code ?? data._entities[0]
  }
  const salesperson = await signInAs(await newApp(company), await newUser(company, 'salesperson', {}, apart.data))
  const tokens = [
    company,
    await company.narrowed('tasks:read'),
    salesperson,
    await newCompany({}, apart),
    { token: `${company.token}x` },
  ]
  expect(await Promise.all(tokens.map(({ token }) => lookUp(token)))).toEqual([
    { name: 'Acme' },
    'FORBIDDEN',
    null,
    null,
    'UNAUTHENTICATED',
  ])
  expect((await sales(company.token).send('{ documentTypeKeys }')).errors).toMatchObject([
    { extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } },
  ])
  for (const { url } of [apart.servers.sales, apart])
    expect(
      (await fetch(`${url}/graphql?query={__typename}`, { headers: { 'fieldgraph-pass': 'x'.repeat(80) } })).status,
    ).toBe(401)
})

test("Apollo's gateway serves the published supergraph", async () => {
  const company = await setUp()
  // Both must see the same copy of graphql.
  const require = createRequire(import.meta.url)
  const [{ ApolloGateway, RemoteGraphQLDataSource }, { ApolloServer }] = [
    require('@apollo/gateway'),
    require('@apollo/server'),
  ]
  const gateway = new ApolloGateway({
    supergraphSdl: readFileSync(join(ROOT, 'supergraph.graphql'), 'utf8'),
    buildService: ({ name }) =>
      new RemoteGraphQLDataSource({
        url: `${apart.servers[name].url}/graphql`,
        willSendRequest: ({ request }) => request.http.headers.set('authorization', `Bearer ${company.token}`),
      }),
  })
  const server = new ApolloServer({ gateway })
  onTestFinished(() => server.stop())
  const run = async (query) => (await server.executeOperation({ query })).body.singleResult
  expect(await run(JOINED)).toEqual({ data: ANSWER })
  expect(
    await run(
      'mutation { upsertTasks(tasks: [{ externalId: "t", name: "Renamed" }]) { tasks { name account { name } } } }',
    ),
  ).toEqual({
    data: { upsertTasks: { tasks: [{ name: 'Renamed', account: { name: 'Acme' } }] } },
  })
})

async function traceOf(url, { token }, traceId) {
  await fetch(`${url}/graphql?query=${JOINED}`, {
    headers: { authorization: `Bearer ${token}`, traceparent: `00-${traceId}-${'1'.repeat(16)}-01` },
  })
  return () => {
    const own = spans.filter((span) => span.traceId === traceId)
    const parentOf = (span) => own.find(({ spanId }) => spanId === span.parentSpanId)?.service ?? 'caller'
    return [...new Set(own.map((span) => `${parentOf(span)} > ${span.service}: ${span.name}`))].sort()
  }
}

test('one trace spans the subgraphs, whether they run apart or together', async () => {
  const company = await setUp()
  await expect
    .poll(await traceOf(apart.url, company, 'a'.repeat(32)))
    .toEqual([
      'caller > fieldgraph-gateway: GET /graphql',
      ...['identity', 'sales', 'scheduling'].map((name) => `fieldgraph-gateway > fieldgraph-${name}: POST /graphql`),
    ])
  const [port] = await freePorts(1)
  await ownServer({ port, args: ['--part', 'api', '--url', apart.url], env })
  await expect
    .poll(await traceOf(`http://127.0.0.1:${port}`, company, 'b'.repeat(32)))
    .toEqual([
      'caller > fieldgraph-api: GET /graphql',
      ...['identity Resource.user', 'sales Task.account', 'scheduling Account.tasks', 'scheduling Query.tasks'].map(
        (name) => `fieldgraph-api > fieldgraph-api: ${name}`,
      ),
    ])
})

test('while a subgraph is away the others answer, and its boards are told to resume', async () => {
  const company = await setUp()
  const socket = await openSocket(company)
  socket.subscribe(1, 'subscription ($after: String) { scheduleChanged(after: $after) { cursor } }', {
    after: await company.ask('{ scheduleCursor }'),
  })
  await company.store('Task', [task('first')])
  await expect.poll(() => socket.eventsOf(1)).toHaveLength(1)
  await apart.servers.scheduling.stop('SIGKILL')
  expect((await socket.closed)[0]).toBe(1013)
  expect(await company.send('{ tasks { totalCount } accounts { totalCount } }')).toMatchObject({
    data: { tasks: null, accounts: { totalCount: 1 } },
    errors: [{ path: ['tasks'], extensions: { code: 'INTERNAL_SERVER_ERROR' } }],
  })
})

test('a part says what it lacks', async () => {
  expect((await runCommand(['start', '--part', 'scheduling'])).stderr).toBe(
    'fieldgraph: --part scheduling needs DATABASE_URL, --url, FIELDGRAPH_IDENTITY_URL, FIELDGRAPH_SALES_URL.\n',
  )
})
