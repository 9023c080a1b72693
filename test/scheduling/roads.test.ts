import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { at, fleet, task, van } from '../support/schedule.ts'
import { osrm } from '../support/stand-ins.ts'

const east = (longitude, latitude = 0) => ({ geocode: { latitude, longitude } })

async function onRoads(tasks, vans = [van('v')]) {
  const service = await osrm()
  const company = await fleet(vans, tasks)
  await company.settings({ routingUrl: `${service.url}/`, routingProfile: 'van' })
  const lastRun = async () =>
    (await company.ask('{ planRuns(first: 1) { nodes { travelSource travelNote } } }')).nodes[0]
  return { company, service, lastRun }
}

test('runs, planning by hand and slots drive the roads, each way at its own speed, and ask only once', async () => {
  const { company, service, lastRun } = await onRoads([task('t', east(0.3))])
  await company.plan()
  // 30 km take an hour there, and half an hour back.
  expect(await company.trips()).toMatchObject([{ distanceKm: 60, stops: [{ start: at('09:00') }], end: at('10:30') }])
  expect(await lastRun()).toEqual({ travelSource: 'ROADS', travelNote: null })
  await company.plan()
  expect(service.requests).toEqual([{ profile: 'van', sources: 2, destinations: 2 }])

  await company.store('Task', [task('u', east(0.4))])
  expect(faults(await company.schedule('u', 'v', at('10:19')))).toEqual(['NOT_ENOUGH_TRAVEL_TIME input.start'])
  const [{ start }] = await company.ask(
    '{ appointmentSlots(task: { externalId: "u" }, windowMinutes: 1440) { start } }',
  )
  expect([at('10:20'), at('09:20')]).toContain(start)
})

test('a large run asks for at most 100 by 100 at a time', async () => {
  const { company, service, lastRun } = await onRoads(
    Array.from({ length: 230 }, (_, index) =>
      task(`t${index}`, { ...east((index + 1) / 10_000), estimatedDuration: 1 }),
    ),
  )
  expect(await company.plan()).toEqual({})
  expect(service.requests).toHaveLength(9)
  expect(await lastRun()).toMatchObject({ travelSource: 'ROADS' })
})

test('a task with no route is not planned, and a point that fails a request costs only its own legs', async () => {
  const { company, lastRun } = await onRoads(
    [
      task('t', east(0.3)),
      task('island', east(0, 11)),
      task('off road', { ...east(0.05, -10.01), territory: 'south' }),
    ],
    [van('v'), van('south', { territories: ['south'], start: { latitude: -9.99, longitude: 0 } })],
  )
  expect(await company.plan()).toEqual({ island: 'NO_ROUTE' })
  expect(await company.board()).toEqual(['south: off road@08:05', 'v: t@09:00'])
  expect(await lastRun()).toEqual({
    travelSource: 'MIXED',
    travelNote: expect.stringMatching('no road near 1 of the places'),
  })
  expect(faults(await company.schedule('island', 'v', at('13:00')))).toEqual(['NO_ROUTE input.start'])
})

test('when the service is down, a run says that it used estimates', async () => {
  const { company, service, lastRun } = await onRoads([task('t', east(0.3))])
  service.isDown = true
  await company.plan()
  expect(await company.board()).toEqual(['v: t@08:33'])
  expect(await lastRun()).toEqual({ travelSource: 'ESTIMATES', travelNote: expect.stringMatching('status 502') })
})
