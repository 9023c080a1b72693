import { field, once, parseInput, ref, refuse, refuseIfAny } from '@fieldgraph/platform'
import { z } from 'zod'
import { iso, MINUTE_MS } from '../calendars/wall-clock.ts'
import { findMissing } from '../closing/missing.ts'
import type { Context } from '../context.ts'
import { writeSchedule, type Task } from '../database.ts'
import { judgeStatus } from '../rules/task-rules.ts'
import { isIn, isOver } from '../statuses/categories.ts'
import { enterStatus } from '../statuses/enter-status.ts'
import { editTask } from '../tasks/edit-task.ts'
import { requireTask } from '../tasks/require-task.ts'
import { guardWorker } from '../work/guard-work.ts'

type Step = 'EN_ROUTE' | 'STARTED' | 'FINISHED' | 'NO_SERVICE'

const schemaFor = (step: Step) =>
  z.object({
    input: z.object({
      task: ref,
      at: field.instant.nullish(),
      status: field.label().nullish(),
      reason: step === 'NO_SERVICE' ? field.label(2000) : z.undefined().optional(),
      version: field.version,
    }),
    idempotencyKey: field.idempotencyKey,
  })

const TASK = ['input', 'task']

function timesAfter(task: Task, step: Step, at: Date): Partial<Task> {
  const hasStarted = task.actualDateTime !== null || isIn(task, 'STARTED')
  if (isOver(task) || isIn(task, 'ON_HOLD') || (hasStarted && (step === 'EN_ROUTE' || step === 'STARTED'))) {
    const { code, message } = judgeStatus(task)[0]!
    refuse(code, TASK, message)
  }
  if (!task.scheduled) refuse('NOT_PLANNED', TASK, 'The task is in no trip.')
  if (step === 'EN_ROUTE') return { assignedDateTime: at }
  if (step === 'FINISHED' && !hasStarted) refuse('NOT_STARTED', TASK, 'The task has not been started.')

  const last = task.actualDateTime ?? task.assignedDateTime
  if (last && at < last) refuse('INVALID_RANGE', ['input', 'at'], `at lies before the last report, of ${iso(last)}.`)
  const start = task.actualDateTime ?? (hasStarted && task.scheduled < at ? task.scheduled : at)
  return { actualDateTime: start, actualDuration: step === 'STARTED' ? null : Math.round((+at - +start) / MINUTE_MS) }
}

export function reportProgress(
  context: Context,
  step: Step,
  args: { idempotencyKey?: string | null },
): Promise<{ task: Task | null }> {
  const { input } = parseInput(schemaFor(step), args)
  return writeSchedule(context, async (writer) => {
    const { tx, actor } = writer
    const id = await once(tx, { actor, operation: `report ${step}`, args }, async () => {
      const before = await requireTask(tx, input)
      const after = {
        ...before,
        ...timesAfter(before, step, input.at ?? new Date()),
        ...(await enterStatus(tx, step, input)),
      }
      await guardWorker(tx, context.principal, before, step === 'NO_SERVICE' ? step : undefined)
      if (step === 'FINISHED') refuseIfAny((await findMissing(tx, [after], TASK)).get(after.id) ?? [])
      await editTask(writer, { before, after })
      return before.id
    })
    return { task: await tx.task.findFirst({ where: { id } }) }
  })
}
