import { field, outOfReach, quote, reject, upsertKeys, userError, type Merge, type View } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Task } from '../database.ts'
import { geocodeInput } from '../places/geocode-input.ts'
import { mayMove } from './reach.ts'
import { parseSkill, SkillSyntaxError } from './skills.ts'
import { STATUSES } from './statuses.ts'

export const weightInput = z.number().min(0).max(1e9)

const skill = field.text(1000).transform((expression, context) => {
  if (expression.trim() === '') return null
  try {
    parseSkill(expression)
    return expression
  } catch (error) {
    if (!(error instanceof SkillSyntaxError)) throw error
    return reject(context, 'INVALID_SKILL', error.message)
  }
})

const status = z.string().superRefine((code, context) => {
  if (!STATUSES.includes(code))
    reject(context, 'UNKNOWN_STATUS', `must be one of ${STATUSES.join(', ')}, not ${quote(code)}`)
})

export const taskPatch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    territory: field.label(),
    status,
    street: field.text().nullable(),
    postalCode: field.text(20).nullable(),
    city: field.text().nullable(),
    country: field.text(60).nullable(),
    geocode: geocodeInput.nullable(),
    skill: skill.nullable(),
    estimatedDuration: z.int().min(0).max(100_000),
    earliest: field.instant,
    latest: field.instant,
    acceptBeyondLatest: field.withDefault(z.boolean(), true),
    weight: weightInput.nullable(),
    remarks: field.text(10_000).nullable(),
    accountNumber: field.externalId.nullable(),
  })
  .partial()

export type TaskPatch = z.output<typeof taskPatch>

export const taskMerger =
  (view: View | undefined): Merge<Task, TaskPatch> =>
  (stored, { geocode, ...changes }, { before, report }) => {
    const task = { ...stored, ...changes }
    if (!mayMove(view, before ? [before.territory] : [], [task.territory]))
      report(outOfReach(['territory'], `The territory ${task.territory}`))
    if (geocode !== undefined) [task.latitude, task.longitude] = [geocode?.latitude ?? null, geocode?.longitude ?? null]
    if (task.latest < task.earliest) {
      const message = `latest (${task.latest.toISOString()}) lies before earliest (${task.earliest.toISOString()}).`
      report(userError('INVALID_RANGE', [changes.latest ? 'latest' : 'earliest'], message))
    }
    return task
  }
