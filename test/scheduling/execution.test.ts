import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { actingAs } from '../support/oauth.ts'
import { at, day, dispatching, exactly, fleet, hours, key, km, LUNCH, placed, task, van } from '../support/schedule.ts'

const workday = () =>
  fleet(
    [van('v')],
    [
      task('a', placed('v', '09:00')),
      task('b', { geocode: km(20), latest: at('10:30'), ...placed('v', '10:10') }),
      task('c', { geocode: km(20), fixed: at('12:00'), ...placed('v', '12:00') }),
    ],
  )

const risks = async (company) =>
  (await company.ask('{ tasks(filter: { atRisk: true }) { nodes { name risks } } }')).nodes.map(
    ({ name, risks: codes }) => `${name} ${codes}`,
  )

test('each report shifts the later stops, flags those at risk, and never brings one before its planned start', async () => {
  const company = await workday()
  expect((await company.must('departForTask', { task: 'a', at: at('09:05') })).task).toEqual({ status: 'ER' })
  expect([await company.board(), await risks(company)]).toEqual([['v: a@09:15 b@10:25 c@12:00'], []])
  await company.must('startTask', { task: 'a', at: at('10:00') })
  expect([await company.board(), await risks(company)]).toEqual([
    ['v: a@10:00 b@11:10 c@12:10'],
    ['b OUTSIDE_TIME_WINDOW', 'c FIXED_TIME'],
  ])
  await company.must('finishTask', { task: 'a', at: at('10:15') })
  expect([await company.board(), await risks(company)]).toEqual([['v: a@10:00 b@10:25 c@12:00'], []])
  expect(
    await company.read('a', 'status statusCategory plannedStart assignedDateTime actualDateTime actualDuration'),
  ).toEqual({
    status: 'CL',
    statusCategory: 'FINISHED',
    plannedStart: at('09:00'),
    assignedDateTime: at('09:05'),
    actualDateTime: at('10:00'),
    actualDuration: 15,
  })
})

test('actual times in an upload do the same, and a stop at risk survives other changes until a run finds it a place', async () => {
  const company = await workday()
  const report = {
    externalId: 'a',
    actualDateTime: at('09:00'),
    actualDuration: 100,
    status: 'CL',
    ...placed('v', '09:00'),
  }
  await company.store('Task', [report])
  await company.store('Task', [
    report,
    { externalId: 'b', weight: 1, ...placed('v', '10:10') },
    { externalId: 'c', weight: 1 },
  ])
  expect([await company.board(), await risks(company)]).toEqual([
    ['v: a@09:00 b@10:50 c@12:00'],
    ['b OUTSIDE_TIME_WINDOW'],
  ])
  await company.plan()
  expect(await risks(company)).toEqual(['b OUTSIDE_TIME_WINDOW'])
  await company.store('Resource', [van('w')])
  await company.plan()
  expect([await company.read('b', 'scheduledFor { name }'), await risks(company)]).toEqual([
    { scheduledFor: { name: 'w' } },
    [],
  ])
})

test('a stop that is done out of turn comes first, and overtime and a waiting task are flagged', async () => {
  const company = await workday()
  await company.store('Resource', [van('w')])
  await company.store('Task', [task('after', { dependsOn: [key('a')], ...placed('w', '11:00') })])
  await company.must('startTask', { task: 'b', at: at('14:00') })
  expect((await company.board())[0]).toBe('v: b@14:00 a@15:10 c@16:20')
  expect(await risks(company)).toEqual(['a DEPENDENCY', 'c FIXED_TIME,OUTSIDE_WORKING_HOURS', 'after DEPENDENCY'])
})

test('a whole past day can be uploaded with its plan and its actual times', async () => {
  const done = (name, time, actual, actualDuration) =>
    task(name, {
      ...exactly(time, -28),
      ...placed('v', time, -28),
      status: 'CL',
      actualDateTime: at(actual, -28),
      actualDuration,
    })
  const company = await fleet([van('v')], [done('a', '09:00', '09:10', 80), done('b', '10:00', '10:30', 20)])
  expect(await company.board()).toEqual(['v: a@09:10 b@10:30'])
})

test('no service needs a reason, and an open status makes the task plannable again', async () => {
  const company = await workday()
  expect(faults(await company.act('reportNoService', { task: 'a', reason: ' ' }))).toEqual(['REQUIRED input.reason'])
  expect(faults(await company.act('finishTask', { task: 'a' }))).toEqual(['NOT_STARTED input.task'])
  await company.must('reportNoService', { task: 'a', reason: 'Nobody home', at: at('09:05') })
  expect(await company.read('a', 'status statusReason positionInTrip')).toEqual({
    status: 'NS',
    statusReason: 'Nobody home',
    positionInTrip: 1,
  })
  expect(faults(await company.act('startTask', { task: 'a' }))).toEqual(['TASK_CLOSED input.task'])
  await company.store('Task', [{ externalId: 'a', status: 'PL' }])
  expect(await company.read('a', 'statusReason actualDateTime scheduled')).toEqual({
    statusReason: null,
    actualDateTime: null,
    scheduled: null,
  })
  expect(faults(await company.act('startTask', { task: 'a' }))).toEqual(['NOT_PLANNED input.task'])
  expect(await company.plan()).toEqual({})
})

test("a company's own status acts by its category, and stays while tasks have it", async () => {
  const company = await workday()
  const set = (statuses) =>
    company.ask(`mutation ($statuses: [TaskStatusInput!]!) { setTaskStatuses(statuses: $statuses) { ${ERRORS} } }`, {
      statuses,
    })
  const remove = (code) => company.ask(`mutation { deleteTaskStatuses(codes: ["${code}"]) { ${ERRORS} } }`)
  await set([
    { code: 'QUOTE', name: 'Awaiting a quote', category: 'ON_HOLD' },
    { code: 'ONSITE', name: 'On site', category: 'STARTED' },
    { code: 'X', name: 'X', category: 'OPEN' },
  ])
  await company.store('Task', [{ externalId: 'b', status: 'QUOTE' }])
  expect(await company.plan()).toEqual({})
  expect(await company.read('b', 'scheduled')).toEqual({ scheduled: null })
  expect(faults(await company.act('startTask', { task: 'a', status: 'QUOTE' }))).toEqual([
    'UNKNOWN_STATUS input.status',
  ])
  expect((await company.must('startTask', { task: 'a', status: 'ONSITE', at: at('09:00') })).task).toEqual({
    status: 'ONSITE',
  })

  expect(faults(await set([{ code: 'QUOTE', name: 'Quote', category: 'OPEN' }]))).toEqual([
    'IN_USE statuses.0.category',
  ])
  expect([...faults(await remove('QUOTE')), ...faults(await remove('PL')), ...faults(await remove('X'))]).toEqual([
    'IN_USE codes.0',
    'READY_MADE codes.0',
  ])
  expect((await company.ask('{ taskStatuses { code } }')).map(({ code }) => code).join()).toBe(
    'PL,IP,OH,ER,ST,CL,NS,CA,ONSITE,QUOTE',
  )
})

test('a technician reports on their own work and position, and a board follows the positions of its territory', async () => {
  const company = await workday()
  const technician = dispatching(await actingAs(company, 'technician'))
  const { user } = await technician.ask('{ me { user { id } } }')
  await company.store('Resource', [{ externalId: 'v', user }, van('w'), van('south', { territories: ['south'] })])
  await company.store('Task', [task('foreign', placed('w', '09:00'))])
  await technician.must('startTask', { task: 'a', at: at('09:00') })
  expect(faults(await technician.act('startTask', { task: 'foreign' }))).toEqual(['NOT_FOUND input.task'])

  const report = (caller, name, latitude, fields) =>
    caller.ask(`mutation ($positions: [PositionInput!]!) { reportPositions(positions: $positions) { ${ERRORS} } }`, {
      positions: [{ resource: key(name), geocode: { latitude, longitude: 0 }, ...fields }],
    })
  await report(company, 'w', 1)
  const feed = company.subscribe(
    'subscription { positionsChanged(territory: "north") { resource { name } geocode { latitude } } }',
  )
  await expect.poll(() => feed.events).toHaveLength(1)
  expect(faults(await report(technician, 'w', 2))).toEqual(['NOT_FOUND positions.0.resource'])
  await report(company, 'south', 3)
  await report(company, 'w', 4, { at: '2020-01-01T00:00:00Z' })
  await report(technician, 'v', 5, { speedKmh: 50, heading: 90 })
  await expect
    .poll(() => feed.events.flat().map(({ resource, geocode }) => `${resource.name} ${geocode.latitude}`))
    .toEqual(['w 1', 'v 5'])
  expect(await company.ask('{ resource(ref: { externalId: "v" }) { position { speedKmh heading } } }')).toEqual({
    position: { speedKmh: 50, heading: 90 },
  })
})

test('the reports add up a day', async () => {
  const company = await workday()
  await company.store('Resource', [van('idle'), van('south', { territories: ['south'] })])
  await company.store('Absence', [{ resource: key('idle'), from: at('08:00'), to: at('12:00') }])
  await company.store('Task', [
    task('x', { skill: 'gas', amount: 4 }),
    task('y', { skill: 'gas' }),
    task('later', exactly('09:00', 5)),
  ])
  await company.must('pinTask', { task: 'a' })
  await company.must('pinTask', { task: 'b' })
  await company.plan()
  await company.store('Task', [
    task('new'),
    { externalId: 'a', actualDateTime: at('09:10'), actualDuration: 90, amount: 3 },
    { externalId: 'b', actualDateTime: at('10:50') },
  ])
  const report = await company.ask(`{ scheduleReport(from: "${day()}", to: "${day()}", territory: "north") {
    utilisation { availableMinutes serviceMinutes travelMinutes utilisation amount } travel { resource { name } trips stops distanceKm kmPerStop }
    punctuality { started late onTimeShare meanDelayMinutes } lenient: punctuality(graceMinutes: 20) { late } unplanned { code tasks minutes amount } } }`)
  expect(report).toEqual({
    utilisation: [
      { availableMinutes: 300, serviceMinutes: 0, travelMinutes: 0, utilisation: 0, amount: 0 },
      { availableMinutes: 540, serviceMinutes: 210, travelMinutes: 40, utilisation: 250 / 540, amount: 5 },
    ],
    travel: [
      { resource: { name: 'idle' }, trips: 0, stops: 0, distanceKm: 0, kmPerStop: null },
      { resource: { name: 'v' }, trips: 1, stops: 3, distanceKm: 40, kmPerStop: 40 / 3 },
    ],
    // a is 10 minutes behind its plan, and b is 40 behind and 20 past its latest.
    punctuality: [
      { started: 0, late: 0, onTimeShare: null, meanDelayMinutes: null },
      { started: 2, late: 1, onTimeShare: 0.5, meanDelayMinutes: 25 },
    ],
    lenient: [{ late: 0 }, { late: 0 }],
    unplanned: [
      { code: 'MISSING_SKILL', tasks: 2, minutes: 120, amount: 5 },
      { code: 'NOT_TRIED', tasks: 1, minutes: 60, amount: 1 },
    ],
  })
})

test('setting out for a stop out of turn brings it forward, and taking that back restores the order', async () => {
  const company = await fleet([van('v')], [task('a', placed('v', '09:00')), task('c', placed('v', '14:00'))])
  await company.must('departForTask', { task: 'c', at: at('08:00') })
  expect(await company.board()).toEqual(['v: c@08:10 a@09:10'])
  await company.store('Task', [{ externalId: 'c', status: 'PL' }])
  expect(await company.board()).toEqual(['v: a@09:00 c@14:00'])
})

test('a break that the work overruns follows it', async () => {
  const company = await fleet(
    [van('v', hours('08:00', '17:00', LUNCH))],
    [task('a', placed('v', '11:00')), task('b', placed('v', '14:00'))],
  )
  await company.store('Task', [{ externalId: 'a', actualDateTime: at('11:00'), actualDuration: 180 }])
  expect(await company.trips()).toMatchObject([
    { breaks: [{ from: at('14:00') }], stops: [{}, { start: at('14:30') }] },
  ])
  await company.store('Task', [{ externalId: 'b', actualDateTime: at('14:30') }, task('c', placed('v', '15:30'))])
  expect((await company.trips())[0].breaks).toHaveLength(1)
})

test('a run rescues a stop that a delay has pushed past the shift', async () => {
  const company = await fleet(
    [van('v')],
    [task('a', placed('v', '14:00')), task('b', { latest: at('16:00', 1), ...placed('v', '15:00') })],
  )
  await company.store('Task', [{ externalId: 'a', actualDateTime: at('14:00'), actualDuration: 200 }])
  expect(await company.plan({ to: day(1) })).toEqual({})
  expect(await company.read('b', 'scheduled atRisk')).toEqual({ scheduled: at('08:10', 1), atRisk: false })
})

test('a stop leaves its trip when it is reopened, was done days early, or waits for a visit that failed', async () => {
  const names = ['reopened', 'early', 'closed', 'failed', 'waits']
  const company = await fleet(
    [van('v')],
    names.map((name, index) =>
      task(name, { ...placed('v', `1${index}:00`), dependsOn: name === 'waits' ? [key('failed')] : [] }),
    ),
  )
  const done = (externalId, actualDateTime) => ({ externalId, status: 'CL', actualDateTime, actualDuration: 10 })
  await company.store('Task', [
    done('reopened', at('10:00')),
    done('early', at('10:00', -2)),
    { externalId: 'closed', status: 'CL' },
  ])
  await company.store('Task', [{ externalId: 'reopened', status: 'PL' }])
  await company.must('unscheduleTask', { task: 'closed' })
  await company.must('reportNoService', { task: 'failed', reason: 'Locked', at: at('13:00') })
  expect(await company.board()).toEqual(['v: failed@13:00'])
  expect(await company.plan()).toEqual({ waits: 'DEPENDENCY' })
})
