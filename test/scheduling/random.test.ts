import { availableParallelism } from 'node:os'
import { expect, test } from 'vitest'
import { newCompany } from '../support/client.ts'
import { validate } from '../support/naive-validator.ts'
import { DAYS, randomCompany } from '../support/random-company.ts'
import { day, dispatching, key } from '../support/schedule.ts'

const SEEDS = Array.from({ length: Number(process.env.FIELDGRAPH_TEST_SEEDS ?? 2) }, (_, index) => index + 1)
const RANGE = `from: "${day()}", to: "${day(DAYS - 1)}"`

async function planned(seed, { scale, ...search } = {}) {
  const data = randomCompany(seed, scale)
  const company = dispatching(await newCompany())
  await company.settings(data.settings)
  await company.store('HolidayCalendar', [data.calendar])
  await company.store('Resource', data.resources)
  await company.store('Absence', data.absences)
  await company.store('Task', data.tasks)
  const { planRun } = await company.requestPlan({ to: day(DAYS - 1), seconds: 0.5, seed, ...search })
  const unplanned = await company.outcome(planRun.id)
  const { after, progress } = await company.ask(`{ planRun(id: "${planRun.id}") { after { cost } progress { cost } } }`)

  /** Returns the cost of the plan. */
  async function expectValid(step) {
    const { faults, cost } = validate(data, await company.trips())
    expect(faults, step).toEqual([])
    return cost
  }
  return { data, company, unplanned, expectValid, cost: after.cost, searchedCost: progress.at(-1).cost }
}

test.each(SEEDS)('a run on random company %i is valid, at the cost that it reports', async (seed) => {
  const { data, company, unplanned, expectValid, cost, searchedCost } = await planned(seed, { iterations: 1500 })
  expect(await expectValid('first run')).toBeCloseTo(cost, 3)
  // Timing a trip once more can find a shorter day than the search had.
  expect(data.settings.balanceWork ? cost : searchedCost).toBeGreaterThan(cost - 0.01)
  expect(Object.keys(unplanned).length).toBeLessThan(30)
  expect(Object.values(unplanned)).not.toContain('')

  await company.plan({ to: day(DAYS - 1), territory: 'north', seed: seed + 100 })
  await expectValid('second run')
})

test('a floating task that starts together with another keeps its place when the plan is applied', async () => {
  const { cost, searchedCost } = await planned(1, { seed: 43, iterations: 149 })
  expect(cost).toBeCloseTo(searchedCost, 2)
})

test.runIf(availableParallelism() > 1)(
  'threads that share a large company by regions make a valid plan of their own',
  async () => {
    const costs = []
    for (const threads of [1, 2]) {
      const { expectValid, cost, searchedCost } = await planned(1, { scale: 16, threads, iterations: 4000 })
      expect(await expectValid(`${threads} threads`)).toBeCloseTo(cost, 2)
      expect(searchedCost).toBeCloseTo(cost, 1)
      costs.push(cost)
    }
    expect(costs[1]).not.toBe(costs[0])
  },
)

test('a seed and a count of steps fix the plan', async () => {
  const boardAfter = async (search) => (await planned(2, { threads: 1, ...search })).company.board()
  const board = await boardAfter({ iterations: 300 })
  expect(await boardAfter({ iterations: 300 })).toEqual(board)
  expect(await boardAfter({ iterations: 20_000 })).not.toEqual(board)
})

test.each(SEEDS)(
  'slots and explanations in random company %i agree with booking',
  { timeout: 120_000 },
  async (seed) => {
    const { data, company, unplanned, expectValid } = await planned(seed)
    let booked = 0
    for (const name of ['t4', 't12', 't30', 't31', 't32', 't33', 't34', 't35', ...Object.keys(unplanned).slice(0, 4)]) {
      const task = `task: { externalId: "${name}" }`
      await company.must('unscheduleTask', { task: name })
      const before = await expectValid(`unschedule ${name}`)
      const slots = await company.ask(`{ appointmentSlots(${task}, ${RANGE}) { from to addedCost } }`)
      const { resources } = await company.ask(
        `{ explainTask(${task}, ${RANGE}) { resources { fits reasons { code } } } }`,
      )
      expect(
        resources.filter(({ fits, reasons }) => fits === reasons.length > 0),
        name,
      ).toEqual([])
      expect(
        resources.some(({ fits }) => fits),
        name,
      ).toBe(slots.length > 0)
      expect(slots).toEqual(slots.toSorted((a, b) => Math.round((a.addedCost - b.addedCost) * 1000)))
      if (slots.length === 0) continue

      const { from, to } = data.pick(slots)
      const { addedCost } = await company.must('bookAppointment', { task: name, from, to }, { select: 'addedCost' })
      data.tasks.find(({ externalId }) => externalId === name).appointment = { from, to }
      expect((await expectValid(`book ${name}`)) - before).toBeCloseTo(addedCost, 3)
      booked++
    }
    expect(booked).toBeGreaterThan(2)
  },
)

test.each(SEEDS)(
  'whatever a dispatcher or an upload changes in random company %i leaves it valid',
  { timeout: 120_000 },
  async (seed) => {
    const { data, company, expectValid } = await planned(seed)
    const { int, pick, time } = data
    const outcomes = { accepted: 0, refused: 0 }
    const change = async (type, row, fields) => (
      await company.store(type, [{ externalId: row.externalId, ...fields }]),
      Object.assign(row, fields),
      { userErrors: [] }
    )
    const steps = [
      (task, resource) =>
        company.act('scheduleTask', {
          task: task.externalId,
          resource: resource.externalId,
          start: new Date(Date.parse(task.earliest) + int(0, 4) * 1_800_000).toISOString(),
          shiftOthers: pick([true, false]),
        }),
      (task, resource) =>
        company.act('moveTask', {
          task: task.externalId,
          resource: resource.externalId,
          date: task.earliest.slice(0, 10),
          position: pick([undefined, undefined, 1, 2]),
        }),
      (task, resource) =>
        company.act('moveTask', { task: task.externalId, resource: resource.externalId, date: day(int(0, DAYS - 1)) }),
      async () => {
        const { id, stops } = pick(await company.trips())
        const tasks = stops.map(({ task }) => key(task.externalId))
        return company.act('reorderTrip', {
          trip: id,
          tasks: tasks.toSpliced(int(0, tasks.length - 1), 0, tasks.at(-1)).slice(0, -1),
        })
      },
      (task) =>
        change(
          'Task',
          task,
          pick([
            { estimatedDuration: int(10, 200) },
            { geocode: pick(data.resources).start },
            { weight: 12 },
            { skill: 'gas' },
          ]),
        ),
      (_, resource) =>
        change('Resource', resource, pick([{ maxWorkingMinutes: int(200, 400) }, { start: pick(data.tasks).geocode }])),
      async (_, resource) => {
        const [offset, from] = [int(0, DAYS - 1), int(8, 15) * 60]
        data.absences.push({
          resource: key(resource.externalId),
          from: time(offset, from),
          to: time(offset, from + 45),
        })
        return company.upsert('Absence', data.absences.slice(-1))
      },
    ]
    for (let step = 0; step < 42; step++) {
      const task = pick(step % 2 ? data.tasks : data.tasks.slice(0, 14))
      const { userErrors } = await steps[step % steps.length](task, pick(data.resources))
      outcomes[userErrors.length > 0 ? 'refused' : 'accepted']++
      await expectValid(`step ${step} on ${task.externalId}`)
    }
    expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(4)
  },
)

test('the validator notices a trip that is a minute too tight, a missing break and a missing mate', async () => {
  const { data, company } = await planned(1)
  const trips = await company.trips()
  const faultsWith = (change) => validate(data, trips.map(change)).faults.join()
  expect(faultsWith((trip) => ({ ...trip, start: new Date(Date.parse(trip.start) + 60_000).toISOString() }))).toMatch(
    'rushed',
  )
  expect(faultsWith((trip) => ({ ...trip, breaks: [] }))).toMatch('break')
  expect(
    faultsWith((trip) => ({
      ...trip,
      stops: trip.stops.filter(({ task }) => !['t3', 't5'].includes(task.externalId)),
    })),
  ).toMatch('crew')
})
