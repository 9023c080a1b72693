import { randomInt } from 'node:crypto'
import { addDays, companyTimeZone, daysBetween, newId, queueJob } from '@fieldgraph/platform'
import { dateIn } from '../calendars/wall-clock.ts'
import type { PlanRun, Task, Writer } from '../database.ts'
import { loadSettings } from '../settings/settings.ts'

export const PLAN_JOB = 'plan'
export const MAX_DAYS = 92

/** A task that may wait longer is still planned within so many days of its first. */
const AUTOMATIC_DAYS = 14

export interface RunOrder extends Pick<
  PlanRun,
  'territories' | 'taskIds' | 'seconds' | 'iterations' | 'threads' | 'propose'
> {
  from: string
  to: string
  seed?: number | null
}

export async function queueRun(
  { tx, record, actor }: Omit<Writer, 'services' | 'sales'>,
  { from, to, seed, ...order }: RunOrder,
): Promise<PlanRun> {
  const run = await tx.planRun.create({
    data: {
      ...order,
      id: newId(),
      status: 'QUEUED',
      fromDate: new Date(from),
      toDate: new Date(to),
      seed: seed ?? randomInt(2 ** 31),
      createdAt: new Date(),
      progress: [],
      figures: {},
    },
  })
  record('PlanRun', undefined, run)
  // A company's runs go one after the other, so that each starts from the plan that the last one left. Arrivals do
  // not wait for a search.
  const queue = `${order.taskIds.length > 0 ? 'arrivals' : 'plan'} ${actor.companyId}`
  await queueJob(tx, { name: PLAN_JOB, queue, actor, id: run.id })
  return run
}

/** Queues runs that add these tasks to the plan, and move no other to another trip. */
export async function queueAutomaticRun(writer: Writer, arrivals: Task[]): Promise<void> {
  const tasks = arrivals.filter(({ partCount, geocodeStatus }) => partCount === 0 && geocodeStatus !== 'PENDING')
  if (tasks.length === 0) return
  const [zone, settings] = [await companyTimeZone(writer.tx), await loadSettings(writer.tx)]
  // Yesterday's night shift may still be at work.
  const soonest = addDays(dateIn(Date.now(), zone), settings.dayOffset || -1)
  const wanted = tasks.map((task) => {
    const opens = addDays(dateIn(+(task.fixed ?? task.appointmentFrom ?? task.earliest), zone), -1)
    const from = opens > soonest ? opens : soonest
    const days = daysBetween(from, dateIn(+(task.fixed ?? task.latest), zone)) + 1 + settings.acceptBeyondLatestDays
    return { task, from, to: addDays(from, Math.max(0, Math.min(AUTOMATIC_DAYS, days))) }
  })

  const batches: (typeof wanted)[] = []
  for (const each of wanted.sort((a, b) => a.from.localeCompare(b.from))) {
    const batch = batches.at(-1)
    if (batch && daysBetween(batch[0]!.from, each.to) < 31) batch.push(each)
    else batches.push([each])
  }
  for (const batch of batches) {
    await queueRun(writer, {
      territories: [...new Set(batch.map(({ task }) => task.territory))],
      taskIds: batch.map(({ task }) => task.id),
      from: batch[0]!.from,
      to: batch
        .map(({ to }) => to)
        .sort()
        .at(-1)!,
      seconds: 0,
      iterations: null,
      threads: 1,
      propose: false,
    })
  }
}
