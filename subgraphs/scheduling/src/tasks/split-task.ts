import {
  beyondView,
  field,
  findByRefs,
  newEntity,
  once,
  parseInput,
  ref,
  refuse,
  refuseIfAny,
  userError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { DAY_MS } from '../calendars/wall-clock.ts'
import type { Context } from '../context.ts'
import { writeSchedule, type Task } from '../database.ts'
import type { MutationSplitTaskArgs } from '../generated/resolvers.ts'
import { judgeStatus } from '../rules/task-rules.ts'
import { UNSCHEDULED } from './blank-task.ts'
import { requireTask } from './require-task.ts'
import { reviseTasks } from './revise-tasks.ts'

const MAX_PARTS = 200

const schema = z.object({
  input: z.object({ task: ref, maxMinutes: field.withDefault(z.int().min(1).max(1440), 480), version: field.version }),
  idempotencyKey: field.idempotencyKey,
})

/** More hands come before more days. */
function shapeOf(task: Task, maxMinutes: number): { hands: number; rounds: number } {
  const enough = Math.ceil(task.estimatedDuration / maxMinutes)
  const hands = task.resourcesRequired ?? Math.min(task.maximumResources, Math.max(task.minimumResources, enough))
  return { hands, rounds: Math.max(1, Math.ceil(enough / hands)) }
}

function partsOf(whole: Task, hands: number, rounds: number): Task[] {
  const count = hands * rounds
  const key = whole.externalId ?? whole.id
  const parts: Task[] = []
  for (let index = 0; index < count; index++) {
    const [round, hand] = [Math.floor(index / hands), index % hands]
    const onlyFirst = <Value>(value: Value): Value | null => (index === 0 ? value : null)
    parts.push({
      ...whole,
      ...newEntity(whole.companyId, whole.externalId && `${key}/${index + 1}`),
      ...UNSCHEDULED,
      name: `${whole.name} (${index + 1}/${count})`,
      partOfId: whole.id,
      estimatedDuration: Math.floor(whole.estimatedDuration / count) + Number(index < whole.estimatedDuration % count),
      durationFromItems: false,
      taskGroupId: `${key}/parts`,
      subGroup: hands > 1 ? String(hand + 1) : null,
      dependsOnIds:
        round === 0 ? whole.dependsOnIds : parts.slice((round - 1) * hands, round * hands).map(({ id }) => id),
      resourcesRequired: null,
      minimumResources: 1,
      maximumResources: 1,
      requiredResourceId: hand === 0 ? whole.requiredResourceId : null,
      weight: onlyFirst(whole.weight),
      volume: onlyFirst(whole.volume),
      amount: onlyFirst(whole.amount) ?? 0,
      // The task's times bound the start of the work. Each later round gets a day more, and the weekends between.
      ...(round > 0 && {
        latest: new Date(Math.max(+whole.latest, +(whole.fixed ?? 0)) + (round + 2 * Math.ceil(round / 5)) * DAY_MS),
        fixed: null,
        appointmentFrom: null,
        appointmentTo: null,
      }),
    })
  }
  return parts
}

export function splitTask(context: Context, args: MutationSplitTaskArgs): Promise<{ task: Task; parts: Task[] }> {
  const { input } = parseInput(schema, args)
  const path = ['input', 'task']
  return writeSchedule(context, async (writer) => {
    const { tx, actor } = writer
    const id = await once(tx, { actor, operation: 'splitTask', args }, async () => {
      const whole = await requireTask(tx, input)
      refuseIfAny(judgeStatus(whole).map(({ code, message }) => userError(code, path, message)))
      if (whole.partCount > 0 || whole.partOfId)
        refuse('TASK_SPLIT', path, 'The task is already split, or is itself a part.')
      if (whole.subGroup !== null || whole.groupOffset !== null)
        refuse('TASK_IN_GROUP', path, 'A task with a subGroup or a groupOffset cannot be split.')
      const { hands, rounds } = shapeOf(whole, input.maxMinutes)
      if (hands * rounds === 1)
        refuse('NOTHING_TO_SPLIT', path, `The task needs one resource for no more than ${input.maxMinutes} minutes.`)
      if (hands * rounds > MAX_PARTS)
        refuse('OUT_OF_RANGE', ['input', 'maxMinutes'], `That would make more than ${MAX_PARTS} parts.`)

      const parts = partsOf(whole, hands, rounds)
      const holder = await beyondView(tx, () =>
        findByRefs(
          tx.task,
          parts.map(({ externalId }) => ({ externalId })),
        ),
      )
      const taken = parts.find(({ externalId }) => holder({ externalId }))
      if (taken)
        refuse(
          'EXTERNAL_ID_TAKEN',
          path,
          `A part would get the externalId ${taken.externalId}, which another task has.`,
        )
      await reviseTasks(writer, [
        { before: whole, after: { ...whole, partCount: parts.length } },
        ...parts.map((after) => ({ before: undefined, after })),
      ])
      return whole.id
    })
    return {
      task: await tx.task.findFirstOrThrow({ where: { id } }),
      parts: await tx.task.findMany({ where: { partOfId: id }, orderBy: { id: 'asc' } }),
    }
  })
}
