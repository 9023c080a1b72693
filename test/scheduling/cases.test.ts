// Mistakes that users of other planners have reported. The night shift is in planning.test.ts, and the weekly visit in
// visit-plans.test.ts.
import { expect, test } from 'vitest'
import { at, day, exactly, fleet, hours, km, LUNCH, placed, task, van } from '../support/schedule.ts'

test('a task that fits an idle, qualified resource is planned', async () => {
  const company = await fleet(
    [van('busy', { skills: ['gas'] }), van('unskilled'), van('distant', { skills: ['gas'], start: km(200) })],
    [task('long', { estimatedDuration: 500, ...placed('busy', '08:10') }), task('t', { skill: 'gas' })],
  )
  expect(await company.plan({ seconds: 0 })).toEqual({})
})

test('a two-person task with one resource is not planned at all, and with two it takes both', async () => {
  const company = await fleet([van('v')], [task('piano', { resourcesRequired: 2, estimatedDuration: 120 })])
  expect(await company.plan()).toEqual({ piano: 'NEEDS_SPLIT' })
  await company.must('splitTask', { task: 'piano' })
  expect(await company.plan()).toEqual({ 'piano/1': 'CREW_INCOMPLETE', 'piano/2': 'CREW_INCOMPLETE' })
  await company.store('Resource', [van('w', { start: km(40) })])
  expect(await company.plan()).toEqual({})
  expect((await company.board()).join()).toMatch(/^v: piano\/\d@08:30,w: piano\/\d@08:30$/)
})

test('a break that fits only after the visit follows it', async () => {
  const company = await fleet(
    [van('v', hours('08:00', '17:00', LUNCH))],
    [
      task('a', { estimatedDuration: 120, ...exactly('11:00') }),
      task('b', exactly('14:00')),
      task('c', exactly('09:00')),
    ],
  )
  expect(await company.plan()).toEqual({})
  expect(await company.trips()).toMatchObject([{ breaks: [{ from: at('13:00'), to: at('13:30') }] }])
})

test('a trip that ends at 10:00 stays in the morning, with no break', async () => {
  const company = await fleet([van('v', hours('08:00', '17:00', LUNCH))], [task('t', { estimatedDuration: 100 })])
  await company.plan()
  expect(await company.trips()).toMatchObject([{ start: at('08:00'), end: at('10:00'), breaks: [] }])
})

const scattered = (count, fields) =>
  Array.from({ length: count }, (_, index) =>
    task(`t${index}`, {
      geocode: { latitude: ((index * 7) % 13) / 400, longitude: ((index * 5) % 17) / 400 },
      ...fields,
    }),
  )

test("a day's work stays on the first day when the horizon grows to five", async () => {
  for (const horizons of [[0, 4], [4]]) {
    const company = await fleet([van('v')], scattered(20, { estimatedDuration: 15, latest: at('16:00', 4) }))
    for (const days of horizons) await company.plan({ to: day(days) })
    expect(await company.trips()).toMatchObject([{ date: day() }])
  }
})

test.each([
  [true, 0, 12],
  [false, 300, Infinity],
])(
  'with balancing %s, two equal resources differ by %i to %d minutes over 50 tasks',
  async (balanceWork, least, most) => {
    const company = await fleet([van('v'), van('w')], scattered(50, { estimatedDuration: 8 }))
    await company.settings({ balanceWork })
    expect(await company.plan({ seconds: 1 })).toEqual({})
    const [first, second = 0] = (await company.trips()).map(
      ({ start, end }) => (Date.parse(end) - Date.parse(start)) / 60_000,
    )
    expect(Math.abs(first - second)).toBeGreaterThanOrEqual(least)
    expect(Math.abs(first - second)).toBeLessThanOrEqual(most)
  },
)

test('a task fixed at 14:00 stays there, and earlier stops still change', async () => {
  const company = await fleet(
    [van('v')],
    [
      task('fixed', { fixed: at('14:00'), latest: at('09:00') }),
      task('early', { latest: at('13:00'), ...placed('v', '08:10') }),
    ],
  )
  await company.plan()
  expect(await company.board()).toEqual(['v: early@13:00 fixed@14:00'])
})

test.each([
  ['11:30', '13:00'],
  ['11:00', '11:00'],
])('an hour at a customer who closes from 12:00 to 13:00, from %s on, begins at %s', async (earliest, start) => {
  const company = await fleet(
    [van('v')],
    [task('t', { earliest: at(earliest), openingHoursMon: '08:00 12:00 13:00 17:00' })],
  )
  await company.plan()
  expect(await company.board()).toEqual([`v: t@${start}`])
})
