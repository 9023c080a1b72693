import { isoDate } from '@fieldgraph/platform'
import { DAY_MINUTES, dateIn, wallClock } from '../calendars/wall-clock.ts'
import type { PlanRun, Stop, Task } from '../database.ts'
import { isHeld } from '../rules/kept-windows.ts'
import { judgeLoad } from '../rules/loads.ts'
import { isFrozen, openingsOf, type Opening } from '../rules/openings.ts'
import type { Reason } from '../rules/reason.ts'
import { exactly } from '../rules/spans.ts'
import { judgeTask } from '../rules/task-rules.ts'
import { timeCalls } from '../rules/trip-terms.ts'
import { allowedSpan } from '../rules/window-rules.ts'
import type { Duty } from '../schedule/duty.ts'
import { allDuties, type Schedule } from '../schedule/schedule.ts'
import { isOpen } from '../statuses/categories.ts'

/** What a run may decide. */
export interface Survey {
  /** Of the run's resources on its days. */
  duties: Duty[]
  openings: Opening[]
  /** For the solver to place, whether or not they are in a trip now. */
  movable: Task[]
  /** In no trip, and the run's concern, whether or not they can be placed. */
  waiting: Task[]
}

/** A task that was to be made within the frozen days is not planned anew. */
export function judgeFrozen(schedule: Schedule, { reschedule }: Task): Reason[] {
  if (!reschedule || !isFrozen(schedule, dateIn(+reschedule, schedule.timeZone))) return []
  return [
    {
      code: 'FROZEN',
      message: 'The task was planned within the frozen days of the day offset, so it is not rescheduled.',
    },
  ]
}

function isWorkable(schedule: Schedule, { duty, remainder, vehicle }: Opening, staying: Stop[]): boolean {
  if (staying.length === 0) return true
  const calls = staying.map((task) => ({ task, windows: [exactly(+task.scheduled)] }))
  return (
    judgeLoad(duty.resource, [...remainder.behind, ...staying]).length === 0 &&
    timeCalls(schedule, vehicle, calls) !== undefined
  )
}

function waitingFor(schedule: Schedule, run: PlanRun, duties: Duty[]): Task[] {
  const { timeZone, now } = schedule
  const unplanned = [...schedule.tasks.values()].filter((task) => !task.tripId && isOpen(task) && task.partCount === 0)
  // The partners that waited for an arrival come along.
  if (run.taskIds.length > 0) return unplanned.filter(({ planAutomatically }) => planAutomatically)
  const from = duties.reduce(
    (least, { shift }) => Math.min(least, shift.from),
    wallClock(isoDate(run.fromDate), 0, timeZone),
  )
  const to = duties.reduce(
    (most, { shift }) => Math.max(most, shift.to),
    wallClock(isoDate(run.toDate), DAY_MINUTES, timeZone) - 1,
  )
  return unplanned.filter((task) => {
    const allowed = allowedSpan(schedule, task)
    // An overdue task concerns every run: otherwise nobody would hear that it can no longer be planned.
    return allowed.from <= to && (allowed.to >= from || allowed.to < now)
  })
}

/** `mayTouch` can keep further tasks as they are. */
export function survey(schedule: Schedule, run: PlanRun, mayTouch: (task: Task) => boolean = () => true): Survey {
  const { roster } = schedule
  const isInRun = ({ territory }: Task): boolean => run.territories.length === 0 || run.territories.includes(territory)
  const duties = allDuties(schedule).filter(
    ({ resource, shift }) =>
      roster.resourceIds.has(resource.id) && isoDate(run.fromDate) <= shift.date && shift.date <= isoDate(run.toDate),
  )
  const waiting = waitingFor(schedule, run, duties).filter(isInRun)
  let openings = openingsOf(
    schedule,
    duties.filter(({ shift }) => !isFrozen(schedule, shift.date)),
  )
  const stops =
    run.taskIds.length > 0
      ? []
      : openings.flatMap(({ remainder }) => remainder.ahead).filter((stop) => isInRun(stop) && !isHeld(stop))
  let movable = [...stops, ...waiting.filter((task) => judgeFrozen(schedule, task).length === 0)].filter(mayTouch)

  // A task that must stay can bar its partners, and close its trip.
  for (let count = -1; count !== movable.length;) {
    count = movable.length
    const inPlay = new Set(movable.map(({ id }) => id))
    openings = openings.filter((opening) =>
      isWorkable(
        schedule,
        opening,
        opening.remainder.ahead.filter(({ id }) => !inPlay.has(id)),
      ),
    )
    const open = new Set(openings.flatMap(({ remainder }) => remainder.ahead.map(({ id }) => id)))
    movable = movable.filter(
      (task) => (!task.tripId || open.has(task.id)) && judgeTask(schedule, task, inPlay).length === 0,
    )
  }
  return { duties, openings, movable, waiting }
}
