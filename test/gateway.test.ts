import { createHash } from 'node:crypto'
import { auditServer } from 'graphql-http'
import { expect, test } from 'vitest'
import { newCompany } from './support/client.ts'
import { connect } from './support/database.ts'
import { task } from './support/schedule.ts'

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
