import { field, isoDate, parseInput, ref, refuse } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Task } from '../database.ts'
import type { MutationMoveTaskArgs } from '../generated/resolvers.ts'
import { findPlacements } from '../placing/find-placements.ts'
import { tryBehind, unwaived, type Leeway, type Trial } from '../placing/place-by-hand.ts'
import { openingsOf } from '../rules/openings.ts'
import type { Duty } from '../schedule/duty.ts'
import { remainderOf } from '../schedule/remainder.ts'
import type { Schedule } from '../schedule/schedule.ts'
import { requireBoth } from '../tasks/require-task.ts'
import { overrideInput } from '../tasks/task-input.ts'
import { dispatch, type Dispatched } from './dispatch.ts'
import { loadAround } from './load-around.ts'
import { putTask } from './put-task.ts'

const schema = z.object({
  input: z.object({
    task: ref,
    resource: ref,
    date: field.date.nullish(),
    position: z.int().min(1).nullish(),
    override: overrideInput,
    version: field.version,
  }),
})

/** The cheapest position that breaks nothing, or else the one that breaks least. */
function tryBest(
  schedule: Schedule,
  task: Task,
  duties: Duty[],
  position: number | null | undefined,
  leeway: Leeway,
): Trial {
  const [cheapest] = position ? [] : findPlacements(schedule, task, openingsOf(schedule, duties))
  const trials = duties.flatMap((duty) => {
    const { behind, ahead } = remainderOf(schedule, duty)
    const positions = position
      ? [Math.max(0, Math.min(ahead.length, position - 1 - behind.length))]
      : [...ahead.keys(), ahead.length].toReversed()
    return positions.map((each) => ({ duty, each }))
  })
  if (cheapest) {
    const visits = cheapest.visits()
    const trial = tryBehind(
      schedule,
      task,
      cheapest.opening.duty,
      visits.findIndex((visit) => visit.task === task),
      leeway,
    )
    return trial.objections.some(({ about }) => about === 'start') ? trial : { ...trial, visits }
  }
  const gravity = ({ objections, visits }: Trial): number =>
    (visits ? 0 : 10_000) + 100 * unwaived(objections, leeway.waived).length + objections.length
  return trials
    .map(({ duty, each }) => tryBehind(schedule, task, duty, each, leeway))
    .sort((a, b) => gravity(a) - gravity(b))[0]!
}

export function moveTask(context: Context, args: MutationMoveTaskArgs): Promise<Dispatched> {
  const { input } = parseInput(schema, args)
  const { override: waived, position } = input
  return dispatch(context, args, async (reader) => {
    const { task, resource } = await requireBoth(reader.tx, input)
    const trip = task.tripId ? await reader.tx.trip.findFirst({ where: { id: task.tripId } }) : null
    const date =
      input.date ??
      (trip
        ? isoDate(trip.date)
        : refuse('REQUIRED', ['input', 'date'], 'date is required for a task that is in no trip.'))
    const schedule = await loadAround(reader, task, resource!, [date])
    const duties = schedule.duties.get(resource!.id)!.filter(({ shift }) => shift.date === date)
    if (duties.length === 0)
      refuse(
        'OUTSIDE_WORKING_HOURS',
        ['input', 'date'],
        `${resource!.name} does not work on ${date}. scheduleTask can put a task at an exact time.`,
      )
    return {
      schedule,
      taskId: task.id,
      edit: () =>
        putTask(schedule, task, {
          waived,
          tryIt: (lifted, inPlay) => tryBest(schedule, lifted, duties, position, { waived, inPlay, othersShift: true }),
          pathOf: (about) => ['input', about !== 'start' ? about : position ? 'position' : 'date'],
        }),
    }
  })
}
