import { HOUR_MS } from '../calendars/wall-clock.ts'
import type { Resource, Task } from '../database.ts'
import type { Duty } from '../schedule/duty.ts'
import { stopsOf, type Schedule } from '../schedule/schedule.ts'
import type { Settings } from '../settings/settings.ts'
import { startOf } from '../tasks/times.ts'
import { dueSpan, lateDays } from './window-rules.ts'

/** With `balanceWork`, per square hour above a fair share: a quarter of an hour too much outweighs a trip. */
export const COST_PER_EXCESS = 1000 / HOUR_MS ** 2

export interface Rates {
  costPerDistance: number
  costPerTime: number
  costPerTrip: number
}

/** Per metre, millisecond and trip. */
export function ratesOf(resource: Resource, settings: Settings): Rates {
  return {
    costPerDistance: (resource.costPerKm ?? settings.costPerKm) / 1000,
    costPerTime: (resource.costPerHour ?? settings.costPerHour) / HOUR_MS,
    costPerTrip: resource.costPerTrip ?? settings.costPerTrip,
  }
}

/** The resources that a task names as better than others. */
export function favouredBy({ preferredResourceId, backupResourceId, rescheduleForId }: Task): string[] {
  if (!preferredResourceId && !backupResourceId && !rescheduleForId) return []
  return [preferredResourceId, backupResourceId, rescheduleForId].filter((id) => id !== null)
}

/** What it costs that a resource serves a task. Without a resource: any that the task does not name. */
export function assignmentCost(task: Task, resourceId: string | undefined, settings: Settings): number {
  const { preferredResourceId: preferred, backupResourceId: backup, rescheduleForId: former } = task
  const moved = former && former !== resourceId ? settings.costPerMove : 0
  if ((preferred ?? backup ?? resourceId) === resourceId) return moved
  return moved + (backup === resourceId ? settings.costPerBackupResource : settings.costPerOtherResource)
}

/** What the trips of some duties cost as they are timed now. Moving and balancing are no cost of a trip. */
export function costOf(schedule: Schedule, duties: Duty[]): number {
  const { settings, ties } = schedule
  const blocks = new Set<string>()
  let cost = 0
  for (const duty of duties) {
    const { trip, resource } = duty
    if (!trip) continue
    const { costPerDistance, costPerTime, costPerTrip } = ratesOf(resource, settings)
    cost += costPerTrip + trip.distanceMetres * costPerDistance + (+trip.returnsAt - +trip.departsAt) * costPerTime
    let previous: string | undefined
    for (const stop of stopsOf(schedule, duty)) {
      cost +=
        lateDays(dueSpan(schedule, stop), startOf(stop)) * settings.costPerLateDay +
        assignmentCost(stop, resource.id, settings)
      const block = ties.blocks.get(stop.id)
      if (block && block !== previous && blocks.has(block)) cost += settings.costPerGroupSplit
      if (block) blocks.add(block)
      previous = block
    }
  }
  return cost
}
