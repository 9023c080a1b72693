import { companyTimeZone, groupBy } from '@fieldgraph/platform'
import { datesBetween, MINUTE_MS } from '../calendars/wall-clock.ts'
import type { Resource, Task, Tx } from '../database.ts'
import { findWorkingShifts, type WorkingShift } from '../resources/working-time.ts'
import { intersect } from '../rules/spans.ts'
import { dueSpan } from '../rules/window-rules.ts'
import { loadSettings } from '../settings/settings.ts'
import { BLANK_TASK } from '../tasks/blank-task.ts'
import { ratio, resourcesIn, tripsIn, type Report } from './report.ts'

export interface Workload {
  resource: Resource
  trips: number
  stops: number
  amount: number
  serviceMinutes: number
  travelMinutes: number
  distanceKm: number
}

/** The sums of each resource's trips. Service counts as reported, and otherwise as estimated. */
export async function workloads(tx: Tx, report: Report): Promise<Workload[]> {
  const sums = await tx.$queryRaw<(Omit<Workload, 'resource'> & { id: string })[]>`
    SELECT resource_id AS id, count(*)::int AS trips, sum(stops)::int AS stops, sum(amount) AS amount,
      sum(minutes)::float8 AS "serviceMinutes", sum(travel_seconds)::float8 / 60 AS "travelMinutes",
      sum(distance_metres) / 1000 AS "distanceKm"
    FROM scheduling.trip, LATERAL (
      SELECT count(*) AS stops, sum(amount) AS amount, sum(coalesce(actual_duration, estimated_duration)) AS minutes
      FROM scheduling.task WHERE trip_id = trip.id
    ) AS work
    WHERE date BETWEEN ${report.from}::date AND ${report.to}::date GROUP BY resource_id`
  const idle = { trips: 0, stops: 0, amount: 0, serviceMinutes: 0, travelMinutes: 0, distanceKm: 0 }
  return (await resourcesIn(tx, report)).map((resource) => ({
    ...idle,
    ...sums.find(({ id }) => id === resource.id),
    resource,
  }))
}

function availableIn({ present, breaks, standby }: WorkingShift, { maxWorkingMinutes }: Resource): number {
  const taken = breaks.filter(({ from, to, duration }) =>
    intersect(present, [{ from, to: to + duration }]).some((span) => span.to - span.from >= to + duration - from),
  )
  const ms =
    present.reduce((sum, { from, to }) => sum + to - from, 0) - taken.reduce((sum, { duration }) => sum + duration, 0)
  return standby ? 0 : Math.min(ms / MINUTE_MS, maxWorkingMinutes ?? Infinity)
}

export async function utilisation(
  tx: Tx,
  report: Report,
): Promise<(Workload & { availableMinutes: number; utilisation: number | null })[]> {
  const rows = await workloads(tx, report)
  const shifts = await findWorkingShifts(
    tx,
    rows.map(({ resource }) => resource),
    datesBetween(report.from, report.to),
  )
  return rows.map((row) => {
    const availableMinutes = shifts
      .get(row.resource.id)!
      .reduce((sum, shift) => sum + availableIn(shift, row.resource), 0)
    return { ...row, availableMinutes, utilisation: ratio(row.serviceMinutes + row.travelMinutes, availableMinutes) }
  })
}

export interface Punctuality {
  resource: Resource
  started: number
  late: number
  onTimeShare: number | null
  meanDelayMinutes: number | null
}

export async function punctuality(tx: Tx, report: Report, graceMinutes: number): Promise<Punctuality[]> {
  const select = {
    scheduledForId: true,
    plannedStart: true,
    actualDateTime: true,
    earliest: true,
    latest: true,
    fixed: true,
    appointmentTo: true,
    roundEarliestLatest: true,
    timeZoneOpeningHours: true,
    territory: true,
  }
  const rows = await tx.task.findMany({ where: { trip: tripsIn(report), actualDateTime: { not: null } }, select })
  const startedBy = groupBy(
    rows.map((row) => ({ ...BLANK_TASK, ...row }) as Task),
    ({ scheduledForId }) => scheduledForId,
  )
  const zones = new Map(
    (await tx.territory.findMany()).flatMap(({ name, timeZone }) => (timeZone ? [[name, timeZone]] : [])),
  )
  const calendar = { settings: await loadSettings(tx), timeZone: await companyTimeZone(tx), zones }
  const isLate = (task: Task): boolean =>
    +task.actualDateTime! > +(task.appointmentTo ?? dueSpan(calendar, task).to) + graceMinutes * MINUTE_MS
  return (await resourcesIn(tx, report)).map((resource) => {
    const started = startedBy.get(resource.id) ?? []
    const late = started.filter(isLate).length
    const delay =
      started.reduce((sum, task) => sum + Math.max(0, +task.actualDateTime! - +task.plannedStart!), 0) / MINUTE_MS
    return {
      resource,
      started: started.length,
      late,
      onTimeShare: ratio(started.length - late, started.length),
      meanDelayMinutes: ratio(delay, started.length),
    }
  })
}
