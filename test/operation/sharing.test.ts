import { expect, inject, test } from 'vitest'
import { actingAs, newApp, newUser, signInAs } from '../support/oauth.ts'
import { shop } from '../support/sales.ts'
import { fleet, placed, task, van } from '../support/schedule.ts'
import { metric, openSocket } from '../support/sockets.ts'

const BOARD = 'subscription ($after: String) { scheduleChanged(after: $after) { tasks { name account { name } } } }'
const seen = ({ events }) => events.flatMap(({ tasks }) => tasks.map(({ name, account }) => `${name} ${account?.name}`))

test('boards that ask the same with other rights each get their own answer', async () => {
  const admin = await fleet([van('v'), van('w')], [], await shop())
  const app = await newApp(admin)
  const [first, second] = await Promise.all([1, 2].map(async () => signInAs(app, await newUser(admin, 'technician'))))
  await admin.store('Resource', [
    { externalId: 'v', user: { id: first.user.id } },
    { externalId: 'w', user: { id: second.user.id } },
  ])
  const stranger = await fleet([], [])
  const callers = [
    admin,
    await admin.narrowed('tasks:read'),
    await actingAs(admin, 'dispatcher', { territories: ['south'] }),
    first,
    second,
    stranger,
  ]
  const boards = await Promise.all(
    callers.map(async (caller) => caller.subscribe(BOARD, { after: await caller.ask('{ scheduleCursor }') })),
  )
  for (const [name, fields] of [
    ['v1', placed('v', '09:00')],
    ['w1', placed('w', '09:00')],
    ['far', { territory: 'south' }],
    ['v2', placed('v', '12:00')],
  ])
    await admin.store('Task', [task(name, { accountNumber: 'A', ...fields })])
  await stranger.store('Task', [task('own')])
  await expect
    .poll(() => boards.map((board) => [...new Set(seen(board))]))
    .toEqual([
      ['v1 Acme', 'w1 Acme', 'far Acme', 'v2 Acme'],
      ['v1 undefined', 'w1 undefined', 'far undefined', 'v2 undefined'],
      ['far Acme'],
      ['v1 Acme', 'v2 Acme'],
      ['w1 Acme'],
      ['own undefined'],
    ])
})

test('boards that join from any cursor while changes go on get each event once, and only what they asked for', async () => {
  const company = await fleet([], [])
  const socket = await openSocket(company)
  const names = Array.from({ length: 20 }, (_, index) => `t${index}`)
  const [cursors, starts] = [[], names.map((_, index) => (index % 2 ? index : (index * 7) % (index + 1)))]
  for (const [index, name] of names.entries()) {
    cursors.push(await company.ask('{ scheduleCursor }'))
    socket.subscribe(
      index,
      `subscription { change: scheduleChanged(after: "${cursors[starts[index]]}") { tasks { name } } }`,
    )
    await company.store('Task', [task(name)])
  }
  await expect
    .poll(() => names.map((_, index) => socket.eventsOf(index)))
    .toEqual(starts.map((start) => names.slice(start).map((name) => ({ tasks: [{ name }] }))))
})

test('a board that stops reading is cut off, delays no other, and resumes from its cursor', async () => {
  const company = await fleet([], [])
  const wide = Array.from({ length: 300 }, (_, index) => `r${index}: remarks`).join(' ')
  const query = `subscription ($after: String) { scheduleChanged(after: $after) { cursor tasks { name ${wide} } } }`
  const after = await company.ask('{ scheduleCursor }')
  const [slow, quick] = [await openSocket(company), await openSocket(company)]
  for (const { subscribe } of [slow, quick]) subscribe(1, query, { after })
  const namesOf = (socket) => socket.eventsOf(1).map(({ tasks }) => tasks[0].name)
  const cutOff = () => metric(inject('server'), 'fieldgraph_slow_sockets_total')
  const before = await cutOff()

  const names = Array.from({ length: 40 }, (_, index) => `t${index}`)
  await company.store('Task', [task(names[0])])
  await expect.poll(() => namesOf(slow)).toEqual(['t0'])
  slow.socket.pause()
  for (const name of names.slice(1)) await company.store('Task', [task(name, { remarks: 'x'.repeat(2000) })])
  await expect.poll(() => namesOf(quick)).toEqual(names)
  await expect.poll(cutOff, { interval: 500 }).toBeGreaterThan(before)
  slow.socket.resume()
  await slow.closed
  expect(namesOf(slow).length).toBeLessThan(names.length)

  const again = await openSocket(company)
  again.subscribe(1, query, { after: slow.eventsOf(1).at(-1).cursor })
  await expect.poll(() => [...namesOf(slow), ...namesOf(again)]).toEqual(names)
})
