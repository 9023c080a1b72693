import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { actingAs } from '../support/oauth.ts'
import { at, day, dispatching, exactly, fleet, hours, key, km, LUNCH, placed, task, van } from '../support/schedule.ts'

const plannedDay = (fields = {}) =>
  fleet(
    [van('v'), van('w')],
    [
      task('a', placed('v', '09:00')),
      task('b', { geocode: km(30), ...placed('v', '10:20'), ...fields }),
      task('new', { geocode: km(20) }),
    ],
  )

test('with shiftOthers, a stop gives way within its window', async () => {
  const company = await plannedDay({ latest: at('11:30') })
  const schedule = (time, shiftOthers) =>
    company.act('scheduleTask', { task: 'new', resource: 'v', start: at(time), shiftOthers })
  expect(faults(await schedule('10:10'))).toEqual(['RESOURCE_BUSY input.start'])
  expect(faults(await schedule('10:10', true))).toEqual([])
  expect(await company.board()).toEqual(['v: a@09:00 new@10:10 b@11:20'])
})

test('a move takes the cheapest position or the given one, and the day of its trip', async () => {
  const company = await plannedDay()
  expect(faults(await company.act('moveTask', { task: 'new', resource: 'v' }))).toEqual(['REQUIRED input.date'])
  await company.must('moveTask', { task: 'new', resource: 'v', date: day() })
  expect((await company.trips())[0].distanceKm).toBe(60)
  await company.must('moveTask', { task: 'b', resource: 'v', position: 1 })
  expect((await company.board())[0]).toMatch(/^v: b@/)
  await company.must('moveTask', { task: 'b', resource: 'w' })
  expect((await company.board())[1]).toBe('w: b@08:30')
})

test('a reorder times the trip anew, and names the stop that cannot keep its window', async () => {
  const company = await plannedDay({ earliest: at('10:00') })
  await company.store('Task', [{ externalId: 'a', latest: at('11:00') }])
  const [{ id }] = await company.trips()
  const reorder = (names, override) => company.act('reorderTrip', { trip: id, tasks: names.map(key), override })
  expect(faults(await reorder(['b']))).toEqual(['TRIP_CHANGED input.tasks'])
  expect(faults(await reorder(['b', 'a']))).toEqual(['OUTSIDE_TIME_WINDOW input.tasks.1'])
  await reorder(['b', 'a'], ['OUTSIDE_TIME_WINDOW'])
  expect(await company.board()).toEqual(['v: b@10:00 a@11:20'])
  expect(await company.read('a', 'overrides')).toEqual({ overrides: ['OUTSIDE_TIME_WINDOW'] })
})

test('a pinned stop stays through runs, and moves by hand only with an override', async () => {
  const company = await fleet([van('v'), van('far', { start: km(100) })], [task('t', placed('far', '13:00'))])
  await company.must('pinTask', { task: 't' })
  await company.plan()
  expect(await company.board()).toEqual(['far: t@13:00'])
  expect(faults(await company.act('unscheduleTask', { task: 't' }))).toEqual(['PINNED input.task'])
  expect(faults(await company.upsert('Task', [{ externalId: 't', ...placed('far', '14:00') }]))).toEqual([
    'PINNED tasks.0.scheduled',
  ])
  await company.must('scheduleTask', { task: 't', resource: 'far', start: at('14:00'), override: ['PINNED'] })
  expect(await company.read('t', 'pinned')).toEqual({ pinned: true })
  await company.must('pinTask', { task: 't', pinned: false })
  await company.plan()
  expect(await company.board()).toEqual(['v: t@08:10'])
})

test.each([
  ['WRONG_TERRITORY', { territory: 'south' }, {}, '10:00'],
  ['STANDBY_MISMATCH', { standby: true }, {}, '10:00'],
  ['OUTSIDE_TIME_WINDOW', { latest: at('09:00') }, {}, '10:00'],
  ['OUTSIDE_APPOINTMENT', { appointment: { from: at('12:00'), to: at('14:00') } }, {}, '10:00'],
  ['OUTSIDE_OPENING_HOURS', { openingHoursMon: '08:00 10:30 00:00 00:00' }, {}, '10:00'],
  ['HOLIDAY', { holidayCalendarId: 'off' }, {}, '10:00'],
  ['AWAITING_PARTS', { requiresParts: true, partsDelivered: false }, {}, '10:00'],
  ['NEEDS_SPLIT', { resourcesRequired: 2 }, {}, '10:00'],
  ['OUTSIDE_WORKING_HOURS', {}, {}, '16:00'],
  ['OUTSIDE_WORKING_HOURS', exactly('22:00'), {}, '22:00'],
  ['MAX_WORKING_TIME', {}, { maxWorkingMinutes: 60 }, '10:00'],
  ['NO_BREAK', { estimatedDuration: 180 }, hours('08:00', '17:00', LUNCH), '11:00'],
])('%s is refused until it is overridden, and then the stop stays', async (code, taskFields, vanFields, time) => {
  const company = await fleet([van('v', vanFields), van('w', { territories: ['south', 'north'], start: km(10) })])
  await company.store('HolidayCalendar', [{ externalId: 'off', name: 'Off', days: [{ date: day(), name: 'Off' }] }])
  await company.store('Task', [task('t', taskFields)])
  const request = { task: 't', resource: 'v', start: at(time) }
  expect((await company.act('scheduleTask', request)).userErrors).toMatchObject([{ code }])
  const accepted = await company.must(
    'scheduleTask',
    { ...request, override: [code, 'PINNED'] },
    { select: 'overridden { code } task { overrides atRisk }' },
  )
  expect(accepted).toMatchObject({ overridden: [{ code }], task: { overrides: [code], atRisk: false } })
  await company.plan()
  await company.store('Resource', [{ externalId: 'v', skills: ['new'] }])
  await company.store('Task', [{ externalId: 't', weight: 1 }])
  expect(await company.board()).toEqual([`v: t@${time}`])
})

test.each([
  [{ requiredResource: key('w') }, 'REQUIRED_RESOURCE input.resource'],
  [{ fixed: at('14:00') }, 'FIXED_TIME input.start'],
  [{ volume: 2 }, 'OVER_VOLUME input.resource'],
  [{ status: 'OH' }, 'TASK_ON_HOLD input.task'],
  [{ status: 'ST' }, 'TASK_STARTED input.task'],
])('no override lets in a task with %o', async (fields, expected) => {
  const company = await fleet([van('v', { maxVolume: 1 }), van('w')], [task('t', fields)])
  const { enumValues } = await company.ask('{ __type(name: "SoftConstraint") { enumValues { name } } }')
  expect(
    faults(
      await company.act('scheduleTask', {
        task: 't',
        resource: 'v',
        start: at('10:00'),
        override: enumValues.map(({ name }) => name),
      }),
    ),
  ).toEqual([expected])
})

test.each([
  ['scheduleTask', () => ({ task: 'new', resource: 'v', start: at('10:10'), shiftOthers: true })],
  ['moveTask', () => ({ task: 'a', resource: 'v', position: 2 })],
  ['reorderTrip', (trip) => ({ trip, tasks: [key('b'), key('a')] })],
  ['pinTask', () => ({ task: 'a' })],
  ['unscheduleTask', () => ({ task: 'a' })],
  ['cancelTask', () => ({ task: 'b', reason: 'Moved away' })],
  ['bookAppointment', () => ({ task: 'new', from: at('10:00'), to: at('12:00') })],
])('a dry run of %s answers as the real one does, and changes nothing', async (name, inputFor) => {
  const company = await plannedDay()
  const input = inputFor((await company.trips())[0].id)
  const select =
    'task { version } addedCost changedTasks { name version status statusReason pinned scheduled } trips { distanceKm stops { start task { name } } }'
  const cursor = await company.ask('{ scheduleCursor }')
  const dry = await company.must(name, input, { select, args: 'dryRun: true' })
  expect(await company.ask('{ scheduleCursor }')).toBe(cursor)
  expect(dry.changedTasks).not.toEqual([])
  expect(await company.must(name, input, { select })).toEqual(dry)
  const { trips, changedTasks } = dry
  for (const changed of changedTasks)
    expect(await company.read(changed.name, 'name version status statusReason pinned scheduled')).toEqual(changed)
  expect(
    await company.ask(
      `{ trips(from: "${day()}", to: "${day()}", resource: { externalId: "v" }) { nodes { distanceKm stops { start task { name } } } } }`,
    ),
  ).toEqual({ nodes: trips })
})

test('a floating stop moves up when the stop that it floated behind leaves', async () => {
  const company = await fleet(
    [van('v')],
    [
      task('far', { geocode: km(50), ...placed('v', '09:00') }),
      task('call', { floating: true, ...placed('v', '10:00') }),
      task('next', { geocode: km(50), ...exactly('11:00'), ...placed('v', '11:00') }),
    ],
  )
  await company.must('unscheduleTask', { task: 'far' })
  expect(await company.board()).toEqual(['v: call@09:10 next@11:00'])
})

test('an upload can place, swap and free tasks, and keeps the rows that fit', async () => {
  const company = await plannedDay({ geocode: km(10) })
  await company.store('Task', [
    { externalId: 'a', ...placed('v', '10:20') },
    { externalId: 'b', ...placed('v', '09:00') },
  ])
  expect(await company.board()).toEqual(['v: b@09:00 a@10:20'])
  const rows = [
    { externalId: 'new', name: 'Lost', ...placed('v', '09:30') },
    { externalId: 'a', scheduled: null, scheduledFor: null },
    task('late', { ...exactly('18:00'), ...placed('w', '18:00'), override: ['OUTSIDE_WORKING_HOURS'] }),
  ]
  expect(faults(await company.upsert('Task', rows))).toEqual(['RESOURCE_BUSY tasks.0.scheduled'])
  expect(await company.board()).toEqual(['v: b@09:00 a@10:20'])
  await company.upsert('Task', rows, { keepValid: true })
  expect(await company.board()).toEqual(['v: b@09:00', 'w: late@18:00'])
  expect(await company.read('new', 'name')).toEqual({ name: 'new' })
})

test("a dispatcher's answer leaves out another territory's stops, and the history names who moved what", async () => {
  const company = await fleet(
    [van('v', { territories: ['north', 'south'] })],
    [task('south', { territory: 'south', ...placed('v', '10:00') }), task('t')],
  )
  const dispatcher = dispatching(await actingAs(company, 'dispatcher', { name: 'Dispatcher', territories: ['north'] }))
  const select = 'changedTasks { name } trips { stops { task { name } } }'
  expect(
    await dispatcher.must(
      'scheduleTask',
      { task: 't', resource: 'v', start: at('09:30'), shiftOthers: true },
      { select },
    ),
  ).toMatchObject({
    changedTasks: [{ name: 't' }],
    trips: [{ stops: [{ task: { name: 't' } }] }],
  })
  await company.store('Task', [{ externalId: 'south', remarks: 'Dog' }])
  const history = (args) =>
    company.read(
      'south',
      `history(${args}) { totalCount pageInfo { endCursor } nodes { version isCreation clientId user { name } changes { field from to } } }`,
    )
  const { history: first } = await history('first: 2')
  expect(first).toMatchObject({
    totalCount: 3,
    nodes: [
      { version: 3, clientId: company.clientId, user: null, changes: [{ field: 'remarks', from: null, to: 'Dog' }] },
      { user: { name: 'Dispatcher' } },
    ],
  })
  expect(first.nodes[1].changes).toContainEqual({ field: 'scheduled', from: at('10:00'), to: at('10:30') })
  expect((await history(`after: "${first.pageInfo.endCursor}"`)).history.nodes).toMatchObject([
    { version: 1, isCreation: true, changes: [] },
  ])
})

test('overtime may grow with the stop that it was granted for, and the rest of the day is still planned', async () => {
  const overtime = task('late', { ...exactly('16:30'), ...placed('v', '16:30'), override: ['OUTSIDE_WORKING_HOURS'] })
  const company = await fleet([van('v')], [overtime, task('t', exactly('09:00')), task('evening', exactly('17:45'))])
  await company.store('Task', [{ ...overtime, estimatedDuration: 75 }])
  expect(Object.keys(await company.plan())).toEqual(['evening'])
  expect(await company.board()).toEqual(['v: t@09:00 late@16:30'])
})
