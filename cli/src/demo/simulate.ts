import { setTimeout as sleep } from 'node:timers/promises'
import { addDays, dateAt } from '@fieldgraph/platform'
import type { Logger } from 'pino'
import type { Api } from './admin-api.ts'
import { TIME_ZONE } from './berlin.ts'
import { tasksOn } from './daily-tasks.ts'
import { EMERGENCY_VANS, emergencyCall } from './emergencies.ts'
import { nextMoves, TRIP_FIELDS, type Trip } from './work-day.ts'

const TICK_MS = 3000
const CALL_EVERY_MS = 40_000
/** How many calls may wait for each van that is out. */
const CALLS_PER_VAN = 3
const ERRORS = 'userErrors { path message }'

interface Day {
  trips: { nodes: Trip[] }
  tasks: { totalCount: number }
}

async function tick(api: Api, state: { date: string; calledAt: number }): Promise<void> {
  const now = Date.now()
  const date = dateAt(new Date(now), TIME_ZONE)
  const upsertTasks = (tasks: object[]): Promise<unknown> =>
    api(`mutation ($tasks: [TaskInput!]!) { upsertTasks(tasks: $tasks) { ${ERRORS} } }`, { tasks })
  const { trips, tasks } = await api<Day>(
    `query ($from: Date!, $to: Date!, $due: TimeSpanInput) {
      trips(from: $from, to: $to, first: 100) { nodes { ${TRIP_FIELDS} } }
      tasks(filter: { text: "Emergency", categories: [OPEN], due: $due }) { totalCount }
    }`,
    {
      from: addDays(date, -1),
      to: date,
      due: { from: new Date(now).toISOString(), to: new Date(now + 86_400_000).toISOString() },
    },
  )
  const room = CALLS_PER_VAN * EMERGENCY_VANS.length - tasks.totalCount
  if (room > 0 && now - state.calledAt > CALL_EVERY_MS) {
    await upsertTasks(Array.from({ length: state.calledAt ? 1 : room }, () => emergencyCall(now)))
    state.calledAt = now
  }
  if (state.date !== date) {
    const { task } = await api<{ task: object | null }>(`{ task(ref: { externalId: "${date}-1" }) { id } }`)
    if (!task) await upsertTasks(tasksOn(date).filter(({ latest }) => Date.parse(latest) > now + 3_600_000))
    await api(`mutation ($date: Date!) { planTasks(input: { from: $date, to: $date, seconds: 1 }) { ${ERRORS} } }`, {
      date,
    })
    state.date = date
  }
  const moves = trips.nodes.map((trip) => nextMoves(trip, now))
  await api(`mutation ($positions: [PositionInput!]!) { reportPositions(positions: $positions) { ${ERRORS} } }`, {
    positions: moves.flatMap(({ position }) => position ?? []),
  })
  for (const { name, input } of moves.flatMap(({ report }) => report ?? [])) {
    await api(`mutation ($input: ProgressInput!) { ${name}(input: $input) { __typename } }`, { input })
  }
}

/** Lets the demo's technicians work through their trips by the clock, through the public API. Returns how to stop it. */
export async function simulate(api: Api, logger: Logger): Promise<() => Promise<void>> {
  await api(`mutation ($rows: [ResourceInput!]!) { upsertResources(resources: $rows) { ${ERRORS} } }`, {
    rows: EMERGENCY_VANS,
  })
  const stopping = new AbortController()
  const state = { date: '', calledAt: 0 }
  const running = (async () => {
    while (!stopping.signal.aborted) {
      await tick(api, state).catch((error: unknown) => logger.warn({ err: error }, 'A step of the simulation failed'))
      await sleep(TICK_MS, undefined, { signal: stopping.signal }).catch(() => {})
    }
  })()
  return () => {
    stopping.abort()
    return running
  }
}
