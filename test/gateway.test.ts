import { createHash } from 'node:crypto'
import { auditServer } from 'graphql-http'
import { expect, test } from 'vitest'
import { newCompany } from './support/client.ts'
import { connect } from './support/database.ts'
import { shop } from './support/sales.ts'
import { fleet, task } from './support/schedule.ts'
import { openSocket } from './support/sockets.ts'

test('every requirement and recommendation of GraphQL over HTTP is met', async () => {
  const { url, token } = await newCompany()
  const fetchFn = (target, init = {}) =>
    fetch(target, { ...init, headers: { ...init.headers, authorization: `Bearer ${token}` } })
  const results = await auditServer({ url: `${url}/graphql`, fetchFn })
  expect(results.length).toBeGreaterThan(30)
  expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([])
})

test.each([
  ['{"query":', 400, 'not JSON'],
  [JSON.stringify({ query: '{ me { clientId } }', padding: 'x'.repeat(17 * 2 ** 20) }), 413, 'limit of 16 MiB'],
  [JSON.stringify({ query: '{ nothing }' }), 400, 'Cannot query field "nothing"'],
])('a bad request is answered with a GraphQL error: %#', async (body, status, message) => {
  const { url, token } = await newCompany()
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    body,
  })
  expect([response.status, (await response.json()).errors[0].message]).toEqual([
    status,
    expect.stringContaining(message),
  ])
})

test('a socket answers queries, and reports a syntax error to that operation alone', async () => {
  const company = await newCompany()
  const [broken, working] = [company.subscribe('subscription {'), company.subscribe('{ me { clientId } }')]
  await expect.poll(() => broken.errors).toMatchObject([{ message: expect.stringContaining('Syntax Error') }])
  await expect.poll(() => working.events).toEqual([{ clientId: company.clientId }])
})

test('a fault shows neither SQL nor a stack, and leaves nothing half-written', async () => {
  const company = await newCompany()
  await (
    await connect()
  ).query(`INSERT INTO platform.change_head VALUES ('${company.companyId}', 'scheduling', 9223372036854775807)`)
  const result = await company.send(
    'mutation ($tasks: [TaskInput!]!) { upsertTasks(tasks: $tasks) { tasks { id } } }',
    { tasks: [task('t')] },
  )
  expect(result.errors).toMatchObject([
    {
      message: expect.stringMatching(/^The server failed\. Its log has the details under [\w-]+\.$/),
      extensions: { code: 'INTERNAL_SERVER_ERROR' },
    },
  ])
  expect(JSON.stringify(result)).not.toMatch(/bigint|prisma|\.js:/i)
  expect(await company.ask('{ tasks { totalCount } }')).toEqual({ totalCount: 0 })
})

test('a persisted query is asked for once, and then runs by its hash', async () => {
  const { url, token, clientId } = await newCompany()
  const query = `{ me { clientId } } # ${clientId}`
  const persisted = (text) => ({
    persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(text).digest('hex') },
  })
  const get = async (parameters) =>
    (
      await fetch(`${url}/graphql?${new URLSearchParams(parameters)}`, {
        headers: { authorization: `Bearer ${token}` },
      })
    ).json()
  const extensions = JSON.stringify(persisted(query))
  const unknown = { errors: [{ message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }] }
  expect(await get({ extensions })).toEqual(unknown)
  expect((await get({ extensions, query: '{ __typename }' })).errors[0].message).toBe(
    'sha256Hash is not the hash of the query.',
  )
  expect(await get({ extensions })).toEqual(unknown)
  expect(await get({ extensions, query })).toEqual({ data: { me: { clientId } } })
  expect(await get({ extensions })).toEqual({ data: { me: { clientId } } })
})

test('aliases may have the names of key fields', async () => {
  const company = await fleet([], [task('t', { name: 'Visit', accountNumber: 'A' })], await shop())
  const fields = 'id: externalId accountNumber: name account { externalId: name tasks { totalCount } }'
  const answer = { id: 't', accountNumber: 'Visit', account: { externalId: 'Acme', tasks: { totalCount: 1 } } }
  expect(await company.ask(`{ tasks { nodes { ${fields} } } }`)).toEqual({ nodes: [answer] })
  const board = company.subscribe(
    `subscription ($after: String) { scheduleChanged(after: $after) { tasks { ${fields} } } }`,
    { after: await company.ask('{ scheduleCursor }') },
  )
  await company.store('Task', [{ externalId: 't', priority: 2 }])
  await expect.poll(() => board.events).toEqual([{ tasks: [answer] }])
})

test("an error in another subgraph's field has the path of its row", async () => {
  const company = await fleet([], [task('a'), task('b')])
  const { errors } = await (await company.narrowed('tasks:read')).send('{ tasks { nodes { account { name } } } }')
  expect(errors.map(({ path }) => path.join('.'))).toEqual(['tasks.nodes.0.account', 'tasks.nodes.1.account'])
})

test("a subscription's own field cannot be skipped", async () => {
  const company = await newCompany()
  for (const query of [
    'subscription { scheduleChanged @skip(if: true) { cursor } }',
    'subscription ($a: Boolean!) { ... @include(if: $a) { scheduleChanged { cursor } } }',
  ]) {
    const feed = company.subscribe(query)
    await expect.poll(() => feed.errors).toMatchObject([{ extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }])
  }
})

test('an operation id that is used again at once gives each event once', async () => {
  const company = await fleet([], [])
  const [socket, after] = [await openSocket(company), await company.ask('{ scheduleCursor }')]
  const query = `subscription { scheduleChanged(after: "${after}") { tasks { name } } }`
  socket.socket._socket.cork()
  socket.subscribe(1, query)
  socket.send({ type: 'complete', id: '1' })
  socket.subscribe(1, query)
  socket.socket._socket.uncork()
  for (const name of ['a', 'b']) await company.store('Task', [task(name)])
  await expect.poll(() => socket.eventsOf(1).map(({ tasks }) => tasks[0].name)).toEqual(['a', 'b'])
})
