import {
  brokenRules,
  field,
  placedAt,
  refuseIfAny,
  reject,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Upserted,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { TASK_SUBJECT } from '../business-rules/task-sheet.ts'
import type { TaskType, Writer } from '../database.ts'
import { isLiteral } from '../forms/defaults.ts'
import { fromText } from '../forms/widget-value.ts'
import { widgetsInput } from '../forms/widget.ts'
import type { MutationUpsertTaskTypesArgs } from '../generated/resolvers.ts'
import { BLANK_KIND, readyTypes } from './ready-types.ts'

const plainWidgets = widgetsInput().superRefine((widgets, context) =>
  widgets.forEach((widget, index) => {
    const { type, defaultValue } = widget
    if (['SUB_UI', 'MATERIAL', 'PAD', 'IMAGE', 'REMOTE'].includes(type))
      reject(context, 'INVALID_VALUE', `must take a plain value. ${type} needs a form`, [index, 'type'])
    else if (defaultValue !== null && (!isLiteral(defaultValue) || fromText(widget, defaultValue) === undefined))
      reject(context, 'INVALID_VALUE', 'must be a literal value of its widget', [index, 'defaultValue'])
  }),
)

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    processFlow: field.label().nullable(),
    duration: z.int().min(1).max(1440),
    preparation: z.int().min(0).max(1440),
    header: field.clearableList(plainWidgets),
    hasLines: z.boolean(),
    lineFields: field.clearableList(plainWidgets),
  })
  .partial()

export function upsertTaskTypes(
  { tx, record, actor }: Writer,
  args: MutationUpsertTaskTypesArgs,
): Promise<Upserted<TaskType>> {
  return runUpsert<TaskType, z.output<typeof patch>>(tx, {
    actor,
    args,
    noun: 'task type',
    argument: 'types',
    patch,
    requiredWhenNew: (input) =>
      readyTypes().has(Reflect.get(input, 'externalId') as string) ? [] : ['externalId', 'name'],
    blank: (entity) => ({ ...entity, ...(readyTypes().get(entity.externalId ?? '') ?? BLANK_KIND) }),
    table: tx.taskType,
    prepare:
      async () =>
      (stored, changes, { report }) => {
        const after = { ...stored, ...changes }
        if (!after.externalId)
          report(userError('REQUIRED', ['externalId'], 'externalId is required, since tasks name a type by it.'))
        if (!after.hasLines && (after.lineFields as unknown[]).length > 0)
          report(userError('INVALID_VALUE', ['lineFields'], 'lineFields needs hasLines.'))
        return after
      },
    async save(revisions) {
      await saveRevisions({ tx, record, table: 'scheduling.task_type', entity: 'TaskType' }, revisions)
      refuseIfAny(placedAt(['types'], await brokenRules(tx, TASK_SUBJECT)))
    },
  })
}
