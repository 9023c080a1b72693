import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { at, day, exactly, fleet, hours, km, task, van } from '../support/schedule.ts'

test('each task goes to a resource of its territory that has its skill and can carry it', async () => {
  const company = await fleet(
    [
      van('gas', { skills: ['gas'], maxWeight: 1 }),
      van('truck', { maxWeight: 500 }),
      van('south', { territories: ['south'], skills: ['gas'] }),
    ],
    [
      task('boiler', { skill: 'gas && !trainee', ...exactly('09:00') }),
      task('tank', { weight: 300, ...exactly('11:00') }),
      task('remote', { territory: 'south', skill: '*', ...exactly('13:00') }),
    ],
  )
  expect(await company.plan()).toEqual({})
  expect(await company.board()).toEqual(['gas: boiler@09:00', 'south: remote@13:00', 'truck: tank@11:00'])
})

test('each task that is left out has its reason', async () => {
  const company = await fleet(
    [van('v', { maxWeight: 10 })],
    [
      task('kept', { weight: 8, ...exactly('10:00') }),
      task('nowhere', { geocode: null }),
      task('abroad', { territory: 'south' }),
      task('special', { skill: 'gas', weight: 11 }),
      task('evening', exactly('20:00')),
      task('too far', { geocode: km(100), ...exactly('08:30') }),
      task('too long', { estimatedDuration: 530 }),
      task('overdue', { earliest: '2020-01-01T08:00:00Z', latest: '2020-01-01T09:00:00Z' }),
      task('clash', exactly('10:30')),
      task('no room', { weight: 3 }),
      task('next week', exactly('10:00', 7)),
      task('closed', { status: 'CL' }),
    ],
  )
  await company.schedule('kept', 'v', at('10:00'))
  expect(await company.plan()).toEqual({
    nowhere: 'NO_LOCATION',
    abroad: 'WRONG_TERRITORY',
    special: 'MISSING_SKILL OVERWEIGHT',
    evening: 'OUTSIDE_WORKING_HOURS',
    'too far': 'OUTSIDE_TIME_WINDOW',
    'too long': 'OUTSIDE_WORKING_HOURS',
    overdue: 'OUTSIDE_TIME_WINDOW',
    clash: 'RESOURCE_BUSY',
    'no room': 'OVERWEIGHT',
  })
  expect(await company.board()).toEqual(['v: kept@10:00'])
})

test('weights add up exactly', async () => {
  const company = await fleet([van('v', { maxWeight: 0.3 })], [task('a', { weight: 0.1 }), task('b', { weight: 0.2 })])
  expect(await company.plan()).toEqual({})
})

test('a night shift is one trip, dated by its start', async () => {
  const company = await fleet(
    [van('v', hours('22:00', '06:00'))],
    [task('a', exactly('23:00')), task('b', exactly('03:00', 1))],
  )
  await company.plan()
  expect(await company.trips()).toMatchObject([{ date: day(), start: at('22:50'), end: at('04:10', 1) }])
})

test('work patterns are wall-clock times on their weekdays', async () => {
  const year = new Date().getUTCFullYear() + 1
  const tasks = ['01', '07'].map((month) =>
    task(month, { earliest: `${year}-${month}-15T00:00:00Z`, latest: `${year}-${month}-28T00:00:00Z` }),
  )
  const company = await fleet(
    [van('v', { timeZone: 'Europe/Paris', ...hours('08:00', '17:00', { weekdays: ['THURSDAY'] }) })],
    tasks,
  )
  for (const month of ['01', '07']) await company.plan({ from: `${year}-${month}-15`, to: `${year}-${month}-21` })
  const trips = await company.trips(`${year}-01-01`, `${year}-12-31`)
  expect(trips.map(({ start }) => [new Date(start).getUTCDay(), start.slice(11, 16)])).toEqual([
    [4, '07:00'],
    [4, '06:00'],
  ])
})

test('at equal cost, work stays on the first day', async () => {
  const company = await fleet(
    [van('v')],
    ['a', 'b', 'c'].map((key) => task(key, { latest: at('16:00', 4) })),
  )
  await company.plan({ to: day(4) })
  expect(await company.trips()).toMatchObject([{ date: day() }])
})

test("a trip ends at the resource's end, and follows the speed and the detour factor", async () => {
  const company = await fleet([van('v', { end: km(40) })], [task('t')])
  await company.settings({ speedKmh: 30, detourFactor: 1.5 })
  await company.plan()
  // 15 km there take 30 minutes, and 45 km onward take 90.
  expect(await company.trips()).toMatchObject([{ distanceKm: 60, stops: [{ start: at('08:30') }], end: at('11:00') }])
})

// One van drives 60 km and is out for 7 h 30. Two drive 40 km together and are out for 2 h 40.
test.each([
  [{ costPerKm: 1 }, 2],
  [{ costPerKm: 1, costPerTrip: 30 }, 1],
  [{ costPerKm: 2, costPerTrip: 30 }, 2],
  [{ costPerKm: 1, costPerTrip: 30, costPerHour: 10 }, 2],
])('the weights %o give %i trips', async (weights, trips) => {
  const company = await fleet(
    [van('west'), van('east', { start: km(40) })],
    [task('a', exactly('09:00')), task('b', { geocode: km(30), ...exactly('15:00') })],
  )
  await company.settings({ costPerHour: 0, costPerTrip: 0, ...weights })
  await company.plan()
  expect(await company.trips()).toHaveLength(trips)
})

test('a task starts late only where it and the company allow that', async () => {
  const early = { earliest: at('06:00'), latest: at('07:00') }
  const company = await fleet(
    [van('v')],
    [task('lenient', early), task('strict', { ...early, acceptBeyondLatest: false })],
  )
  expect(Object.keys(await company.plan()).sort()).toEqual(['lenient', 'strict'])
  await company.settings({ acceptBeyondLatestDays: 1 })
  expect(await company.plan()).toEqual({ strict: 'OUTSIDE_WORKING_HOURS' })
  expect(await company.board()).toEqual(['v: lenient@08:10'])
})

test.each([
  [1000, 2],
  [0, 1],
])('a lateness cost of %i gives %i trips', async (costPerLateDay, trips) => {
  const company = await fleet([van('v')], [task('today'), task('tomorrow', exactly('10:00', 1))])
  await company.settings({ acceptBeyondLatestDays: 1, costPerLateDay })
  await company.plan({ to: day(1) })
  expect(await company.trips()).toHaveLength(trips)
})

test('a run that cannot be made is refused, and a repeat is the same run', async () => {
  const company = await fleet([van('v')])
  const refusal = async (input) => faults(await company.requestPlan(input))
  expect(await refusal({ to: day(-1) })).toEqual(['INVALID_RANGE input.to'])
  expect(await refusal({ to: day(92) })).toEqual(['OUT_OF_RANGE input.to'])
  expect(await refusal({ seconds: -1 })).toEqual(['OUT_OF_RANGE input.seconds'])
  expect(await refusal({ from: '2020-01-01', to: '2020-01-02', territory: 'nroth' })).toEqual([
    'IN_THE_PAST input.to',
    'NOT_FOUND input.territory',
  ])
  const [first, second] = await Promise.all([company.requestPlan({}, 'k'), company.requestPlan({}, 'k')])
  expect(second).toEqual(first)
  await company.outcome(first.planRun.id)
  expect(await company.ask('{ planRuns { nodes { from seconds seed plannedCount } } }')).toEqual({
    nodes: [{ from: day(), seconds: 0.3, seed: 1, plannedCount: 0 }],
  })
})

test('without search time, the seed alone decides the plan', async () => {
  const tasks = Array.from({ length: 30 }, (_, index) =>
    task(`t${index}`, {
      geocode: { latitude: ((index * 7) % 13) / 50, longitude: index / 100 },
      estimatedDuration: 20,
    }),
  )
  const boardOf = async (seed) => {
    const company = await fleet([van('v'), van('w')], tasks)
    await company.plan({ seed, seconds: 0 })
    return company.board()
  }
  const [first, again, ...others] = await Promise.all([1, 1, 2, 3, 4].map(boardOf))
  expect(again).toEqual(first)
  expect(others).not.toEqual([first, first, first])
})
