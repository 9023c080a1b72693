import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { at, day, exactly, fleet, hours, key, km, LUNCH, placed, task, van, WEEK } from '../support/schedule.ts'

const STANDBY = {
  workPatterns: [
    { weekdays: WEEK, from: '08:00', to: '17:00' },
    { weekdays: ['MONDAY'], from: '18:00', to: '23:00', standby: true },
  ],
}

// The van is at 0 km, the task at 10 km for an hour, and the day is a Monday.
test.each([
  ['volume', { volume: 3 }, { maxVolume: 2 }, 'OVER_VOLUME'],
  ['parts that are pending', { requiresParts: true, partsDelivered: false }, {}, 'AWAITING_PARTS'],
  ['parts that are there', { requiresParts: true, partsDelivered: true }, {}, '08:10'],
  ['parts whose delivery does not matter', { requiresParts: true }, {}, '08:10'],
  ['no need of parts', { partsDelivered: false }, {}, '08:10'],
  ['standby without a pattern', { standby: true }, {}, 'STANDBY_MISMATCH'],
  ['standby with one', { standby: true, ...exactly('19:00') }, STANDBY, '19:00'],
  ['a regular task in a standby shift', exactly('19:00'), STANDBY, 'STANDBY_MISMATCH'],
  ['a window at night', exactly('03:00'), {}, 'OUTSIDE_WORKING_HOURS'],
  ['the same, rounded', { ...exactly('03:00'), roundEarliestLatest: true }, {}, '08:10'],
  ['a day that is closed', { openingHoursTue: '08:00 17:00 00:00 00:00' }, {}, 'OUTSIDE_OPENING_HOURS'],
  ['openings that are too short', { openingHoursMon: '08:00 08:59 10:00 10:59' }, {}, 'OUTSIDE_OPENING_HOURS'],
  [
    'an opening in another zone',
    { openingHoursMon: '14:00 17:00 00:00 00:00', timeZoneOpeningHours: 'Asia/Kolkata' },
    {},
    '08:30',
  ],
  ['an opening that began the night before', { openingHoursSun: '22:00 10:00 00:00 00:00' }, {}, '08:10'],
  ['a fixed time outside the shift', { fixed: at('20:00') }, {}, 'OUTSIDE_WORKING_HOURS'],
  ['an appointment', { appointment: { from: at('14:00'), to: at('16:00') } }, {}, '14:00'],
  ['no place of its own', { floating: true, geocode: null }, {}, '08:00'],
  ['a walk of 1 km from the parking', { parkingGeocode: km(9) }, {}, '08:21'],
  ['too long a trip', {}, { maxWorkingMinutes: 79 }, 'MAX_WORKING_TIME'],
  ['a trip that is just short enough', {}, { maxWorkingMinutes: 80 }, '08:10'],
  [
    'a break that does not count as work',
    { estimatedDuration: 120, ...exactly('11:00') },
    { maxWorkingMinutes: 140, ...hours('08:00', '17:00', LUNCH) },
    '11:00',
  ],
  [
    'no time for the break',
    { estimatedDuration: 121, ...exactly('11:00') },
    hours('08:00', '17:00', LUNCH),
    'NO_BREAK',
  ],
])('%s', async (_, taskFields, vanFields, expected) => {
  const company = await fleet([van('v', vanFields)], [task('t', taskFields)])
  const { t: reasons } = await company.plan()
  expect(reasons ?? (await company.board())[0].replace('v: t@', '')).toBe(expected)
})

test('the walk counts twice in the distance, at the walking speed, and a floating task adds none', async () => {
  const company = await fleet(
    [van('v')],
    [task('t', { parkingGeocode: km(9) }), task('call', { floating: true, geocode: km(500), earliest: at('08:30') })],
  )
  await company.settings({ walkKmh: 2 })
  await company.plan()
  const [{ distanceKm, start, end }] = await company.trips()
  // Each way: 9 minutes' drive and 30 minutes' walk.
  expect([distanceKm, (Date.parse(end) - Date.parse(start)) / 60_000]).toEqual([20, 2 * 39 + 120])
})

test("the company can round every window, and a territory's zone is that of its opening hours", async () => {
  const company = await fleet(
    [van('v')],
    [task('t', { ...exactly('03:00'), openingHoursMon: '14:00 17:00 00:00 00:00' })],
  )
  await company.settings({ roundEarliestLatest: true })
  await company.change(`mutation { updateTerritory(input: { name: "north", timeZone: "Asia/Kolkata" }) { ${ERRORS} } }`)
  await company.plan()
  expect(await company.board()).toEqual(['v: t@08:30'])
  await company.store('Resource', [van('w', { territories: ['east'] })])
  expect(await company.ask('{ territories { name timeZone } }')).toEqual([
    { name: 'east', timeZone: 'UTC' },
    { name: 'north', timeZone: 'Asia/Kolkata' },
  ])
  await company.settings({ roundEarliestLatest: false })
  expect(await company.board()).toEqual([])
})

// The task is 10 km from near, 20 km from middle and 30 km from far: each step costs 10 for the way and 10 for the time.
test.each([
  [{}, {}, {}, 'near'],
  [{ requiredResource: key('far') }, {}, {}, 'far'],
  [{ preferredResource: key('far') }, {}, {}, 'far'],
  [{ preferredResource: key('far') }, { costPerOtherResource: 30 }, {}, 'near'],
  [{ preferredResource: key('far'), backupResource: key('middle') }, {}, {}, 'middle'],
  [{ preferredResource: key('far'), backupResource: key('middle') }, { costPerBackupResource: 25 }, {}, 'far'],
  [{ rescheduleFor: key('middle') }, { costPerMove: 25 }, {}, 'middle'],
  [{}, {}, { costPerTrip: 45 }, 'middle'],
  [{}, {}, { costPerKm: 2 }, 'middle'],
  [{}, {}, { costPerHour: 60 }, 'middle'],
])('a task with %o, under %o and a near resource with %o, goes to %s', async (fields, settings, near, expected) => {
  const company = await fleet(
    [van('near', near), van('middle', { start: km(-10) }), van('far', { start: km(-20) })],
    [task('t', fields)],
  )
  await company.settings(settings)
  await company.plan()
  expect((await company.trips())[0].resource.externalId).toBe(expected)
})

test('where not everything fits, one urgent task goes before several others, planned or not', async () => {
  const company = await fleet(
    [van('v')],
    [task('a', placed('v', '09:00')), task('b'), task('urgent', { priority: 1, estimatedDuration: 500 })],
  )
  expect(await company.plan()).toEqual({ a: 'RESOURCE_BUSY', b: 'RESOURCE_BUSY' })
})

test("public holidays hold by region, and the company's own days beside them", async () => {
  const year = new Date().getUTCFullYear() + 2
  const epiphany = `${year}-01-06`
  const window = { earliest: `${epiphany}T08:00:00Z`, latest: `${epiphany}T16:00:00Z` }
  const company = await fleet(
    [van('v')],
    [
      task('Munich', { ...window, holidayCalendarId: 'DE-BY' }),
      task('Berlin', { ...window, holidayCalendarId: 'DE-BE' }),
    ],
  )
  const plan = () => company.plan({ from: epiphany, to: epiphany })
  expect(await plan()).toEqual({ Munich: 'HOLIDAY' })

  await company.store('HolidayCalendar', [
    { externalId: 'office', name: 'Office', region: 'DE', days: [{ date: `${year}-01-02`, name: 'Stocktaking' }] },
  ])
  expect(
    await company.ask(`{ holidays(calendarId: "office", from: "${year}-01-01", to: "${year}-01-31") { date name } }`),
  ).toEqual([
    { date: `${year}-01-01`, name: 'Neujahr' },
    { date: `${year}-01-02`, name: 'Stocktaking' },
  ])
  await company.settings({ holidayCalendarId: 'office' })
  expect(await company.read('Berlin', 'positionInTrip')).toEqual({ positionInTrip: 1 })
  await company.store('HolidayCalendar', [{ externalId: 'office', days: [{ date: epiphany, name: 'Outing' }] }])
  expect(await company.read('Berlin', 'positionInTrip')).toEqual({ positionInTrip: null })
  expect(await plan()).toEqual({ Munich: 'HOLIDAY', Berlin: 'HOLIDAY' })
  await company.store('Resource', [{ externalId: 'v', holidayCalendarId: 'NL' }])
  expect(await plan()).toEqual({ Munich: 'HOLIDAY' })

  const remove = () =>
    company.ask(`mutation { deleteHolidayCalendars(calendars: [{ externalId: "office" }]) { ${ERRORS} } }`)
  expect(faults(await remove())).toEqual(['IN_USE calendars.0'])
  await company.settings({ holidayCalendarId: null })
  expect(faults(await remove())).toEqual([])
})

test('an absence frees the stops within it, and a run plans around it', async () => {
  const company = await fleet(
    [van('v')],
    [
      task('a', placed('v', '09:00')),
      task('b', { ...exactly('11:00'), ...placed('v', '11:00') }),
      task('c', placed('v', '14:00')),
    ],
  )
  await company.store('Absence', [
    { externalId: 'dentist', resource: key('v'), from: at('10:30'), to: at('13:00'), reason: 'Dentist' },
  ])
  expect(await company.board()).toEqual(['v: a@09:00 c@14:00'])
  expect(await company.plan()).toEqual({ b: 'RESOURCE_ABSENT' })
  expect(faults(await company.act('scheduleTask', { task: 'b', resource: 'v', start: at('11:00') }))).toEqual([
    'RESOURCE_ABSENT input.start',
  ])

  const listed = (from) =>
    company.ask(
      `{ absences(filter: { resource: { externalId: "v" }, during: { from: "${from}", to: "${at('23:00')}" } }) { nodes { reason } } }`,
    )
  expect([await listed(at('12:00')), await listed(at('13:00'))]).toEqual([
    { nodes: [{ reason: 'Dentist' }] },
    { nodes: [] },
  ])
  await company.change(`mutation { deleteAbsences(absences: [{ externalId: "dentist" }]) { ${ERRORS} } }`)
  expect(await company.plan()).toEqual({})
  await company.store('Absence', [{ resource: key('v'), from: at('00:00'), to: at('00:00', 5) }])
  expect(await company.board()).toEqual([])
})

test('a night shift takes its break after midnight, and bad breaks are refused', async () => {
  const night = (from, to, minutes) => van('v', hours('22:00', '06:00', { breaks: [{ from, to, minutes }] }))
  const company = await fleet(
    [night('01:00', '02:00', 60)],
    [task('a', exactly('23:00')), task('b', { earliest: at('00:30', 1), latest: at('04:00', 1) })],
  )
  await company.plan()
  expect(await company.trips()).toMatchObject([
    { stops: [{}, { start: at('02:00', 1) }], breaks: [{ from: at('01:00', 1) }] },
  ])
  expect(
    await company.ask(
      `{ resource(ref: { externalId: "v" }) { shifts(from: "${day()}", to: "${day()}") { from to } } }`,
    ),
  ).toEqual({ shifts: [{ from: at('22:00'), to: at('06:00', 1) }] })
  for (const bad of [night('12:00', '13:00', 30), night('01:00', '02:00', 61)]) {
    expect(faults(await company.upsert('Resource', [bad]))).toEqual([
      'INVALID_BREAK resources.0.workPatterns.0.breaks.0',
    ])
  }
})
