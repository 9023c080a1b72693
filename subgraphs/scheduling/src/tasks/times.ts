import { HOUR_MS, MINUTE_MS } from '../calendars/wall-clock.ts'
import type { Stop, Task } from '../database.ts'
import { isIn, isOver } from '../statuses/categories.ts'

/** What is reported further from its planned time than this was not done on that trip, and moves no other stop. */
export const MAX_DRIFT_MS = 12 * HOUR_MS

export function durationOf({ estimatedDuration }: Task): number {
  return estimatedDuration * MINUTE_MS
}

function onTrip(reported: Date | null, { plannedStart }: Stop): number | undefined {
  return reported && Math.abs(+reported - +plannedStart) <= MAX_DRIFT_MS ? +reported : undefined
}

export function actualStartOf(stop: Stop): number | undefined {
  return onTrip(stop.actualDateTime, stop)
}

export function actualDepartureOf(stop: Stop): number | undefined {
  return onTrip(stop.assignedDateTime, stop)
}

/** Whether the resource has reported that it set out for the stop, or more. */
export function hasBegun(stop: Stop): boolean {
  return (actualStartOf(stop) ?? actualDepartureOf(stop)) !== undefined || isIn(stop, 'EN_ROUTE', 'STARTED')
}

/** Whether its work has started, and no end is reported. */
export function isUnfinished(stop: Stop): boolean {
  return actualStartOf(stop) !== undefined && !isOver(stop)
}

/** As reported, and otherwise as scheduled. */
export function startOf(stop: Stop): number {
  return actualStartOf(stop) ?? +stop.scheduled
}

export function endOf(stop: Stop): number {
  const start = actualStartOf(stop)
  return start === undefined ? +stop.scheduledEnd : start + (stop.actualDuration ?? stop.estimatedDuration) * MINUTE_MS
}

export function isStop(task: Task): task is Stop {
  return task.tripId !== null
}
