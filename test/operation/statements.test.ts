import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { adminOf } from '../support/client.ts'
import { externalDatabase } from '../support/database.ts'
import { freePorts } from '../support/installation.ts'
import { launch, makeFolder, ROOT } from '../support/product.ts'
import { key, line, shop } from '../support/sales.ts'
import { day, fleet, km, placed, task, van } from '../support/schedule.ts'
import { metric, openSocket } from '../support/sockets.ts'
import { tapSql } from '../support/sql-tap.ts'

const ROWS = 12
const rows = (make) => Array.from({ length: ROWS }, (_, index) => make(`${index}`))
let [tap, server, company] = []

beforeAll(async () => {
  const [env, [port]] = [await externalDatabase(), await freePorts(1)]
  tap = await tapSql(env.DATABASE_URL)
  server = await launch({
    data: makeFolder(),
    port,
    args: ['--part', 'api', '--url', `http://127.0.0.1:${port}`],
    env: { ...env, DATABASE_URL: tap.url },
  })
  const sales = await shop({}, await adminOf(server))
  await sales.store(
    'User',
    rows((id) => ({ externalId: id, name: id, email: `${id}@example.com`, role: key('technician') })),
  )
  await sales.store(
    'Account',
    rows((id) => ({ externalId: id, name: id, salesperson: key(id) })),
  )
  await sales.store(
    'Item',
    rows((id) => ({ externalId: id, name: id, price: '1', vatRate: '19', tracksStock: true })),
  )
  await sales.receive(rows((id) => line(id, 5)))
  for (const id of rows(String)) {
    await sales.issued({ kind: 'INVOICE', account: key(id), lines: [line(id, 1)] })
    await sales.pay('1', { account: key(id) })
  }
  company = await fleet(
    rows((id) => van(id, { user: key(id) })),
    rows((id) => task(id, { accountNumber: id, ...placed(id, '09:00') })),
    sales,
  )
})

afterAll(async () => {
  await server.stop()
  tap.close()
  rmSync(server.data, { recursive: true })
})

/** The least of a few tries, because a token's rights are read again now and then. */
async function statementsOf(work) {
  const tries = [await tap.during(work), await tap.during(work), await tap.during(work)]
  return tries.sort((a, b) => a.length - b.length)[0]
}

test.each([
  [4, 'tasks', 'name account { name } scheduledFor { user { name } }'],
  [
    11,
    'tasks',
    'trip { stops { start } } itemsPlanned { id } attachments { id } history { totalCount } unplannedReasons { code } account { balance }',
  ],
  [4, 'resources', 'user { role { name } } position { at }'],
  [4, 'trips', 'resource { name } stops { task { account { name } } }', `from: "${day()}", to: "${day()}"`],
  [
    19,
    'accounts',
    'balance credit { exposure } salesperson { name } sites { name } tasks { totalCount nodes { name } }',
  ],
  [3, 'items', 'price stock'],
  [5, 'documents', 'account { name } totals { gross } lines { item { name } net }'],
  [5, 'collections', 'account { name } matches { document { number } }'],
  [7, 'openItems', 'account { name } openAmount document { number }'],
  [5, 'stockAvailability', 'item { name } warehouse { name } onHand'],
  [2, 'users', 'role { name }'],
])('at most %i statements read %s, however many: %s', async (most, field, selection, args = '') => {
  const read = (first) => async () =>
    expect((await company.ask(`{ ${field}(first: ${first} ${args}) { nodes { ${selection} } } }`)).nodes).toHaveLength(
      first,
    )
  const [few, all] = [await statementsOf(read(2)), await statementsOf(read(ROWS))]

  expect(all.length, all.join('\n')).toBe(few.length)
  expect(all.length, all.join('\n')).toBeLessThanOrEqual(most)
})

test("the statements for a change and a position do not grow with the boards, which ask as the product's own does", async () => {
  const operations = readFileSync(join(ROOT, 'board/src/api/operations.graphql'), 'utf8')
  const sockets = []
  async function statementsWith(count) {
    while (sockets.length < count) {
      const socket = await openSocket(company)
      for (const id of ['Changes', 'Positions'])
        socket.send({ type: 'subscribe', id, payload: { query: operations, operationName: id } })
      sockets.push(socket)
    }
    await expect.poll(() => metric(server, 'fieldgraph_subscriptions')).toBe(2 * count)
    await company.ask('{ scheduleCursor }')
    return statementsOf(async () => {
      const [name, at] = [`${Math.random()}`, new Date().toISOString()]
      await company.store('Task', [{ externalId: '0', name }])
      await company.call('reportPositions', { positions: [{ resource: key('0'), geocode: km(1), at }] }, '__typename')
      const hasAll = ({ eventsOf }) =>
        eventsOf('Changes').at(-1)?.tasks[0].name === name && eventsOf('Positions').at(-1)?.[0].at === at
      await expect.poll(() => sockets.every(hasAll)).toBe(true)
    })
  }
  const [one, many] = [await statementsWith(1), await statementsWith(60)]
  expect(many.length, many.join('\n')).toBeLessThanOrEqual(one.length + 2)
  expect(await metric(server, 'fieldgraph_shared_feeds')).toBe(1)
  for (const { socket } of sockets) socket.terminate()
  await expect
    .poll(() =>
      Promise.all(['subscriptions', 'shared_feeds', 'sockets'].map((name) => metric(server, `fieldgraph_${name}`))),
    )
    .toEqual([0, 0, 0])
})
