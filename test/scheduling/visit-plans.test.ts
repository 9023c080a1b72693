import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { at, day, fleet, km, van } from '../support/schedule.ts'

const visit = (key, time, fields) => ({
  key,
  time,
  task: { name: key, territory: 'north', geocode: km(10), estimatedDuration: 30 },
  ...fields,
})
const weekly = (fields) => ({
  externalId: 'P',
  name: 'Round',
  rule: 'FREQ=WEEKLY;BYDAY=MO,TH;COUNT=3',
  startsOn: day(),
  daysAhead: 60,
  visits: [visit('a', '09:00')],
  ...fields,
})
const made = async (company, fields = 'externalId') =>
  (await company.ask(`{ tasks(sort: EARLIEST) { nodes { ${fields} } } }`)).nodes
const keys = async (company) => (await made(company)).map(({ externalId }) => externalId)

test('a weekly visit at 15:00 in Paris that begins on 21 March 2022 is at 15:00 on 28 March', async () => {
  const company = await fleet([])
  const select = 'occurrences(from: "2022-03-01", to: "2022-03-31") { earliest }'
  const [{ occurrences }] = await company.store(
    'VisitPlan',
    [
      weekly({
        rule: 'RRULE:FREQ=WEEKLY',
        startsOn: '2022-03-21',
        timeZone: 'Europe/Paris',
        daysAhead: 366,
        visits: [visit('a', '15:00')],
      }),
    ],
    { select },
  )
  expect(occurrences).toEqual([{ earliest: '2022-03-21T14:00:00.000Z' }, { earliest: '2022-03-28T13:00:00.000Z' }])
  const times = (await made(company, 'earliest')).map(({ earliest }) =>
    new Date(earliest).toLocaleString('en-GB', { timeZone: 'Europe/Paris', weekday: 'short', hour: '2-digit' }),
  )
  expect(new Set(times)).toEqual(new Set(['Mon, 15']))
})

test('a plan makes each visit once, also when it is sent twice at once, its job runs, or a task is deleted', async () => {
  const company = await fleet([van('v')])
  const plan = weekly({
    skippedDates: [day(3)],
    visits: [visit('a', '09:00', { fixed: true }), visit('b', '10:00', { windowMinutes: 120 })],
  })
  const [[{ id }]] = await Promise.all([company.store('VisitPlan', [plan]), company.store('VisitPlan', [plan])])
  expect(await made(company, 'externalId latest fixed visitPlan { name }')).toMatchObject([
    { externalId: `P/a/${day()}`, fixed: at('09:00'), visitPlan: { name: 'Round' } },
    { externalId: `P/b/${day()}`, fixed: null, latest: at('12:00') },
    { externalId: `P/a/${day(7)}` },
    { externalId: `P/b/${day(7)}` },
  ])
  await company.change(`mutation { deleteTasks(tasks: [{ externalId: "P/a/${day()}" }]) { ${ERRORS} } }`)

  // As if days had passed: the horizon reaches further, and the job is due.
  const database = await connect()
  await database.query(`UPDATE scheduling.visit_plan SET rule = 'FREQ=WEEKLY;BYDAY=MO,TH;COUNT=4' WHERE id = $1`, [id])
  await database.query(
    'SELECT graphile_worker.reschedule_jobs(array_agg(id), run_at => now()) FROM graphile_worker.jobs WHERE key = $1',
    [`visit plan ${id}`],
  )
  await expect
    .poll(() => keys(company))
    .toEqual([`P/b/${day()}`, ...[7, 10].flatMap((offset) => [`P/a/${day(offset)}`, `P/b/${day(offset)}`])])
  await expect
    .poll(
      async () =>
        (
          await database.query('SELECT 1 FROM graphile_worker.jobs WHERE key = $1 AND run_at > now()', [
            `visit plan ${id}`,
          ])
        ).rowCount,
    )
    .toBe(1)
})

test("coming tasks follow a change of their plan, and keep a dispatcher's own changes", async () => {
  const company = await fleet([van('v')])
  await company.store('VisitPlan', [weekly({ daysAhead: 0 })])
  await company.store('VisitPlan', [{ externalId: 'P', daysAhead: 60, paused: true }])
  expect(await keys(company)).toEqual([])
  await company.store('VisitPlan', [{ externalId: 'P', paused: false }])
  await company.store('Task', [
    { externalId: `P/a/${day()}`, estimatedDuration: 45 },
    { externalId: `P/a/${day(3)}`, status: 'CL' },
  ])
  await company.store('VisitPlan', [
    { externalId: 'P', rule: 'FREQ=WEEKLY;INTERVAL=2;COUNT=2', visits: [visit('a', '11:00')] },
  ])
  expect(await made(company, 'earliest estimatedDuration')).toEqual([
    { earliest: at('11:00'), estimatedDuration: 45 },
    { earliest: at('09:00', 3), estimatedDuration: 30 },
    { earliest: at('11:00', 14), estimatedDuration: 30 },
  ])
  await company.change(`mutation { deleteVisitPlans(plans: [{ externalId: "P" }]) { ${ERRORS} } }`)
  expect(await made(company, 'status visitPlan { id }')).toEqual([{ status: 'CL', visitPlan: null }])
})

test.each([
  [{ rule: 'FREQ=HOURLY' }, 'INVALID_RULE plans.0.rule'],
  [{ rule: 'FREQ=WEEKLY;BYDAY=MON' }, 'INVALID_RULE plans.0.rule'],
  [{ rule: 'BYDAY=MO' }, 'INVALID_RULE plans.0.rule'],
  [{ visits: [visit('a', '09:00'), visit('a', '10:00')] }, 'DUPLICATE plans.0.visits.1.key'],
  [
    { visits: [{ time: '09:00', task: { name: 'a', estimatedDuration: 5 } }] },
    'REQUIRED plans.0.visits.0.task.territory',
  ],
  [
    { visits: [{ time: '09:00', task: { ...visit('a').task, externalId: 'x' } }] },
    'INVALID_VALUE plans.0.visits.0.task.externalId',
  ],
])('a plan with %j is refused', async (fields, expected) => {
  expect(faults(await (await fleet([])).upsert('VisitPlan', [weekly(fields)]))).toEqual([expected])
})

test.each([
  ['FREQ=MONTHLY;BYDAY=-1FR', ['2027-01-29', '2027-02-26', '2027-03-26']],
  ['FREQ=MONTHLY;BYMONTHDAY=31', ['2027-01-31', '2027-03-31']],
  ['FREQ=DAILY;INTERVAL=10;UNTIL=20270121', ['2027-01-01', '2027-01-11', '2027-01-21']],
  ['FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', []],
])('%s picks %j', async (rule, dates) => {
  const [{ occurrences }] = await (
    await fleet([])
  ).store('VisitPlan', [weekly({ rule, startsOn: '2027-01-01' })], {
    select: 'occurrences(from: "2027-01-01", to: "2027-03-31") { date }',
  })
  expect(occurrences.map(({ date }) => date)).toEqual(dates)
})
