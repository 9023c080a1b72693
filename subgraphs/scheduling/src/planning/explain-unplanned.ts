import type { Task } from '../database.ts'
import { endOf, placeOf } from '../places/geocode.ts'
import { measureLeg } from '../places/travel.ts'
import type { Settings } from '../settings/settings.ts'
import { capacityOf, durationOf, lastStart, loadOf, requirementsOf, type Reason } from '../trips/constraints.ts'
import type { Horizon } from './load-horizon.ts'
import type { Opening } from './survey.ts'

/** An opening with the load that the finished plan gives it. */
export interface FilledOpening extends Opening {
  load: number
}

function explainTime(task: Task, candidates: FilledOpening[], settings: Settings): Reason {
  const [earliest, latest] = [+task.earliest, lastStart(task, settings)]
  const begins = ({ remainder }: Opening): number =>
    Math.max(earliest, remainder.from + measureLeg(remainder.origin, placeOf(task), settings).ms)
  const fitsAlone = (opening: Opening): boolean =>
    begins(opening) <= latest &&
    begins(opening) + durationOf(task) + measureLeg(placeOf(task), endOf(opening.duty.resource), settings).ms <=
      opening.duty.shift.to
  const hasRoom = ({ duty, load }: FilledOpening): boolean => load + loadOf([task]) <= capacityOf(duty.resource)

  const working = candidates.filter(({ duty, remainder }) => remainder.from <= latest && earliest <= duty.shift.to)
  if (working.length === 0) {
    return {
      code: 'OUTSIDE_WORKING_HOURS',
      message: "No suitable resource works within the task's time window on these days.",
    }
  }
  if (!working.some((opening) => begins(opening) <= latest)) {
    return { code: 'OUTSIDE_TIME_WINDOW', message: 'No suitable resource can get there before the latest start.' }
  }
  if (!working.some(fitsAlone)) {
    return { code: 'OUTSIDE_WORKING_HOURS', message: 'No suitable resource can do it and be back within a shift.' }
  }
  if (working.some((opening) => hasRoom(opening) && fitsAlone(opening))) {
    return { code: 'RESOURCE_BUSY', message: "Every suitable resource is busy within the task's time window." }
  }
  return { code: 'OVERWEIGHT', message: `No suitable trip has room left for a weight of ${task.weight}.` }
}

/** Narrows the resources one constraint at a time, and names each constraint that would leave none. */
export function explainUnplanned(task: Task, { roster, settings, now }: Horizon, openings: FilledOpening[]): Reason[] {
  const reasons: Reason[] = []
  if (!placeOf(task)) reasons.push({ code: 'NO_LOCATION', message: 'The task has no geocode.' })
  if (lastStart(task, settings) < now)
    reasons.push({ code: 'OUTSIDE_TIME_WINDOW', message: 'The latest start has passed.' })

  let suitable = roster.resources
  for (const { code, isMetBy, nobody } of requirementsOf(task)) {
    const left = suitable.filter(isMetBy)
    if (left.length > 0) suitable = left
    else reasons.push({ code, message: nobody })
    if (left.length === 0 && code === 'WRONG_TERRITORY') return reasons
  }
  suitable = suitable.filter((resource) => loadOf([task]) <= capacityOf(resource))
  if (suitable.length === 0)
    reasons.push({ code: 'OVERWEIGHT', message: `No suitable resource can carry a weight of ${task.weight}.` })
  if (reasons.length > 0) return reasons

  const ids = new Set(suitable.map(({ id }) => id))
  return [
    explainTime(
      task,
      openings.filter(({ duty }) => ids.has(duty.resource.id)),
      settings,
    ),
  ]
}
