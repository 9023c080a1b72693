import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { at, day, exactly, fleet, hours, key, km, LUNCH, placed, task, van } from '../support/schedule.ts'

const explain = (company, args = `to: "${day()}"`) =>
  company.ask(`{ explainTask(task: { externalId: "t" }, ${args}) {
    reasons { code } resources { resource { name } fits start addedCost reasons { code } remedies { message minutes } } } }`)

// The van has a stop at the task's place from 09:00 to 10:00, weighing 5.
test.each([
  [{ earliest: at('09:00'), latest: at('09:35') }, {}, ['RESOURCE_BUSY'], ['Allow 25 minutes later.']],
  [{ estimatedDuration: 40, ...exactly('08:35') }, {}, ['RESOURCE_BUSY'], ['Allow 15 minutes earlier.']],
  [{ skill: 'gas' }, {}, ['MISSING_SKILL'], ['Needs skill gas.']],
  [
    { skill: '(a && b) || (gas && !trainee)' },
    { skills: ['gas', 'trainee'] },
    ['MISSING_SKILL'],
    ['Must not have skill trainee.'],
  ],
  [
    { skill: 'gas', earliest: at('09:00'), latest: at('09:50') },
    {},
    ['MISSING_SKILL'],
    ['Needs skill gas.', 'Allow 10 minutes later.'],
  ],
  [{ weight: 7.5 }, { maxWeight: 10 }, ['OVERWEIGHT'], ['Needs room for 2.5 more weight.']],
  [{ fixed: at('16:00') }, {}, ['OUTSIDE_WORKING_HOURS'], ['End the shift 10 minutes later.']],
  [{ fixed: at('11:00') }, { maxWorkingMinutes: 195 }, ['RESOURCE_BUSY'], ['Allow 5 minutes more working time.']],
  [{ openingHoursMon: '09:00 10:00 00:00 00:00' }, {}, ['RESOURCE_BUSY'], ['Visit outside the opening hours.']],
  [
    { fixed: at('11:00'), estimatedDuration: 125 },
    hours('08:00', '17:00', LUNCH),
    ['NO_BREAK'],
    ['Shorten the task by 5 minutes.'],
  ],
  [{ requiredResource: key('other') }, {}, ['REQUIRED_RESOURCE'], ['Do not require another resource.']],
])('a task with %o and a van with %o: %j, %j', async (taskFields, vanFields, codes, remedies) => {
  const company = await fleet(
    [van('v', vanFields), van('other', { territories: [] })],
    [task('busy', { weight: 5, ...exactly('09:00'), ...placed('v', '09:00') }), task('t', taskFields)],
  )
  const [verdict] = (await explain(company)).resources
  expect([
    verdict.fits,
    verdict.reasons.map(({ code }) => code),
    verdict.remedies.map(({ message }) => message),
  ]).toEqual([false, codes, remedies])
})

test('an explanation ranks the resources, and its remedy is just enough', async () => {
  const company = await fleet(
    [
      van('far', { start: km(-60) }),
      van('farther', { start: km(-90) }),
      van('near'),
      van('south', { territories: ['south'] }),
    ],
    [task('t', { latest: at('09:00') })],
  )
  expect((await explain(company)).resources).toMatchObject([
    { resource: { name: 'near' }, fits: true, start: at('08:10'), addedCost: expect.closeTo(20 + 10 + 40, 3) },
    { resource: { name: 'far' }, fits: false, reasons: [{ code: 'OUTSIDE_TIME_WINDOW' }], remedies: [{ minutes: 10 }] },
    { resource: { name: 'farther' }, remedies: [{ minutes: 40 }] },
  ])
  expect((await explain(company, 'resources: [{ externalId: "south" }]')).resources).toMatchObject([
    { remedies: [{ message: 'Needs the territory north.' }] },
  ])
  const fitsAt = async (latest) => {
    await company.store('Task', [{ externalId: 't', latest: at(latest) }])
    return (await explain(company, 'resources: [{ externalId: "far" }]')).resources[0].fits
  }
  expect([await fitsAt('09:09'), await fitsAt('09:10')]).toEqual([false, true])
  await company.store('Task', [{ externalId: 't', geocode: null }])
  expect((await explain(company)).reasons).toEqual([{ code: 'NO_LOCATION' }])
})

const slots = (company, name, args = 'first: 10') =>
  company.ask(
    `{ appointmentSlots(task: { externalId: "${name}" }, ${args}) { from to start addedCost resource { name } } }`,
  )

const neighbourOnTuesday = () =>
  fleet(
    [van('v')],
    [
      task('neighbour', { geocode: km(40), ...exactly('13:00', 1), ...placed('v', '13:00', 1) }),
      ...['t', 'u', 'w'].map((name) => task(name, { geocode: km(40), latest: at('16:00', 2) })),
    ],
  )

test('the cheapest slots lie beside a stop nearby', async () => {
  const company = await neighbourOnTuesday()
  const offered = await slots(company, 't', 'first: 4')
  // Right before or after the neighbour, the task adds only its own hour. Before 10:00 it adds two more of waiting.
  expect(offered.map(({ from, start, addedCost }) => [from, start.slice(11, 16), Math.round(addedCost)])).toEqual([
    [at('12:00', 1), '12:00', 30],
    [at('14:00', 1), '14:00', 30],
    [at('10:00', 1), '11:59', 30],
    [at('08:00', 1), '09:59', 90],
  ])
  expect((await slots(company, 't', `from: "${day(2)}", windowMinutes: 720`)).map(({ from }) => from)).toEqual([
    at('00:00', 2),
    at('12:00', 2),
  ])
  expect(await slots(company, 't', 'resources: [{ externalId: "nobody" }]')).toEqual([])
})

test('of two customers who book the last room in a slot, one gets it, and runs keep the promise', async () => {
  const company = await neighbourOnTuesday()
  const slot = { from: at('14:00', 1), to: at('14:30', 1) }
  const results = await Promise.all(
    ['t', 'u'].map((name) =>
      company.act(
        'bookAppointment',
        { task: name, ...slot },
        { args: `idempotencyKey: "${name}"`, select: 'task { name scheduled }' },
      ),
    ),
  )
  expect(results.flatMap(faults)).toEqual(['SLOT_UNAVAILABLE input.from'])
  const winner = results.find((result) => result.task)
  const { name } = winner.task
  expect(
    await company.act(
      'bookAppointment',
      { task: name, ...slot },
      { args: `idempotencyKey: "${name}"`, select: 'task { name scheduled }' },
    ),
  ).toEqual(winner)
  expect((await slots(company, 'w', 'windowMinutes: 30, first: 100')).map(({ from }) => from)).not.toContain(slot.from)

  await company.must('cancelTask', { task: 'neighbour' })
  await company.plan({ to: day(2) })
  const { scheduled, appointment } = await company.read(name, 'scheduled appointment { from to }')
  expect([appointment, slot.from <= scheduled && scheduled <= slot.to]).toEqual([slot, true])
})
