import { expect, inject, test, vi } from 'vitest'
import { ERRORS } from '../support/client.ts'
import { blockedBy, connect } from '../support/database.ts'
import { copyFor, LISTS } from '../support/devices.ts'
import { actingAs, SOON } from '../support/oauth.ts'
import { runCommand } from '../support/product.ts'
import { line, shop } from '../support/sales.ts'
import { at, fleet, key, placed, task, van } from '../support/schedule.ts'

const names = (copy) => copy.all('tasks').map(({ name }) => name)
const sent = (pages, list) => pages.flatMap((page) => page[list])

test('an old task that is reassigned arrives at one device and leaves the other, and nothing else is told', async () => {
  const company = await fleet(
    [van('a'), van('b')],
    [task('old', placed('a', '09:00')), task('kept', placed('a', '12:00')), task('other')],
  )
  const [first, second] = [await actingAs(company, 'technician'), await actingAs(company, 'technician')]
  await company.store('Resource', [
    { externalId: 'a', user: { id: first.user.id } },
    { externalId: 'b', user: { id: second.user.id } },
  ])
  const [ofA, ofB] = [copyFor(first), copyFor(second)]
  const both = async () => [await ofA.pull('scheduling', 1), await ofB.pull('scheduling', 1)]
  await both()
  expect([names(ofA), names(ofB)]).toEqual([['old', 'kept'], []])

  await company.store('Task', [
    { externalId: 'old', ...placed('b', '09:00') },
    { externalId: 'other', remarks: 'x' },
  ])
  await company.call('addTaskAttachment', { input: { task: key('kept'), type: 'NOTE', content: 'Dog' } }, ERRORS)
  const [pagesA, pagesB] = await both()
  expect([names(ofA), names(ofB), sent(pagesA, 'removed').length, sent(pagesB, 'removed')]).toEqual([
    ['kept'],
    ['old'],
    1,
    [],
  ])
  expect(ofA.all('tasks')[0].attachments).toEqual([{ content: 'Dog' }])

  // The van changes hands, and no task changes at all.
  await company.store('Absence', [{ resource: key('a'), from: at('08:00', 3), to: at('09:00', 3) }])
  await company.store('Resource', [{ externalId: 'a', user: { id: second.user.id } }])
  await company.call('deleteTasks', { tasks: [key('old')] }, ERRORS)
  await both()
  expect([names(ofA), names(ofB), ofA.all('resources'), ofB.all('absences').length]).toEqual([[], ['kept'], [], 1])
  expect((await both()).flat().flatMap((page) => [...page.tasks, ...page.removed])).toEqual([])
})

test('an account takes its sites, prices, documents and open items to its new salesperson', async () => {
  const company = await shop()
  const [first, second] = [await actingAs(company, 'salesperson'), await actingAs(company, 'salesperson')]
  const give = ({ user }) => company.store('Account', [{ externalId: 'A', salesperson: { id: user.id } }])
  await give(first)
  await company.store('Site', [{ account: key('A'), name: 'Shop' }])
  await company.store('PriceList', [{ externalId: 'own', name: 'Own', account: key('A') }, { name: 'All' }])
  await company.must('setPrices', { list: key('own'), prices: [{ item: key('valve'), price: '9' }] })
  await company.issued({ lines: [line('hour', 1)] })
  const order = await company.issued({ kind: 'ORDER', lines: [line('hour', 3)] })
  const copies = [copyFor(first), copyFor(second)]
  const sizes = () =>
    Promise.all(
      copies.map(
        async (copy) => (
          await copy.pull('sales', 3),
          ['accounts', 'sites', 'priceLists', 'prices', 'documents', 'openItems', 'items']
            .map((list) => copy.all(list).length)
            .join(' ')
        ),
      ),
    )
  expect(await sizes()).toEqual(['1 1 2 1 2 1 2', '0 0 1 0 0 0 2'])
  await give(second)
  expect(await sizes()).toEqual(['0 0 1 0 0 0 2', '1 1 2 1 2 1 2'])

  await company.pay('119')
  await company.convert(order, 'DELIVERY_NOTE')
  await company.receive([line('valve', 4)])
  expect(await sizes()).toEqual(['0 0 1 0 0 0 2', '1 1 2 1 3 0 2'])
  const [, copy] = copies
  expect([copy.all('accounts')[0].balance, copy.all('documents')[1].lines, copy.all('items')[1].stock]).toEqual([
    '0.00',
    [{ remainingQuantity: '0' }],
    '4',
  ])
})

test('a change that began first and commits last is not skipped', async () => {
  const company = await fleet([], [task('t')])
  const [copy, database] = [copyFor(company), await connect()]
  await copy.pull('scheduling')
  await database.query('BEGIN')
  await database.query('SELECT FROM scheduling.task WHERE company_id = $1 FOR UPDATE', [company.companyId])
  const slow = company.store('Task', [{ externalId: 't', name: 'late' }])
  await vi.waitUntil(async () => (await blockedBy(database)) > 0, 20_000)
  await company.store('ProcessFlow', [{ externalId: 'quick', name: 'Quick' }])
  const before = copy.cursors.scheduling
  await copy.pull('scheduling')
  expect([copy.cursors.scheduling === before, names(copy)]).toEqual([false, ['t']])
  await database.query('COMMIT')
  await slow
  await copy.pull('scheduling')
  expect(names(copy)).toEqual(['late'])
})

test('a cursor from before the retention, or of other rights, is told to start again', async () => {
  const company = await fleet([], [task('gone'), task('south', { territory: 'south' })])
  const dispatcher = await actingAs(company, 'dispatcher', { externalId: 'd', territories: ['north'] })
  const [stale, fresh] = [1, 2].map(() => copyFor(dispatcher, { scheduling: { tasks: LISTS.scheduling.tasks } }))
  await stale.pull('scheduling')
  const board = await company.ask('{ scheduleCursor }')
  await company.call('deleteTasks', { tasks: [key('gone')] }, ERRORS)
  await company.store('Task', [task('new')], { idempotencyKey: 'k' })
  await fresh.pull('scheduling')

  const database = await connect()
  await database.query("UPDATE platform.change SET at = at - interval '91 days' WHERE company_id = $1", [
    company.companyId,
  ])
  await database.query(
    "UPDATE platform.idempotency_key SET created_at = now() - interval '91 days' WHERE company_id = $1",
    [company.companyId],
  )
  // Backdating has rewritten the entry that this cursor rests on, as a restore would.
  expect((await fresh.pull('scheduling'))[0].startAgain).toBe('CURSOR_EXPIRED')
  expect(
    JSON.parse((await runCommand(['prune', '--data', inject('server').data])).stdout).changesDropped,
  ).toBeGreaterThan(3)
  expect([
    (await stale.pull('scheduling'))[0].startAgain,
    (await fresh.pull('scheduling'))[0].startAgain,
    names(stale),
  ]).toEqual(['CURSOR_EXPIRED', null, ['new']])
  const feed = company.subscribe('subscription ($board: String) { scheduleChanged(after: $board) { cursor } }', {
    board,
  })
  await expect.poll(() => feed.errors).toMatchObject([{ message: expect.stringContaining('Start again') }])
  await company.store('Task', [{ externalId: 'new', remarks: 'The key is free again.' }], { idempotencyKey: 'k' })

  await company.store('User', [{ externalId: 'd', territories: ['south'] }])
  await expect.poll(async () => (await stale.pull('scheduling'))[0].startAgain, SOON).toBe('RIGHTS_CHANGED')
  expect(names(stale)).toEqual(['south'])
  await expect(dispatcher.call('salesChanges', { after: stale.cursors.scheduling }, 'cursor')).rejects.toThrow(
    'not a cursor',
  )
})
