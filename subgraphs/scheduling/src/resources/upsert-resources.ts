import {
  beyondView,
  changedFields,
  findUsers,
  outOfReach,
  type View,
  companyTimeZone,
  field,
  notFound,
  ref,
  reject,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Identified,
  type Merge,
  type RefIndex,
  type Revision,
  type Upserted,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { SCHEDULE_LOCK, type Resource } from '../database.ts'
import type { MutationUpsertResourcesArgs } from '../generated/resolvers.ts'
import { geocodeInput } from '../places/geocode-input.ts'
import { weightInput } from '../tasks/task-input.ts'
import { mayMove } from '../tasks/reach.ts'
import { skillNameFault } from '../tasks/skills.ts'
import { mendTrips } from '../trips/mend-trips.ts'
import { saveEdit } from '../trips/save-edit.ts'
import { newEdit } from '../trips/schedule-edit.ts'
import { firstOverlap, WEEKDAYS, workPatternsOf } from './shifts.ts'

const workPattern = z.object({
  weekdays: z.array(z.enum(WEEKDAYS)).min(1),
  from: field.localTime.refine((time) => time !== '24:00', 'must be before 24:00'),
  to: field.localTime,
})

const workPatterns = z
  .array(workPattern)
  .max(50)
  .transform((patterns, context) => {
    const overlap = firstOverlap(patterns)
    return overlap < 0 ? patterns : reject(context, 'OVERLAPPING_WORK_PATTERNS', 'must not overlap', [overlap])
  })

const skills = field.labels.superRefine((names, context) => {
  names.forEach((name, index) => {
    const fault = skillNameFault(name)
    if (fault) reject(context, 'INVALID_SKILL', fault, [index])
  })
})

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    territories: field.clearableList(field.labels),
    skills: field.clearableList(skills),
    timeZone: field.timeZone,
    start: geocodeInput.nullable(),
    end: geocodeInput.nullable(),
    workPatterns: field.clearableList(workPatterns),
    maxWeight: weightInput.nullable(),
    user: ref.nullable(),
  })
  .partial()

type Patch = z.output<typeof patch>

function staysInView(view: View | undefined, before: Resource | undefined, { territories, userId }: Resource): boolean {
  if (!mayMove(view, before?.territories ?? [], territories)) return false
  if (view?.tasks === 'OWN') return before?.userId === view.userId && userId === view.userId
  return view?.tasks !== 'TERRITORIES' || territories.some((territory) => view.territories.includes(territory))
}

function merger(findUser: RefIndex<Identified>, view: View | undefined): Merge<Resource, Patch> {
  return (stored, { start, end, user, ...changes }, { before, report }) => {
    const resource = { ...stored, ...changes }
    if (start !== undefined)
      [resource.startLatitude, resource.startLongitude] = [start?.latitude ?? null, start?.longitude ?? null]
    if (end !== undefined)
      [resource.endLatitude, resource.endLongitude] = [end?.latitude ?? null, end?.longitude ?? null]
    if (user !== undefined) resource.userId = (user && findUser(user)?.id) ?? null
    if (user && !resource.userId) report(notFound('user', user, ['user']))
    if (resource.startLatitude === null && workPatternsOf(resource).length > 0) {
      report(userError('REQUIRED', ['start'], 'start is required for a resource with work patterns.'))
    }
    if (!staysInView(view, before, resource))
      report(outOfReach([view?.tasks === 'OWN' ? 'user' : 'territories'], 'That change'))
    return resource
  }
}

const IRRELEVANT_TO_TRIPS = new Set(['name', 'externalId', 'userId'])

function bearsOnTrips({ before, after }: Revision<Resource>): boolean {
  return Object.keys(changedFields(before ?? after, after)).some((name) => !IRRELEVANT_TO_TRIPS.has(name))
}

export async function upsertResources(
  context: Context,
  args: MutationUpsertResourcesArgs,
): Promise<Upserted<Resource>> {
  const findUser = await findUsers(
    context,
    args.resources.map(({ user }) => user),
  )
  return context.store.write(SCHEDULE_LOCK, async (tx, record) => {
    const timeZone = await companyTimeZone(tx)
    return runUpsert<Resource, Patch>(tx, {
      actor: context.principal,
      args,
      noun: 'resource',
      argument: 'resources',
      patch,
      requiredWhenNew: ['name'],
      blank: (entity) => ({
        ...entity,
        name: '',
        territories: [],
        skills: [],
        timeZone,
        startLatitude: null,
        startLongitude: null,
        endLatitude: null,
        endLongitude: null,
        workPatterns: [],
        maxWeight: null,
        userId: null,
      }),
      table: tx.resource,
      prepare: async () => merger(findUser, context.principal.view),
      save: (revisions) =>
        beyondView(tx, async () => {
          await saveRevisions({ tx, record, table: 'scheduling.resource', entity: 'Resource' }, revisions)
          const edit = newEdit()
          const resourceIds = revisions.filter(bearsOnTrips).map(({ after }) => after.id)
          await mendTrips(tx, edit, { resourceId: { in: resourceIds } })
          await saveEdit(tx, record, edit)
        }),
    })
  })
}
