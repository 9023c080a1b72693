import { expect } from 'vitest'
import { ERRORS, newCompany } from './client.ts'

export const WEEK = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY']
const DAY_MS = 86_400_000
/** A Monday, at least a week ahead. */
const MONDAY = (Math.floor(Date.now() / (7 * DAY_MS)) + 2) * 7 * DAY_MS + 4 * DAY_MS

export const day = (offset = 0) => new Date(MONDAY + offset * DAY_MS).toISOString().slice(0, 10)
export const at = (time, offset = 0) => `${day(offset)}T${time}:00.000Z`

/** So many kilometres east along the equator, which at 60 km/h are as many minutes. */
export const km = (distance) => ({ latitude: 0, longitude: (distance / 6371 / Math.PI) * 180 })

export const van = (externalId, fields) => ({
  externalId,
  name: externalId,
  territories: ['north'],
  timeZone: 'UTC',
  start: km(0),
  workPatterns: [{ weekdays: WEEK, from: '08:00', to: '17:00' }],
  ...fields,
})

export const task = (externalId, fields) => ({
  externalId,
  name: externalId,
  territory: 'north',
  geocode: km(10),
  estimatedDuration: 60,
  earliest: at('08:00'),
  latest: at('16:00'),
  ...fields,
})

export const exactly = (time, offset) => ({ earliest: at(time, offset), latest: at(time, offset) })

export const key = (externalId) => ({ externalId })

export const hours = (from, to, more) => ({ workPatterns: [{ weekdays: WEEK, from, to, ...more }] })

export const LUNCH = { breaks: [{ from: '11:30', to: '13:30', minutes: 30 }] }

const INPUT_TYPES = {
  departForTask: 'Progress',
  startTask: 'Progress',
  finishTask: 'Progress',
  reportNoService: 'NoService',
}

export function dispatching(client) {
  /** Runs a mutation that has an `input`. Its task and resource are given by their keys. */
  function act(name, { task, resource, ...input }, { select = 'task { status }', args = '' } = {}) {
    const type = INPUT_TYPES[name] ?? name[0].toUpperCase() + name.slice(1)
    return client.ask(`mutation ($input: ${type}Input!) { ${name}(input: $input ${args}) { ${select} ${ERRORS} } }`, {
      input: { ...input, task: task && key(task), resource: resource && key(resource) },
    })
  }

  /** Like `act`, for a change that must be accepted. */
  async function must(...request) {
    const payload = await act(...request)
    expect(payload.userErrors).toEqual([])
    return payload
  }

  const read = (externalId, fields) => client.ask(`{ task(ref: { externalId: "${externalId}" }) { ${fields} } }`)

  const settings = (input) =>
    client.change(`mutation ($input: PlanningSettingsInput!) { updatePlanningSettings(input: $input) { ${ERRORS} } }`, {
      input,
    })

  const requestPlan = (input, key) =>
    client.ask(
      `mutation ($input: PlanTasksInput!, $key: String) { planTasks(input: $input, idempotencyKey: $key) { planRun { id } ${ERRORS} } }`,
      {
        input: { from: day(), to: day(), seconds: 0.3, seed: 1, ...input },
        key,
      },
    )

  const reaches = (id, status) =>
    expect.poll(() => client.ask(`{ planRun(id: "${id}") { status } }`), { interval: 100 }).toEqual({ status })

  /** Waits for the run, and returns the reason codes of each task that it left out. */
  async function outcome(id) {
    await reaches(id, 'APPLIED')
    const { unplanned } = await client.ask(
      `{ planRun(id: "${id}") { unplanned(first: 500) { nodes { task { externalId } reasons { code } } } } }`,
    )
    return Object.fromEntries(
      unplanned.nodes.map((node) => [node.task?.externalId, node.reasons.map(({ code }) => code).join(' ')]),
    )
  }

  const schedule = (taskKey, resourceKey, start, version) =>
    client.ask(
      `mutation ($input: ScheduleTaskInput!) { scheduleTask(input: $input) { task { version scheduled positionInTrip } ${ERRORS} } }`,
      {
        input: { task: { externalId: taskKey }, resource: { externalId: resourceKey }, start, version },
      },
    )

  async function trips(from = day(-30), to = day(400)) {
    const { nodes } = await client.ask(`{ trips(from: "${from}", to: "${to}", first: 500) {
      nodes { id date start end distanceKm breaks { from to } resource { externalId } stops { start end task { externalId positionInTrip } } } } }`)
    return nodes
  }

  /** Each trip as `van: task@09:00 task@10:30`. */
  const board = async () =>
    (await trips())
      .map(
        ({ resource, stops }) =>
          `${resource.externalId}: ${stops.map((stop) => `${stop.task.externalId}@${stop.start.slice(11, 16)}`).join(' ')}`,
      )
      .sort()

  const plan = async (input) => outcome((await requestPlan(input)).planRun.id)
  return { ...client, act, must, read, settings, requestPlan, reaches, outcome, plan, schedule, trips, board }
}

/** A company whose travel takes a minute a kilometre. */
export async function fleet(vans, tasks = [], client) {
  const company = dispatching(client ?? (await newCompany()))
  await company.settings({ speedKmh: 60, detourFactor: 1 })
  await company.store('Resource', vans)
  await company.store('Task', tasks)
  return company
}

/** The fields of a task that arrives already planned. */
export const placed = (resource, time, offset) => ({ scheduledFor: key(resource), scheduled: at(time, offset) })
