import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { at, fleet, km, task, van, WEEK } from '../support/schedule.ts'

test('a task is put between two stops, and moved away again, while the others keep their times', async () => {
  const company = await fleet([van('v'), van('w')], [task('a'), task('b', { geocode: km(25) }), task('c')])
  await company.schedule('a', 'v', at('09:00'))
  await company.schedule('c', 'v', at('13:00'))
  expect((await company.schedule('b', 'v', at('10:15'), 1)).task).toEqual({
    version: 2,
    scheduled: at('10:15'),
    positionInTrip: 2,
  })
  expect(await company.trips()).toMatchObject([{ distanceKm: 50, start: at('08:50'), end: at('14:10') }])

  await company.schedule('b', 'w', at('09:00'))
  expect(await company.board()).toEqual(['v: a@09:00 c@13:00', 'w: b@09:00'])
  expect((await company.trips())[0]).toMatchObject({ distanceKm: 20, stops: [{}, { task: { positionInTrip: 2 } }] })
  await company.schedule('b', 'v', at('15:00'))
  expect(await company.board()).toEqual(['v: a@09:00 c@13:00 b@15:00'])
})

test.each([
  [{ territory: 'south', skill: 'gas' }, '13:00', ['WRONG_TERRITORY input.resource', 'MISSING_SKILL input.resource']],
  [{ weight: 6 }, '13:00', ['OVERWEIGHT input.resource']],
  [{ latest: at('12:00') }, '13:00', ['OUTSIDE_TIME_WINDOW input.start']],
  [{ geocode: null, status: 'CL' }, '13:00', ['TASK_CLOSED input.task', 'NO_LOCATION input.task']],
  [{}, '10:30', ['RESOURCE_BUSY input.start']],
  [{}, '09:30', ['RESOURCE_BUSY input.start']],
  [{}, '08:05', ['OUTSIDE_WORKING_HOURS input.start']],
  [{ geocode: km(30) }, '11:19', ['NOT_ENOUGH_TRAVEL_TIME input.start']],
  [{ geocode: km(30) }, '08:41', ['NOT_ENOUGH_TRAVEL_TIME input.start']],
  [{}, '15:51', ['OUTSIDE_WORKING_HOURS input.start']],
  [{ latest: at('23:00') }, '20:00', ['OUTSIDE_WORKING_HOURS input.start']],
])('a task with %o is refused at %s', async (fields, time, expected) => {
  const company = await fleet([van('v', { maxWeight: 10 })], [task('first', { weight: 5 }), task('t', fields)])
  await company.schedule('first', 'v', at('10:00'))
  expect(faults(await company.schedule('t', 'v', at(time)))).toEqual(expected)
  expect(await company.board()).toEqual(['v: first@10:00'])
})

test('a stale version and unknown references are refused', async () => {
  const company = await fleet([van('v')], [task('t')])
  expect(faults(await company.schedule('t', 'v', at('09:00'), 7))).toEqual(['VERSION_CONFLICT input.version'])
  expect(faults(await company.schedule('x', 'y', at('09:00')))).toEqual([
    'NOT_FOUND input.task',
    'NOT_FOUND input.resource',
  ])
})

test('dispatchers never double-book a resource, and neither can SQL', async () => {
  const keys = ['a', 'b', 'c', 'd']
  const company = await fleet(
    [van('v')],
    [...keys, 'later'].map((key) => task(key)),
  )
  const results = await Promise.all(keys.map((key) => company.schedule(key, 'v', at('09:00'))))
  expect(results.flatMap(faults)).toEqual(Array(3).fill('RESOURCE_BUSY input.start'))
  await company.schedule('later', 'v', at('12:00'))
  const overlap = `UPDATE scheduling.task SET scheduled = '${at('09:30')}' WHERE company_id = '${company.companyId}' AND name = 'later'`
  await expect((await connect()).query(overlap)).rejects.toThrow('task_no_double_booking')
})

async function plannedDay() {
  const company = await fleet(
    [van('v', { skills: ['gas'] })],
    [task('a', { skill: 'gas' }), task('b', { latest: at('11:00') }), task('c')],
  )
  for (const [key, time] of Object.entries({ a: '09:00', b: '10:00', c: '14:00' }))
    await company.schedule(key, 'v', at(time))
  return company
}

test.each([
  [{ name: 'Renamed' }, 'v: a@09:00 b@10:00 c@14:00'],
  [{ estimatedDuration: 30 }, 'v: a@09:00 b@10:00 c@14:00'],
  [{ estimatedDuration: 90 }, 'v: a@09:00 b@10:30 c@14:00'],
  [{ geocode: km(30) }, 'v: a@09:00 b@10:20 c@14:00'],
  [{ latest: at('08:30') }, 'v: a@08:30 b@10:00 c@14:00'],
  [{ estimatedDuration: 150 }, 'v: b@10:00 c@14:00'],
  [{ territory: 'south' }, 'v: b@10:00 c@14:00'],
  [{ geocode: null }, 'v: b@10:00 c@14:00'],
])('changing a planned task to %o keeps its trip feasible', async (fields, expected) => {
  const company = await plannedDay()
  expect(await company.store('Task', [{ externalId: 'a', ...fields }])).toMatchObject([{ version: 3 }])
  expect(await company.board()).toEqual([expected])
})

test.each([
  [{ skills: [] }, ['v: b@10:00 c@14:00']],
  [{ workPatterns: [{ weekdays: WEEK, from: '09:30', to: '12:30' }] }, ['v: a@09:40 b@10:40']],
  [{ start: km(-70) }, ['v: a@09:20 b@10:20 c@14:00']],
  [{ workPatterns: null, start: null }, []],
])('changing a resource to %o frees the stops that no longer fit', async (fields, expected) => {
  const company = await plannedDay()
  await company.store('Resource', [{ externalId: 'v', ...fields }])
  expect(await company.board()).toEqual(expected)
})

test('deleting is all or nothing, and takes an emptied trip along', async () => {
  const company = await plannedDay()
  const remove = (...keys) =>
    company.ask(`mutation ($tasks: [Ref!]!) { deleteTasks(tasks: $tasks) { ${ERRORS} } }`, {
      tasks: keys.map((externalId) => ({ externalId })),
    })
  expect(faults(await remove('a', 'x'))).toEqual(['NOT_FOUND tasks.1'])
  await remove('b')
  expect(await company.board()).toEqual(['v: a@09:00 c@14:00'])
  await remove('a', 'c')
  expect(await company.board()).toEqual([])
})
