import { dateIn, MINUTE_MS } from '../calendars/wall-clock.ts'
import type { Task } from '../database.ts'
import { dutyOf, zoneOf, type Schedule } from '../schedule/schedule.ts'
import { endOf, isStop, startOf } from '../tasks/times.ts'
import type { InPlay } from './reason.ts'
import type { Bond } from './ties.ts'

/** When and by whom a task is done, as far as that is known. */
export interface Whereabouts {
  start: number
  end: number
  date: string
  resourceId: string | null
}

export interface Partner {
  task: Task
  at: Whereabouts | undefined
}

function whereaboutsOf(schedule: Schedule, task: Task): Whereabouts | undefined {
  if (isStop(task)) {
    return {
      start: startOf(task),
      end: endOf(task),
      date: dutyOf(schedule, task).shift.date,
      resourceId: task.scheduledForId,
    }
  }
  if (!task.actualDateTime) return undefined
  const start = +task.actualDateTime
  const end = start + (task.actualDuration ?? task.estimatedDuration) * MINUTE_MS
  return { start, end, date: dateIn(start, zoneOf(schedule, task)), resourceId: null }
}

function partner(schedule: Schedule, id: string): Partner {
  const task = schedule.tasks.get(id)!
  return { task, at: whereaboutsOf(schedule, task) }
}

export function bondedTo(schedule: Schedule, { id }: Task, inPlay: InPlay): (Bond & Partner)[] {
  const bonds = schedule.ties.bonds.get(id)?.filter(({ partnerId }) => !inPlay.has(partnerId))
  return bonds?.map((bond) => ({ ...bond, ...partner(schedule, bond.partnerId) })) ?? []
}

export function matesOf(schedule: Schedule, { id }: Task, inPlay: InPlay): Partner[] {
  const mates = schedule.ties.crews.get(id)?.filter((mate) => mate !== id && !inPlay.has(mate))
  return mates?.map((mate) => partner(schedule, mate)) ?? []
}
