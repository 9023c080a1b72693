import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { at, day, exactly, fleet, key, km, placed, task, van } from '../support/schedule.ts'

const FIGURES = '{ trips plannedTasks unplannedTasks lateTasks distanceKm travelMinutes workingMinutes cost }'
const decide = (company, name, id) => company.ask(`mutation { ${name}(id: "${id}") { planRun { status } ${ERRORS} } }`)

async function propose(company, input) {
  const { id } = (await company.requestPlan({ propose: true, ...input })).planRun
  await company.reaches(id, 'PROPOSED')
  return id
}

const badPlan = () =>
  fleet(
    [van('v'), van('far', { start: km(70) })],
    [
      task('a', { ...exactly('10:00'), ...placed('far', '10:00') }),
      task('b', exactly('11:00')),
      task('lost', { geocode: null }),
    ],
  )

test('a proposal compares before and after, and changes nothing until it is applied', async () => {
  const company = await badPlan()
  const id = await propose(company)
  expect(
    await company.ask(
      `{ planRun(id: "${id}") { before ${FIGURES} after ${FIGURES} travelSource unplanned { totalCount } moves { nodes { task { name } fromResource { name } toResource { name } toStart } } } }`,
    ),
  ).toEqual({
    before: {
      trips: 1,
      plannedTasks: 1,
      unplannedTasks: 2,
      lateTasks: 0,
      distanceKm: 120,
      travelMinutes: 120,
      workingMinutes: 180,
      cost: 20 + 60 + 90,
    },
    after: {
      trips: 1,
      plannedTasks: 2,
      unplannedTasks: 1,
      lateTasks: 0,
      distanceKm: 20,
      travelMinutes: 20,
      workingMinutes: 140,
      cost: 20 + 10 + 70,
    },
    travelSource: 'ESTIMATES',
    unplanned: { totalCount: 1 },
    moves: {
      nodes: [
        { task: { name: 'a' }, fromResource: { name: 'far' }, toResource: { name: 'v' }, toStart: at('10:00') },
        { task: { name: 'b' }, fromResource: null, toResource: { name: 'v' }, toStart: at('11:00') },
      ],
    },
  })
  expect(await company.board()).toEqual(['far: a@10:00'])
  expect((await decide(company, 'applyPlanRun', id)).planRun).toEqual({ status: 'APPLIED' })
  expect(await company.board()).toEqual(['v: a@10:00 b@11:00'])
  expect(await company.read('lost', 'unplannedReasons { code }')).toEqual({
    unplannedReasons: [{ code: 'NO_LOCATION' }],
  })
  expect(faults(await decide(company, 'applyPlanRun', id))).toEqual(['WRONG_STATUS id'])
})

test('a discarded proposal cannot be applied', async () => {
  const company = await badPlan()
  const id = await propose(company)
  expect((await decide(company, 'discardPlanRun', id)).planRun).toEqual({ status: 'DISCARDED' })
  expect(faults(await decide(company, 'applyPlanRun', id))).toEqual(['WRONG_STATUS id'])
  expect(await company.board()).toEqual(['far: a@10:00'])
})

test('applying a proposal keeps what was pinned, booked or cancelled since, and adds no task that it did not show', async () => {
  const company = await badPlan()
  await company.store('Task', [task('c', exactly('13:00'))])
  const id = await propose(company)
  await company.must('pinTask', { task: 'a' })
  await company.must('cancelTask', { task: 'c' })
  await company.store('Task', [task('booked', placed('v', '11:00')), task('unseen')])
  await decide(company, 'applyPlanRun', id)
  expect(await company.board()).toEqual(['far: a@10:00 b@11:00', 'v: booked@11:00'])
})

test('a run reports a falling cost, and its subscription ends with it', async () => {
  const tasks = Array.from({ length: 80 }, (_, index) =>
    task(`t${index}`, {
      geocode: { latitude: ((index * 37) % 41) / 200, longitude: ((index * 11) % 43) / 200 },
      estimatedDuration: 5,
    }),
  )
  const company = await fleet([van('v'), van('w')], tasks)
  const { id } = (await company.requestPlan({ seconds: 1.5 })).planRun
  const feed = company.subscribe(`subscription { planRunChanged(id: "${id}") { status progress { share cost } } }`)
  await expect.poll(() => feed.events.at(-1)?.status).toBe('APPLIED')
  expect(
    feed.events.filter(({ status, progress }) => status === 'RUNNING' && progress.length > 0).length,
  ).toBeGreaterThan(1)
  const { progress } = feed.events.at(-1)
  expect(progress.at(-1).share).toBe(1)
  expect(progress.at(-1).cost).toBeLessThan(progress[0].cost)
})

test('cancelling stops a search and a run that waits behind it, and the next run has its turn', async () => {
  const company = await fleet([van('v')], [task('t')])
  const [long, waiting] = [
    (await company.requestPlan({ seconds: 3000 })).planRun.id,
    (await company.requestPlan({})).planRun.id,
  ]
  await company.reaches(long, 'RUNNING')
  for (const id of [waiting, long])
    expect((await decide(company, 'cancelPlanRun', id)).planRun).toEqual({ status: 'CANCELLED' })
  await company.plan({ from: day(1), to: day(1) })
  expect(await company.board()).toEqual([])
  expect(faults(await decide(company, 'cancelPlanRun', long))).toEqual(['WRONG_STATUS id'])
})

test('a run covers several territories', async () => {
  const territories = ['north', 'south', 'east']
  const company = await fleet(
    [van('v', { territories })],
    territories.map((territory, index) => task(territory, { territory, ...exactly(`1${index}:00`) })),
  )
  await company.plan({ territories: ['north', 'east'] })
  expect(await company.board()).toEqual(['v: north@10:00 east@12:00'])
})

// Giving the task to the nearer van saves 20, and closing the hour between two stops saves 30 and moves both.
test.each([
  [14, ['near: t@08:10', 'other: a@08:10 b@09:10']],
  [25, ['far: t@09:00', 'other: a@09:00 b@11:00']],
])('at %i a move, a replan gives %j', async (costPerMove, expected) => {
  const south = (name, time, latest) => task(name, { territory: 'south', latest: at(latest), ...placed('other', time) })
  const company = await fleet(
    [van('near'), van('far', { start: km(-10) }), van('other', { territories: ['south'] })],
    [task('t', placed('far', '09:00')), south('a', '09:00', '09:00'), south('b', '11:00', '16:00')],
  )
  await company.settings({ costPerMove })
  await company.plan()
  expect(await company.board()).toEqual(expected)
})

test('a task with planAutomatically is planned as it arrives, and moves no other to another trip', async () => {
  const company = await fleet(
    [van('v'), van('far', { start: km(70) })],
    [task('stays', placed('far', '13:00')), task('waits')],
  )
  const automatic = (name, fields) => task(name, { planAutomatically: true, ...fields })
  await company.store('Task', [
    automatic('t', exactly('09:00', 2)),
    automatic('parts', { requiresParts: true, partsDelivered: false }),
  ])
  await expect
    .poll(() => company.read('parts', 'unplannedReasons { code }'))
    .toEqual({ unplannedReasons: [{ code: 'AWAITING_PARTS' }] })
  expect(await company.board()).toEqual(['far: stays@13:00', 'v: t@09:00'])
  await company.store('Task', [{ externalId: 'parts', partsDelivered: true }])
  await expect.poll(() => company.board()).toEqual(['far: parts@12:00 stays@13:00', 'v: t@09:00'])
  expect(await company.ask('{ planRuns(automatic: true) { totalCount } }')).toEqual({ totalCount: 2 })
  expect(await company.ask('{ planRuns(automatic: false) { totalCount } }')).toEqual({ totalCount: 0 })
})

test('reschedule frees a task unless it lies in the frozen days, which runs and slots leave alone', async () => {
  const wide = { latest: at('16:00', 3) }
  const company = await fleet(
    [van('v'), van('far', { start: km(70) })],
    [
      task('frozen', { ...wide, ...placed('far', '10:00') }),
      task('later', { ...wide, ...placed('far', '10:00', 2) }),
      task('other', { ...wide, ...placed('far', '13:00', 2) }),
      task('today'),
    ],
  )
  // Monday is the last frozen day.
  await company.settings({
    dayOffset: (Date.parse(day(1)) - Date.parse(new Date().toISOString().slice(0, 10))) / 86_400_000,
  })
  await company.store('Task', [
    { externalId: 'frozen', reschedule: at('10:00'), rescheduleFor: key('far') },
    { externalId: 'later', reschedule: at('10:00', 2) },
    { externalId: 'other', rescheduleFor: key('far') },
    task('skipped', { ...wide, reschedule: at('15:00') }),
  ])
  expect(await company.board()).toEqual(['far: frozen@10:00'])
  expect(await company.ask('{ appointmentSlots(task: { externalId: "today" }) { from } }')).toEqual([])
  expect(await company.plan({ to: day(3) })).toEqual({ today: 'FROZEN', skipped: 'FROZEN' })
  expect(await company.trips()).toMatchObject([
    { date: day(), resource: { externalId: 'far' } },
    { date: day(1), resource: { externalId: 'v' } },
  ])
})
