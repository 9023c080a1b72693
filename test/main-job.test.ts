import { expect, test } from 'vitest'
import { adminOf } from './support/client.ts'
import { ownServer } from './support/own-server.ts'
import { line, shop } from './support/sales.ts'
import { at, fleet, km, task, van } from './support/schedule.ts'

test('upload tasks, plan them, watch the board, and invoice the customer', async () => {
  const server = await ownServer()
  const admin = await adminOf(server)
  const sales = await shop({ name: 'Müller & Söhne' }, admin)
  await admin.store('User', [{ externalId: 'u1', name: 'Driver' }])
  const company = await fleet(
    [van('v1', { user: { externalId: 'u1' } })],
    [task('far', { geocode: km(30), accountNumber: 'A' }), task('near', { accountNumber: 'A', latest: at('09:00') })],
    admin,
  )
  const board = company.subscribe(
    `subscription ($after: String) { scheduleChanged(after: $after) { tasks { name scheduled account { name } scheduledFor { user { name } } } } }`,
    { after: await company.ask('{ scheduleCursor }') },
  )

  expect(await company.plan()).toEqual({})
  const joined = { account: { name: 'Müller & Söhne' }, scheduledFor: { user: { name: 'Driver' } } }
  await expect
    .poll(() => board.events)
    .toEqual([
      {
        tasks: [
          { name: 'near', scheduled: at('08:10'), ...joined },
          { name: 'far', scheduled: at('09:30'), ...joined },
        ],
      },
    ])
  expect(await company.trips()).toMatchObject([{ distanceKm: 60, start: at('08:00'), end: at('11:00') }])

  expect((await sales.book({ lines: [line('hour', 2)] })).document).toMatchObject({
    number: 'INV-000001',
    totals: { gross: '238.00' },
  })
  expect(await admin.ask('{ account(ref: { externalId: "A" }) { balance tasks { totalCount } } }')).toEqual({
    balance: '238.00',
    tasks: { totalCount: 2 },
  })
  for (const page of ['graphql/explorer.js', 'board/board.js'])
    expect((await fetch(`${server.url}/${page}`)).status).toBe(200)
  expect(await server.stop()).toMatchObject({ code: 0, stderr: '' })
})
