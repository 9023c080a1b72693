import { setTimeout as sleep } from 'node:timers/promises'
import { getIntrospectionQuery } from 'graphql'
import { expect, test } from 'vitest'
import { newCompany } from '../support/client.ts'
import { ownServer } from '../support/own-server.ts'
import { externalDatabase } from '../support/database.ts'
import { fleet, placed, task, van } from '../support/schedule.ts'
import { openSocket } from '../support/sockets.ts'

const many = (count, spell) => Array.from({ length: count }, (_, index) => spell(index)).join(' ')
const nested = (levels) =>
  `{ task(ref: { externalId: "t" }) { ${'partOf {'.repeat(levels - 2)} id ${'}'.repeat(levels)}`
const aliased = (count) => `{ ${many(count, (index) => `a${index}: __typename`)} }`
const pages = (first) =>
  `query ($n: Int = ${first}) { accounts(first: $n) { nodes { tasks(first: $n) { nodes { id name } } } } }`

const DOCUMENTS = [
  ['DEPTH', nested(21)],
  ['DEPTH', nested(50_000)],
  ['DEPTH', `{ tasks(filter: ${'['.repeat(50_000)}) { totalCount } }`],
  ['ALIASES', aliased(501)],
  ['ALIASES', `{ a: me { ...F } b: me { ...F } } fragment F on Viewer ${aliased(300)}`],
  ['COST', pages(500)],
  [
    'COST',
    `{ ${many(40, (index) => `a${index}: __schema { types { fields { name description type { name } args { name description } } } }`)} }`,
  ],
  [
    'FIELDS',
    `{ ...F0 } ${many(40, (index) => `fragment F${index} on Query { ${index < 39 ? `...F${index + 1} ...F${index + 1}` : '... { ... { ... { ... { ... { ... { ... { ... { ... { ... { ... { ... { ... { ... { ... { __typename } } } } } } } } } } } } } } }'} }`)}`,
  ],
  ['REPEATS', `{ ${many(4000, () => '__typename')} }`],
  ['TOKENS', `{ __typename ${'@a '.repeat(60_000)} }`],
  ['TOKENS', `{ __typename } ${'#\n'.repeat(200_000)}`],
  ['DEFINITIONS', many(501, (index) => `query Q${index} { __typename }`)],
]

const refusal = (limit) => [
  { message: expect.stringContaining('limit of'), extensions: { code: 'LIMIT_EXCEEDED', limit } },
]

const post = ({ url, token }, body, headers) =>
  fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json', ...headers },
    body,
    duplex: 'half',
  })

test('a document beyond a limit is refused by its name, over HTTP and on a socket', async () => {
  const company = await newCompany()
  const socket = await openSocket(company)
  for (const [index, [limit, query]] of DOCUMENTS.entries()) {
    expect((await company.send(query)).errors, limit).toMatchObject(refusal(limit))
    socket.subscribe(index, query)
    await expect.poll(() => socket.messages[index]).toMatchObject({ type: 'error', payload: refusal(limit) })
  }
  expect((await company.send(pages(1), { n: 500 })).errors).toMatchObject(refusal('COST'))
})

test('what lies just within the limits runs, as do introspection and 200 requests at once', async () => {
  const company = await fleet([], [task('t')])
  for (const query of [nested(20), aliased(500), pages(400), getIntrospectionQuery()])
    expect((await company.send(query)).errors).toBeUndefined()
  const answers = await Promise.all(
    Array.from({ length: 200 }, () => company.ask('{ tasks(first: 500) { nodes { name parts { id name } } } }')),
  )
  expect(new Set(answers.map(({ nodes }) => nodes[0].name))).toEqual(new Set(['t']))
})

test('a request that is too large in any way gets a GraphQL error', async () => {
  const company = await newCompany()
  const withVariables = (json) => `{"query":"{__typename}","variables":{"a":${json}}}`
  const unannounced = new Blob([withVariables(`"${'x'.repeat(17 * 2 ** 20)}"`)]).stream()
  for (const [status, limit, ...request] of [
    [413, 'BODY_SIZE', unannounced],
    [400, 'NESTING', withVariables('['.repeat(100_000) + ']'.repeat(100_000))],
    [400, 'VALUES', withVariables(`[${'{},'.repeat(1e6)}{}]`)],
    [431, 'HEADER_SIZE', '{}', { padding: 'x'.repeat(70_000) }],
  ]) {
    const response = await post(company, ...request)
    expect([response.status, (await response.json()).errors]).toMatchObject([status, refusal(limit)])
  }
  expect((await post(company, withVariables(JSON.stringify('[{,\\"'.repeat(100))))).status).toBe(200)

  const socket = await openSocket(company)
  socket.subscribe(1, '{ __typename }', { a: 'x'.repeat(2 ** 20) })
  expect(await socket.closed).toEqual([1009, 'The message is larger than the limit of 1 MiB.'])
})

test('a socket holds 100 subscriptions, and one that ends makes room', async () => {
  const socket = await openSocket(await newCompany())
  const subscribe = (id) => socket.subscribe(id, 'subscription { scheduleChanged { cursor } }')
  for (let id = 0; id <= 100; id++) subscribe(id)
  await expect.poll(() => socket.messages).toMatchObject([{ id: '100', payload: refusal('SUBSCRIPTIONS_PER_SOCKET') }])
  socket.send({ type: 'complete', id: '0' })
  socket.subscribe('query', '{ scheduleCursor }')
  await expect.poll(() => socket.eventsOf('query')).toHaveLength(1)
  subscribe(101)
  subscribe(102)
  await expect
    .poll(() => socket.messages.filter(({ type }) => type === 'error').map(({ id }) => id))
    .toEqual(['100', '102'])
})

test('a result that outgrows its estimate is stopped, and a server with 400 MiB of heap outlives a flood of the largest requests', async () => {
  const server = await ownServer({ env: { ...(await externalDatabase()), NODE_OPTIONS: '--max-old-space-size=400' } })
  const stops = Array.from({ length: 80 }, (_, index) =>
    task(`t${index}`, {
      estimatedDuration: 1,
      ...placed('v', `${10 + Math.floor(index / 30)}:${`${2 * (index % 30)}`.padStart(2, '0')}`),
    }),
  )
  const company = await fleet([van('v')], stops, await newCompany({}, server))
  const round = (inner) => `trip { stops { task { ${inner} } } }`
  const explosion = `{ task(ref: { externalId: "t0" }) { ${round(round(round(round('id'))))} } }`
  const large = `{"query":"{__typename}","variables":{"a":[${'{},'.repeat(700_000)}"${'x'.repeat(13 * 2 ** 20)}"]}}`
  const [results, statuses] = await Promise.all([
    Promise.all(Array.from({ length: 6 }, () => company.send(explosion))),
    Promise.all(Array.from({ length: 12 }, async () => (await post(company, large)).status)),
  ])
  for (const { errors } of results) expect(errors).toMatchObject(refusal('RESULT_SIZE'))
  expect(new Set(statuses)).toEqual(new Set([200]))
})

test('a small body of unknown length does not wait behind large ones', async () => {
  const company = await newCompany()
  const ends = []
  const stalled = [1, 2].map(() =>
    post(
      company,
      new ReadableStream({
        start: (stream) => (
          stream.enqueue(Buffer.from(`{"query":"{__typename}"${' '.repeat(2 ** 20)}`)),
          ends.push(stream)
        ),
      }),
    ),
  )
  await company.ask('{ scheduleCursor }')
  const small = post(company, new Blob(['{"query":"{__typename}"}']).stream())
  // A turn lapses after 30 s, which would let it through too.
  expect((await Promise.race([small, sleep(20_000, {}, { ref: false })])).status).toBe(200)
  for (const stream of ends) stream.enqueue(Buffer.from('}'))
  for (const stream of ends) stream.close()
  expect((await Promise.all(stalled)).map(({ status }) => status)).toEqual([200, 200])
})
