import { beyondView, field, parseInput, ref, refuse } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Task, Tx } from '../database.ts'
import type { MutationCancelTaskArgs, MutationPinTaskArgs, MutationUnscheduleTaskArgs } from '../generated/resolvers.ts'
import type { Objection } from '../placing/place-by-hand.ts'
import type { Reason, Waived } from '../rules/reason.ts'
import { judgeMove, judgeStatus } from '../rules/task-rules.ts'
import { indexTies } from '../rules/ties.ts'
import { liftTask } from '../schedule/lay-trip.ts'
import { findTasksById } from '../schedule/load-partners.ts'
import { loadSchedule } from '../schedule/load-world.ts'
import { changeTask, type Schedule } from '../schedule/schedule.ts'
import { isOver } from '../statuses/categories.ts'
import { enterStatus } from '../statuses/enter-status.ts'
import { statusFromParts } from '../tasks/follow-parts.ts'
import { requireTask } from '../tasks/require-task.ts'
import { overrideInput } from '../tasks/task-input.ts'
import { hasBegun, isStop } from '../tasks/times.ts'
import { dispatch, refuseObjections, type Dispatched } from './dispatch.ts'

const named = z.object({ task: ref, version: field.version })

type Edit = (schedule: Schedule) => Reason[] | void

function changeOne(
  context: Context,
  args: { dryRun?: boolean | null },
  input: z.output<typeof named>,
  prepare: (task: Task, tx: Tx) => Edit | Promise<Edit>,
): Promise<Dispatched> {
  return dispatch(context, args, async (reader) => {
    const task = await requireTask(reader.tx, input)
    const edit = await prepare(task, reader.tx)
    const whole = task.partOfId ? await beyondView(reader.tx, () => findTasksById(reader.tx, [task.partOfId!])) : []
    const schedule = await loadSchedule(reader, { tasks: [task, ...whole] })
    return { schedule, taskId: task.id, edit: () => edit(schedule) }
  })
}

function refuseReasons(reasons: Reason[], waived: Waived = []): void {
  refuseObjections(
    reasons.map((reason): Objection => ({ ...reason, about: 'task' })),
    waived,
  )
}

export function pinTask(context: Context, args: MutationPinTaskArgs): Promise<Dispatched> {
  const { input } = parseInput(
    z.object({ input: named.extend({ pinned: field.withDefault(z.boolean(), true) }) }),
    args,
  )
  return changeOne(context, args, input, (task) => {
    if (!task.tripId && input.pinned) refuse('NOT_PLANNED', ['input', 'task'], 'Only a task in a trip can be pinned.')
    return (schedule) => void changeTask(schedule, task.id, { pinned: input.pinned })
  })
}

export function unscheduleTask(context: Context, args: MutationUnscheduleTaskArgs): Promise<Dispatched> {
  const { input } = parseInput(z.object({ input: named.extend({ override: overrideInput }) }), args)
  return changeOne(context, args, input, (task) => {
    // A task that was closed without a visit need not keep its time.
    const reasons = isStop(task) && (hasBegun(task) || !isOver(task)) ? judgeMove(task) : []
    refuseReasons(reasons, input.override)
    return (schedule) => liftTask(schedule, task.id) && reasons
  })
}

export function cancelTask(context: Context, args: MutationCancelTaskArgs): Promise<Dispatched> {
  const { input } = parseInput(
    z.object({ input: named.extend({ status: field.label().nullish(), reason: field.text(2000).nullish() }) }),
    args,
  )
  const isTooLate = (task: Task): boolean => isOver(task) || task.actualDateTime !== null
  return changeOne(context, args, input, async (task, tx) => {
    if (isTooLate(task)) refuseReasons(judgeStatus(task))
    const cancelled = await enterStatus(tx, 'CANCELLED', input)
    return (schedule) => {
      const parts = [...schedule.tasks.values()].filter((part) => part.partOfId === task.id && !isTooLate(part))
      for (const { id } of [task, ...parts]) changeTask(schedule, liftTask(schedule, id).id, cancelled)
      const whole = schedule.tasks.get(task.partOfId ?? '')
      if (whole)
        changeTask(
          schedule,
          whole.id,
          statusFromParts(
            whole,
            [...schedule.tasks.values()].filter(({ partOfId }) => partOfId === whole.id),
          ),
        )
      schedule.ties = indexTies(schedule.tasks)
    }
  })
}
