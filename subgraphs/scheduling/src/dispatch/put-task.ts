import type { Path } from '@fieldgraph/platform'
import type { Task } from '../database.ts'
import { startIn } from '../placing/find-placements.ts'
import { adopt, type Objection, type Trial } from '../placing/place-by-hand.ts'
import { crewOf, liftCrew, musterCrew } from '../placing/place-crew.ts'
import type { InPlay, Reason, Waived } from '../rules/reason.ts'
import { INCOMPLETE_CREW, judgeMove } from '../rules/task-rules.ts'
import { layTrip } from '../schedule/lay-trip.ts'
import type { Schedule } from '../schedule/schedule.ts'
import { refuseObjections } from './dispatch.ts'

export interface Putting {
  waived: Waived
  /** Tries the task, which is in no trip by then, where it should go. */
  tryIt(task: Task, inPlay: InPlay): Trial
  pathOf?(about: Objection['about']): Path
}

/** Puts a task in a place, and its crew on site with it, or refuses. Returns the constraints that were overridden. */
export function putTask(schedule: Schedule, task: Task, { waived, tryIt, pathOf }: Putting): Reason[] {
  const former = new Map(crewOf(schedule, task).map(({ id, scheduledForId }) => [id, scheduledForId]))
  const [lifted, ...mates] = liftCrew(schedule, task)
  const trial = tryIt(lifted!, new Set(mates.map(({ id }) => id)))
  const objections = [
    ...judgeMove(task).map((reason): Objection => ({ ...reason, about: 'task' })),
    ...trial.objections,
  ]
  refuseObjections(objections, waived, pathOf)
  adopt(schedule, trial, task.pinned)

  const placements = musterCrew(schedule, { mates, start: startIn(trial.visits!, task), duty: trial.duty, former })
  if (!placements) refuseObjections([{ ...INCOMPLETE_CREW, about: 'task' }], waived, pathOf)
  for (const { opening, visits } of placements!) layTrip(schedule, opening.duty, opening.remainder, visits())
  return objections
}
