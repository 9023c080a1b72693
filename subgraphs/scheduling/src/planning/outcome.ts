import { findRoad, FLOATING } from '@fieldgraph/solver'
import { whyNot } from '../advice/why-not.ts'
import { MINUTE_MS } from '../calendars/wall-clock.ts'
import type { PlanEntry, Task } from '../database.ts'
import { basesOf, placeOf } from '../places/atlas.ts'
import { costOf } from '../rules/costs.ts'
import type { Reason } from '../rules/reason.ts'
import { INCOMPLETE_CREW, judgeTask } from '../rules/task-rules.ts'
import { dueSpan } from '../rules/window-rules.ts'
import type { Duty } from '../schedule/duty.ts'
import { stopsOf, type Schedule } from '../schedule/schedule.ts'
import { startOf } from '../tasks/times.ts'
import { judgeFrozen } from './survey.ts'

/** Where a run found a task, where it puts it, and why nowhere. */
export type Entry = Omit<PlanEntry, 'companyId' | 'planRunId' | 'reasons'> & { reasons: Reason[] }

export type Figures = {
  trips: number
  plannedTasks: number
  unplannedTasks: number
  lateTasks: number
  distanceKm: number
  travelMinutes: number
  workingMinutes: number
  cost: number
}

export function entryOf(before: Task, after: Task, reasons: Reason[] = []): Entry {
  return {
    taskId: before.id,
    fromResourceId: before.scheduledForId,
    fromStart: before.scheduled,
    toResourceId: after.scheduledForId,
    toStart: after.scheduled,
    isMove:
      before.scheduledForId !== after.scheduledForId || before.scheduled?.getTime() !== after.scheduled?.getTime(),
    reasons,
  }
}

export function figuresOf(schedule: Schedule, duties: Duty[], unplannedTasks: number): Figures {
  const trips = duties.flatMap(({ trip }) => trip ?? [])
  const stops = duties.flatMap((duty) => stopsOf(schedule, duty))
  const sum = (valueOf: (trip: (typeof trips)[number]) => number): number =>
    trips.reduce((total, trip) => total + valueOf(trip), 0)
  return {
    trips: trips.length,
    plannedTasks: stops.length,
    unplannedTasks,
    lateTasks: stops.filter((stop) => startOf(stop) > dueSpan(schedule, stop).to).length,
    distanceKm: sum(({ distanceMetres }) => distanceMetres) / 1000,
    travelMinutes: sum(({ travelSeconds }) => travelSeconds) / 60,
    workingMinutes: sum(({ departsAt, returnsAt }) => +returnsAt - +departsAt) / MINUTE_MS,
    cost: costOf(schedule, duties),
  }
}

/** Returns a function that says why a task is in no trip of the finished plan. */
export function reasonFinder(schedule: Schedule, duties: Duty[]): (task: Task) => Reason[] {
  const resources = schedule.resources.filter(({ id }) => schedule.roster.resourceIds.has(id))
  return (task) => {
    const inPlay = new Set(schedule.ties.crews.get(task.id)?.filter((id) => !schedule.tasks.get(id)!.tripId))
    const own = [...judgeFrozen(schedule, task), ...judgeTask(schedule, task, inPlay)]
    const others = whyNot(schedule, task, { resources, duties, inPlay })
    // That it would have had room is all that "busy" can mean once something else keeps it out.
    const lacksCrew = inPlay.size > 1 && own.length === 0
    const reasons = [
      ...own,
      ...others.filter(({ code }) => code !== 'RESOURCE_BUSY' || (own.length === 0 && !lacksCrew)),
    ]
    return lacksCrew ? [...reasons, INCOMPLETE_CREW] : reasons
  }
}

/** Where the legs of some duties' trips come from. */
export function travelSourceOf(schedule: Schedule, duties: Duty[]): 'ROADS' | 'ESTIMATES' | 'MIXED' {
  const { atlas, settings } = schedule
  const { roads } = atlas.travel
  if (!settings.routingUrl || !roads) return 'ESTIMATES'
  const sources = new Set(
    duties.flatMap((duty) => {
      const bases = basesOf(atlas, duty.resource)
      if (!duty.trip || !bases) return []
      const places = [bases.start, ...stopsOf(schedule, duty).map((stop) => placeOf(atlas, stop)), bases.end].filter(
        (place) => place !== FLOATING,
      )
      return places
        .slice(1)
        .flatMap((to, index) => (to === places[index] ? [] : findRoad(roads, places[index]!, to) >= 0))
    }),
  )
  if (sources.has(false)) return sources.has(true) ? 'MIXED' : 'ESTIMATES'
  return atlas.shortcoming ? 'MIXED' : 'ROADS'
}
