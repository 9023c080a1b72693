import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { actingAs, SOON } from '../support/oauth.ts'
import { freeLine, key, shop } from '../support/sales.ts'
import { at, day, dispatching, fleet, task, van } from '../support/schedule.ts'

/** Two vans in the north and one in the south, each with a task, and one more task in each territory. */
async function setUp() {
  const south = { territory: 'south' }
  const tasks = [task('mine'), task('theirs'), task('far', south), task('open'), task('far-open', south)].map(
    (each) => ({ ...each, accountNumber: 'A' }),
  )
  const admin = await fleet([van('own'), van('other'), van('distant', { territories: ['south'] })], tasks, await shop())
  for (const [name, resource] of [
    ['mine', 'own'],
    ['theirs', 'other'],
    ['far', 'distant'],
  ])
    await admin.schedule(name, resource, at('09:00'))
  return admin
}

async function sight(api) {
  const list = '{ totalCount nodes { name } }'
  const { data } = await api.send(`{
    tasks(sort: NAME) ${list} resources(sort: NAME) ${list}
    trips(from: "${day()}", to: "${day()}") { totalCount nodes { stops { task { name } } } }
    account(ref: { externalId: "A" }) { tasks { totalCount } }
    far: task(ref: { externalId: "far" }) { name }
  }`)
  const names = ({ totalCount, nodes }) => `${totalCount}: ${nodes.map(({ name }) => name).join(' ')}`
  const stops = data.trips.nodes.flatMap((trip) => trip.stops.map((stop) => stop.task.name)).sort()
  return {
    tasks: names(data.tasks),
    resources: data.resources && names(data.resources),
    trips: `${data.trips.totalCount}: ${stops.join(' ')}`,
    viaAccount: data.account?.tasks.totalCount,
    far: data.far,
  }
}

test('a technician sees their own tasks, in lists, counts, relations and subscriptions', async () => {
  const admin = await setUp()
  const technician = await actingAs(admin, 'technician')
  await admin.store('Resource', [{ externalId: 'own', user: { id: technician.user.id } }])
  expect(await sight(technician)).toEqual({
    tasks: '1: mine',
    resources: '1: own',
    trips: '1: mine',
    viaAccount: 1,
    far: null,
  })

  const feed = technician.subscribe(
    `subscription { scheduleChanged(after: "${await technician.ask('{ scheduleCursor }')}") { tasks { name } removedTaskIds } }`,
  )
  await admin.store('Task', [{ externalId: 'theirs', name: 'Not for you' }])
  await admin.schedule('open', 'own', at('13:00'))
  await admin.schedule('mine', 'other', at('13:00'))
  await admin.store('Task', [{ externalId: 'mine', name: 'No longer yours' }])
  await admin.store('Task', [{ externalId: 'open', name: 'last' }])
  await expect.poll(() => feed.events.at(-1)?.tasks[0]?.name).toBe('last')
  expect(JSON.stringify(feed.events)).not.toMatch(/Not for you|No longer yours|theirs/)
  expect(feed.events.flatMap(({ removedTaskIds }) => removedTaskIds)).toHaveLength(1)
})

test('a dispatcher sees, changes and plans their territories alone', async () => {
  const admin = await setUp()
  const dispatcher = dispatching(await actingAs(admin, 'dispatcher', { territories: ['north'] }))
  expect(await sight(dispatcher)).toEqual({
    tasks: '3: mine open theirs',
    resources: '2: other own',
    trips: '2: mine theirs',
    viaAccount: 3,
    far: null,
  })
  expect(
    faults(
      await dispatcher.upsert('Task', [
        task('far'),
        task('new', { territory: 'south' }),
        { externalId: 'open', territory: 'south' },
      ]),
    ),
  ).toEqual([
    'EXTERNAL_ID_TAKEN tasks.0.externalId',
    'OUT_OF_REACH tasks.1.territory',
    'OUT_OF_REACH tasks.2.territory',
  ])
  expect(faults(await dispatcher.upsert('Resource', [van('new', { territories: ['south'] })]))).toEqual([
    'OUT_OF_REACH resources.0.territories',
  ])
  expect(faults(await dispatcher.schedule('open', 'distant', at('13:00')))).toEqual(['NOT_FOUND input.resource'])
  expect(faults(await dispatcher.requestPlan({ territory: 'south' }))).toEqual(['OUT_OF_REACH input.territory'])
  await dispatcher.plan()
  const board = (await admin.board()).join(' ')
  expect([board.includes(' open@'), board.includes('far-open')]).toEqual([true, false])
  await admin.plan()
  expect(await dispatcher.ask('{ planRuns { totalCount } }')).toEqual({ totalCount: 1 })

  const feed = dispatcher.subscribe(
    `subscription { scheduleChanged(after: "${await dispatcher.ask('{ scheduleCursor }')}") { tasks { name } } }`,
  )
  await admin.store('Task', [
    { externalId: 'far', name: 'Hidden' },
    { externalId: 'open', name: 'Shown' },
  ])
  await expect.poll(() => feed.events).toEqual([{ tasks: [{ name: 'Shown' }] }])
  await admin.store('User', [{ id: dispatcher.user.id, territories: ['south'] }])
  await expect.poll(() => feed.errors[0]?.code, SOON).toBe(4403)
  expect((await sight(dispatcher)).tasks).toBe('2: far-open Hidden')
})

test('a trip across territories shows a partner only their stops, and the others still block time', async () => {
  const admin = await fleet(
    [van('both', { territories: ['north', 'south'] })],
    [task('near'), task('next'), task('far', { territory: 'south' })],
  )
  await admin.schedule('near', 'both', at('09:00'))
  await admin.schedule('far', 'both', at('11:00'))
  expect(await sight(await actingAs(admin, 'partner', { territories: ['north'] }))).toMatchObject({
    tasks: '2: near next',
    trips: '1: near',
  })
  const dispatcher = dispatching(await actingAs(admin, 'dispatcher', { territories: ['north'] }))
  const clash = await dispatcher.schedule('next', 'both', at('11:00'))
  expect([clash.userErrors.length > 0, JSON.stringify(clash).includes('far')]).toEqual([true, false])
  await dispatcher.plan()
  expect((await admin.board())[0]).toContain('far@11:00')
})

test('a salesperson sees their accounts, with their documents and reports', async () => {
  const admin = await shop()
  const seller = await actingAs(admin, 'salesperson')
  const foreign = (await admin.book({ lines: [freeLine('10')] })).document
  await seller.store('Account', [{ externalId: 'B', name: 'Own' }])
  await admin.book({ account: key('B'), lines: [freeLine('5')] })
  const { data } = await seller.send(`{
    accounts { totalCount nodes { name balance } } documents { totalCount }
    document(ref: { id: "${foreign.id}" }) { id }
    own: accountLedger(account: { externalId: "B" }) { closingBalance } foreign: accountLedger(account: { externalId: "A" }) { closingBalance }
  }`)
  expect(data).toEqual({
    accounts: { totalCount: 1, nodes: [{ name: 'Own', balance: '5.00' }] },
    documents: { totalCount: 1 },
    document: null,
    own: { closingBalance: '5.00' },
    foreign: null,
  })
  const save = (account) =>
    seller.ask(`mutation ($input: DocumentInput!) { saveDocument(input: $input) { document { id } ${ERRORS} } }`, {
      input: { account: key(account), lines: [freeLine('1')] },
    })
  expect(faults(await save('A'))).toEqual(['NOT_FOUND input.account'])
  const issued = await seller.change(
    `mutation { issueDocument(document: { id: "${(await save('B')).document.id}" }) { document { number } ${ERRORS} } }`,
  )
  expect(issued.document.number).toMatch(/3$/)
  expect(faults(await seller.upsert('Account', [{ externalId: 'B', salesperson: null }]))).toEqual([
    'OUT_OF_REACH accounts.0.salesperson',
  ])
  expect(
    await admin.store('Account', [{ externalId: 'A', salesperson: { id: seller.user.id } }], {
      select: 'salesperson { id }',
    }),
  ).toEqual([{ salesperson: { id: seller.user.id } }])
  expect(await seller.ask('{ accounts { totalCount } }')).toEqual({ totalCount: 2 })
  expect(await (await actingAs(admin, 'back-office')).ask('{ documents { totalCount } }')).toEqual({ totalCount: 3 })
})
