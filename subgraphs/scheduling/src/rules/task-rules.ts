import type { Task } from '../database.ts'
import { GEOCODE_NOTES, type GeocodeStatus } from '../places/geocode-status.ts'
import type { Schedule } from '../schedule/schedule.ts'
import { isIn, isOpen, isOver } from '../statuses/categories.ts'
import { bondedTo, matesOf } from './partners.ts'
import type { InPlay, Reason } from './reason.ts'

export const INCOMPLETE_CREW: Reason = {
  code: 'CREW_INCOMPLETE',
  message: 'The task needs several resources on site together, and not all of them can be there.',
}

export function judgeStatus(task: Task): Reason[] {
  if (isOver(task)) return [{ code: 'TASK_CLOSED', message: 'The task is closed.' }]
  if (isIn(task, 'ON_HOLD')) return [{ code: 'TASK_ON_HOLD', message: 'The task is on hold.' }]
  return isOpen(task) ? [] : [{ code: 'TASK_STARTED', message: 'The task is under way.' }]
}

/** What keeps a dispatcher from giving a task another place. */
export function judgeMove(task: Task): Reason[] {
  const reasons = judgeStatus(task)
  return task.pinned && reasons.length === 0 ? [{ code: 'PINNED', message: 'The task is pinned.' }] : reasons
}

/** The partners that must be in the plan for this task to be. */
export function judgePartners(schedule: Schedule, task: Task, inPlay: InPlay): Reason[] {
  const reasons: Reason[] = []
  const isMissing = ({ task: other, at }: { task: Task; at: unknown }): boolean => !at && !isIn(other, 'FINISHED')
  const awaited = bondedTo(schedule, task, inPlay).filter(
    (bond) => bond.follows && (isMissing(bond) || isIn(bond.task, 'NO_SERVICE')),
  )
  if (awaited.some(({ rule }) => rule.kind === 'after')) {
    reasons.push({ code: 'DEPENDENCY', message: 'A task that must end before it is neither planned nor done.' })
  }
  if (awaited.some(({ rule }) => rule.kind === 'days')) {
    reasons.push({ code: 'GROUP_OFFSET', message: 'The task before it in its group is neither planned nor done.' })
  }
  return matesOf(schedule, task, inPlay).some(isMissing) ? [...reasons, INCOMPLETE_CREW] : reasons
}

/** What keeps a task from being planned for any resource at any time, its status aside. */
export function judgeTask(schedule: Schedule, task: Task, inPlay: InPlay): Reason[] {
  const reasons: Reason[] = []
  if (task.latitude === null && !task.floating) {
    reasons.push({ code: 'NO_LOCATION', message: GEOCODE_NOTES[task.geocodeStatus as GeocodeStatus] })
  }
  if (task.requiresParts && task.partsDelivered === false) {
    reasons.push({ code: 'AWAITING_PARTS', message: 'The parts that the task requires are not delivered yet.' })
  }
  const hands = task.resourcesRequired ?? task.minimumResources
  if (task.partCount > 0)
    reasons.push({ code: 'TASK_SPLIT', message: 'The task is split. Its parts are planned in its place.' })
  else if (hands > 1 && !schedule.ties.crews.has(task.id)) {
    reasons.push({ code: 'NEEDS_SPLIT', message: `The task needs ${hands} resources. Split it with splitTask.` })
  }
  return [...reasons, ...judgePartners(schedule, task, inPlay)]
}
