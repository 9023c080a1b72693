import { addDays, beyondView, userError, type Revision, type UserError } from '@fieldgraph/platform'
import { dateIn } from '../calendars/wall-clock.ts'
import { beginClosings } from '../closing/begin-closing.ts'
import type { Reader, Resource, Stop, Task, Writer } from '../database.ts'
import { watchForOverruns } from '../execution/overrun-job.ts'
import { adopt, tryAt, unwaived } from '../placing/place-by-hand.ts'
import { queueAutomaticRun } from '../planning/queue-run.ts'
import { isFrozen } from '../rules/openings.ts'
import type { Waived } from '../rules/reason.ts'
import { judgeMove, judgeStatus } from '../rules/task-rules.ts'
import { followProgress } from '../schedule/follow-progress.ts'
import { liftTask } from '../schedule/lay-trip.ts'
import { loadWorld } from '../schedule/load-world.ts'
import { measureWorld } from '../schedule/measure-world.ts'
import { mendTrip } from '../schedule/mend-trip.ts'
import { remainderOf } from '../schedule/remainder.ts'
import { changesOf, saveChanges, type Changes } from '../schedule/save-schedule.ts'
import { changeTask, dutyOf, openSchedule, type Schedule } from '../schedule/schedule.ts'
import { flagDelays, settleTies } from '../schedule/settle-ties.ts'
import { isIn, isOpen, isOver } from '../statuses/categories.ts'
import { nameTerritories } from '../territories/name-territories.ts'
import { NO_PROGRESS } from './blank-task.ts'
import { effectsOf, type Effects } from './effects.ts'
import { followParts } from './follow-parts.ts'
import { isStop, MAX_DRIFT_MS } from './times.ts'

/** Where a partner wants a task, as `scheduled` and `scheduledFor` say. */
export interface Placing {
  resource: Resource
  start: number
  waived: Waived
}

/** By task id. Null takes the task out of its trip. */
export type Placings = Map<string, Placing | null>

export interface Draft {
  changes: Changes
  /** The tasks that are due for automatic planning. */
  arrivals: Task[]
  /** By task id. A draft with faults must not be saved. */
  faults: Map<string, UserError[]>
}

function isAsPlanned(task: Task, placing: Placing | null): boolean {
  if (!placing || !isStop(task)) return !placing && !isStop(task)
  return placing.resource.id === task.scheduledForId && [+task.scheduled, +task.plannedStart].includes(placing.start)
}

function leavesTrip(schedule: Schedule, { before, after, reschedules }: Effects & { after: Stop }): boolean {
  if (isIn(after, 'CANCELLED', 'ON_HOLD')) return !after.actualDateTime
  if (isOver(before!) && isOpen(after) && (before!.actualDateTime || +after.scheduled < schedule.now)) return true
  // Work that was done on an earlier day takes up no time on this one.
  if (after.actualDateTime && +after.actualDateTime < +after.plannedStart - MAX_DRIFT_MS) return isOver(after)
  if (!reschedules || !isOpen(after)) return false
  return (
    !isFrozen(schedule, dutyOf(schedule, after).shift.date) &&
    !(after.reschedule && isFrozen(schedule, dateIn(+after.reschedule, schedule.timeZone)))
  )
}

function follow(schedule: Schedule, stops: Stop[]): void {
  for (const stop of new Map(stops.map((each) => [each.tripId, each])).values()) {
    const duty = dutyOf(schedule, stop)
    followProgress(schedule, duty)
    flagDelays(schedule, duty)
  }
}

/** Places tasks that are in no trip, in order of time. What is already reported of them follows afterwards. */
function place(schedule: Schedule, placings: [Task, Placing][], faults: Draft['faults']): void {
  const inPlay = new Set(placings.map(([{ id }]) => id))
  const reported = placings
    .map(([task]) => task)
    .filter(({ actualDateTime, assignedDateTime }) => actualDateTime ?? assignedDateTime)
  for (const [{ id, pinned }, { resource, start, waived }] of placings.sort((a, b) => a[1].start - b[1].start)) {
    inPlay.delete(id)
    const task = changeTask(schedule, id, { ...NO_PROGRESS, statusCategory: 'OPEN' })
    const trial = tryAt(schedule, task, resource, start, { waived, inPlay, othersShift: false })
    const objections = unwaived(trial.objections, waived)
    if (objections.length === 0) adopt(schedule, trial, pinned)
    else
      faults.set(
        id,
        objections.map(({ code, about, message }) =>
          userError(code, [about === 'resource' ? 'scheduledFor' : 'scheduled'], message),
        ),
      )
  }
  for (const [{ id, statusCategory, assignedDateTime, actualDateTime, actualDuration }] of placings) {
    changeTask(schedule, id, { statusCategory, assignedDateTime, actualDateTime, actualDuration })
  }
  follow(schedule, reported.map(({ id }) => schedule.tasks.get(id)!).filter(isStop))
}

function rearrange(schedule: Schedule, effects: Effects[], placings: Placings, faults: Draft['faults']): void {
  const current = (list: Effects[]): Stop[] => list.map(({ after }) => schedule.tasks.get(after.id)!).filter(isStop)
  const toPlace: [Task, Placing][] = []
  for (const each of effects) {
    const { after: task } = each
    const placing = placings.get(task.id)
    if (placing === undefined) {
      if (isStop(task) && leavesTrip(schedule, { ...each, after: task })) liftTask(schedule, task.id)
      continue
    }
    const isShelved = isIn(task, 'CANCELLED', 'ON_HOLD')
    const reasons = isShelved
      ? placing
        ? judgeStatus(task)
        : []
      : isStop(task) && isStop(each.before!)
        ? judgeMove(isOpen(task) ? task : each.before)
        : []
    const objections = unwaived(reasons, placing?.waived ?? [])
    if (objections.length > 0)
      faults.set(
        task.id,
        objections.map(({ code, message }) => userError(code, ['scheduled'], message)),
      )
    else if (liftTask(schedule, task.id) && placing) toPlace.push([task, placing])
  }

  // A stop that the resource has set out for stays, so a change to it shifts the others as a delay does.
  const constrained = current(effects.filter(({ constrains }) => constrains))
  const isBehind = (stop: Stop): boolean => remainderOf(schedule, dutyOf(schedule, stop)).behind.includes(stop)
  follow(schedule, [...current(effects.filter(({ progresses }) => progresses)), ...constrained.filter(isBehind)])
  const changed = new Set(constrained.map(({ id }) => id))
  for (const duty of new Set(constrained.map((stop) => dutyOf(schedule, stop)))) mendTrip(schedule, duty, changed)
  place(schedule, toPlace, faults)
  settleTies(schedule)
}

/** Works out what some changes to tasks do to the plan, and stores nothing. */
export async function draftTasks(
  { tx, services }: Reader,
  given: Revision<Task>[],
  wanted: Placings = new Map(),
): Promise<Draft> {
  const revisions = await followParts(tx, given)
  const all = revisions.map(effectsOf)
  const placings: Placings = new Map(
    all.flatMap(({ after }) => {
      const placing = wanted.get(after.id)
      return placing === undefined || isAsPlanned(after, placing) ? [] : [[after.id, placing]]
    }),
  )
  const bearing = all.filter(({ before, after, progresses, constrains, reschedules }) => {
    const isLone = !before && !after.taskGroupId
    return placings.has(after.id) || (!isLone && (progresses || constrains || reschedules))
  })

  const faults: Draft['faults'] = new Map()
  let changes: Changes = { tasks: revisions, trips: [], removedTripIds: [] }
  if (bearing.length > 0) {
    const assigning = bearing.flatMap(({ after: task }) => {
      const placing = placings.get(task.id)
      return placing
        ? { task, resourceId: placing.resource.id, date: dateIn(placing.start, placing.resource.timeZone) }
        : []
    })
    // A new task that others wait for is not stored yet, so no query would find it.
    const awaited = new Set(bearing.flatMap(({ after }) => after.dependsOnIds))
    const edits = [
      ...new Set([...bearing, ...all.filter(({ before, after }) => !before && awaited.has(after.id))]),
    ].map(({ after }) => after)
    const world = await loadWorld(tx, {
      tasks: bearing.flatMap(({ before }) => before ?? []),
      edits,
      resourceIds: assigning.map(({ resourceId }) => resourceId),
      dates: assigning.flatMap(({ date }) => [addDays(date, -1), date]),
    })
    await measureWorld(services, world, { edits, assigning })
    const present = new Set([...world.tasks, ...edits].map(({ id }) => id))
    const schedule = openSchedule(
      world,
      revisions.map(({ after }) => after).filter(({ id }) => present.has(id)),
    )
    rearrange(schedule, bearing, placings, faults)
    changes = changesOf(schedule)
    // In the order of the input, which is the order in which boards hear of them.
    const edited = new Map(changes.tasks.map((revision) => [revision.after.id, revision]))
    const own = revisions.flatMap(
      (revision) => edited.get(revision.after.id) ?? (present.has(revision.after.id) ? [] : revision),
    )
    changes.tasks = [...new Set([...own, ...changes.tasks])]
  }

  const arriving = new Set(
    all.filter(({ after, arrives }) => arrives && placings.get(after.id) !== null).map(({ after }) => after.id),
  )
  const arrivals = changes.tasks
    .map(({ after }) => after)
    .filter((task) => arriving.has(task.id) && task.planAutomatically && !task.tripId && isOpen(task))
  return { changes, arrivals, faults }
}

export function saveDraft(writer: Writer, { changes, arrivals }: Draft): Promise<void> {
  return beyondView(writer.tx, async () => {
    await saveChanges(writer, changes)
    const moved = changes.tasks.filter(({ before, after }) => before?.territory !== after.territory)
    await nameTerritories(
      writer.tx,
      moved.map(({ after }) => after.territory),
    )
    await watchForOverruns(
      writer,
      changes.tasks.map(({ after }) => after),
    )
    await queueAutomaticRun(writer, arrivals)
    await beginClosings(writer, changes.tasks)
  })
}

/** Stores changes to tasks, with all that they do to the plan. */
export async function reviseTasks(writer: Writer, revisions: Revision<Task>[]): Promise<void> {
  if (revisions.length > 0) await saveDraft(writer, await draftTasks(writer, revisions))
}
