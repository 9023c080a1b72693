import { beyondView, once, refuseIfAny, revise, userError, type Path } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import { writeSchedule, type Reader, type Stop, type Task, type Trip, type Tx } from '../database.ts'
import { unwaived, type Objection } from '../placing/place-by-hand.ts'
import { costOf } from '../rules/costs.ts'
import type { Reason, Waived } from '../rules/reason.ts'
import { changesOf, saveChanges } from '../schedule/save-schedule.ts'
import { allDuties, stopsOf, type Schedule } from '../schedule/schedule.ts'
import { settleTies } from '../schedule/settle-ties.ts'
import { taskViewer } from '../tasks/reach.ts'

/** A trip with its stops as an operation has left them, which in a dry run is not how they are stored. */
export interface ShownTrip extends Trip {
  shownStops?: Stop[]
}

export interface Dispatched {
  task: Task | null
  changedTasks: Task[]
  trips: ShownTrip[]
  addedCost: number
  overridden: Reason[]
}

export const NOT_DISPATCHED = { changedTasks: [], trips: [], overridden: [] }

/** A dispatcher's operation: it loads a schedule, and then edits it in memory or refuses. */
export type Operation = (reader: Reader) => Promise<{
  schedule: Schedule
  /** The task that it is about. */
  taskId?: string
  /** Returns the constraints that it has overridden. */
  edit(): Reason[] | void
}>

async function perform(
  context: Context,
  tx: Tx,
  operation: Operation,
): Promise<{ schedule: Schedule; result: Dispatched }> {
  const { schedule, taskId, edit } = await operation({ tx, services: context.services })
  const costBefore = costOf(schedule, allDuties(schedule))
  const overridden = unwaived(edit() ?? [], [])
  settleTies(schedule)

  const inView = await taskViewer(tx, context.principal.view)
  const shown = <Row extends Task>(task: Row): Row =>
    schedule.before.has(task.id) ? revise(schedule.before.get(task.id) as Row, task) : task
  const { tasks, trips: laid } = changesOf(schedule)
  const tripIds = new Set([...laid.map(({ id }) => id), ...tasks.flatMap(({ after }) => after.tripId ?? [])])
  const subject = schedule.tasks.get(taskId ?? '')
  const result = {
    task: subject && inView(subject) ? shown(subject) : null,
    changedTasks: tasks.map(({ after }) => shown(after)).filter(inView),
    trips: [...tripIds]
      .map((id) => schedule.dutyOfTrip.get(id)!)
      .map((duty) => ({ ...duty.trip!, shownStops: stopsOf(schedule, duty).filter(inView).map(shown) }))
      .filter(({ shownStops }) => shownStops.length > 0),
    addedCost: Math.round((costOf(schedule, allDuties(schedule)) - costBefore) * 1e6) / 1e6 + 0,
    overridden,
  }
  return { schedule, result }
}

/** A dry run does all that the real one does, from the same code, and stops short of storing it. */
export async function dispatch(
  context: Context,
  args: { dryRun?: boolean | null; idempotencyKey?: string | null },
  operation: Operation,
): Promise<Dispatched> {
  if (args.dryRun) return (await context.store.snapshot((tx) => perform(context, tx, operation))).result
  return writeSchedule(context, async (writer) => {
    const { tx, actor } = writer
    let fresh: Dispatched | undefined
    const first = await once(tx, { actor, operation: 'dispatch', args }, async () => {
      const { schedule, result } = await perform(context, tx, operation)
      await beyondView(tx, () => saveChanges(writer, changesOf(schedule)))
      fresh = result
      const idsOf = (rows: { id: string }[]): string[] => rows.map(({ id }) => id)
      return {
        ...result,
        task: idsOf(result.task ? [result.task] : []),
        changedTasks: idsOf(result.changedTasks),
        trips: idsOf(result.trips),
      }
    })
    if (fresh) return fresh
    const among = (ids: string[]): { where: { id: { in: string[] } } } => ({ where: { id: { in: ids } } })
    return {
      ...first,
      task: await tx.task.findFirst(among(first.task)),
      changedTasks: await tx.task.findMany(among(first.changedTasks)),
      trips: await tx.trip.findMany(among(first.trips)),
    }
  })
}

/** Refuses unless every objection is waived. `pathOf` names the input field that one is about. */
export function refuseObjections(
  objections: Objection[],
  waived: Waived,
  pathOf: (about: Objection['about']) => Path = (about) => ['input', about],
): void {
  refuseIfAny(unwaived(objections, waived).map(({ code, about, message }) => userError(code, pathOf(about), message)))
}
