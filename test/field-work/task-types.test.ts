import { expect, test } from 'vitest'
import { working } from '../support/field-work.ts'
import { line, shop } from '../support/sales.ts'
import { at, day, fleet, key, km, placed, task, van } from '../support/schedule.ts'

const T = key('T')

test('a count takes its lines from what the account has bought, and becomes one order', async () => {
  const sales = await shop()
  await sales.issued({ lines: [line('hour', 2)] })
  const company = working(await fleet([], [task('T', { taskType: 'stock-count', accountNumber: 'A' })], sales))
  await company.run('setTaskDetails', { input: { task: T, lines: [{ product: 'valve', quantity: '1' }] } })
  const propose = async () =>
    (await company.run('proposeTaskLines', { input: { task: T } }, 'task { lines { product quantity } }')).task.lines
  expect([await propose(), await propose()]).toEqual(
    Array(2).fill([
      { product: 'valve', quantity: '1' },
      { product: 'hour', quantity: null },
    ]),
  )
  expect(await company.refusal('orderFromTask', { input: { task: T } })).toEqual(['REQUIRED input.task'])
  for (const orderQuantity of ['3', '4']) {
    await company.run('setTaskDetails', {
      input: {
        task: T,
        lines: [
          { product: 'valve', quantity: '1', orderQuantity },
          { product: 'hour', orderQuantity: '0' },
        ],
      },
    })
    await company.run('orderFromTask', { input: { task: T } })
  }
  const { nodes } = await company.ask('{ documents(filter: { kind: ORDER }) { nodes { id totals { net } } } }')
  expect(nodes).toEqual([{ id: (await company.read('T', 'orderId')).orderId, totals: { net: '40.00' } }])
  await company.run('updateWorkSettings', { input: { requireOpenShift: true } })
  const worker = working(await company.narrowed('work:write documents:write'))
  expect(await worker.refusal('orderFromTask', { input: { task: T } })).toEqual(['NO_OPEN_SHIFT input.task'])
})

test("ready types and a company's own check the header and the lines", async () => {
  const company = working(await fleet([], [task('T', { taskType: 'competition' })], await shop()))
  expect(await company.ask('{ taskTypes { key } }')).toHaveLength(11)
  const set = (input) => company.refusal('setTaskDetails', { input: { task: T, ...input } })
  expect(await set({ header: { a: 1 }, lines: [{ product: 'pipe', values: { facings: -1 } }] })).toEqual([
    'UNKNOWN_FIELD input.header.a',
    'NOT_FOUND input.lines.0.product',
    'OUT_OF_RANGE input.lines.0.values.facings',
  ])
  const header = [
    { name: 'score', type: 'INTEGER', required: true },
    { name: 'by', type: 'STRING', defaultValue: 'us' },
  ]
  await company.store('TaskType', [{ externalId: 'audit', name: 'Audit', header }], { select: 'key' })
  await company.store('Task', [{ externalId: 'T', taskType: 'audit' }])
  expect(await set({ lines: [{ product: 'valve' }] })).toEqual(['INVALID_VALUE input.task'])
  expect(await company.refusal('upsertTasks', { tasks: [{ externalId: 'T', status: 'CL' }] })).toEqual([
    'HEADER_MISSING tasks.0.status',
  ])
  expect(await set({ header: { score: 5 } })).toEqual([])
  expect(await company.read('T', 'header missing { code } type { name }')).toEqual({
    header: { score: 5, by: 'us' },
    missing: [],
    type: { name: 'Audit' },
  })
})

test('appointments are made in bulk, one after the other and over the weekend', async () => {
  const company = working(await fleet([van('Ada')], [], await shop()))
  await company.store(
    'Site',
    ['a', 'b', 'c'].map((name) => ({ externalId: name, name, account: key('A'), geocode: km(5) })),
  )
  await company.store('TaskType', [{ externalId: 'appointment', duration: 60, preparation: 15 }], { select: 'key' })
  const input = {
    sites: ['c', 'a', 'b'].map(key),
    territory: 'north',
    resource: key('Ada'),
    date: day(4),
    from: '10:00',
    to: '12:30',
  }
  const create = async () =>
    (await company.run('createAppointments', { input, idempotencyKey: 'k' }, 'tasks { id name fixed accountNumber }'))
      .tasks
  const tasks = await create()
  expect(tasks.map(({ name, fixed, accountNumber }) => [name, fixed, accountNumber])).toEqual([
    ['c', at('10:00', 4), 'A'],
    ['a', at('11:15', 4), 'A'],
    ['b', at('10:00', 7), 'A'],
  ])
  expect(await create()).toEqual(tasks)
  await expect.poll(async () => (await company.trips()).flatMap(({ stops }) => stops).length).toBe(3)
  expect(await company.refusal('createAppointments', { input: { ...input, sites: [key('x')] } })).toEqual([
    'NOT_FOUND input.sites.0',
  ])
})

test('tasks lock once they are completed, or some days old', async () => {
  const old = new Date(Date.now() - 3 * 86_400_000).toISOString()
  const tasks = [
    task('done', { status: 'CL' }),
    task('old', { status: 'ST', actualDateTime: old }),
    task('new', placed('Ada', '09:00')),
  ]
  const company = working(await fleet([van('Ada')], tasks))
  const locks = async () =>
    (await company.ask('{ tasks { nodes { lockedBecause } } }')).nodes.map(({ lockedBecause }) => lockedBecause)
  await company.run('updateWorkSettings', { input: { lockAfterDays: 4 } })
  expect(await locks()).toEqual([null, null, null])
  await company.run('updateWorkSettings', { input: { lockWhenCompleted: true, lockAfterDays: 2 } })
  expect(await locks()).toEqual(['COMPLETED', 'TOO_OLD', null])
  expect(await company.refusal('upsertTasks', { tasks })).toEqual([])
  const changes = [
    { externalId: 'done', remarks: 'x' },
    { externalId: 'old', itemsPlanned: [{ content: 'x' }] },
    { externalId: 'new', remarks: 'x' },
  ]
  expect(await company.refusal('upsertTasks', { tasks: changes })).toEqual(['LOCKED tasks.0', 'LOCKED tasks.1'])
  expect(await company.refusal('deleteTasks', { tasks: [key('done')] })).toEqual(['LOCKED tasks.0'])
})

test('a resource has one open shift at a time', async () => {
  const company = working(await fleet([van('Ada')]))
  const shift = (name, time) => company.refusal(name, { input: { resource: key('Ada'), at: at(time) } })
  expect(
    [
      await shift('closeShift', '08:00'),
      await shift('openShift', '08:00'),
      await shift('openShift', '09:00'),
      await shift('closeShift', '07:00'),
    ].flat(),
  ).toEqual(['NO_OPEN_SHIFT input.resource', 'SHIFT_IS_OPEN input.resource', 'INVALID_RANGE input.at'])
})
