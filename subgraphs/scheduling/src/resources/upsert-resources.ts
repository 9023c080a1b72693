import {
  beyondView,
  changedFields,
  companyTimeZone,
  findUsers,
  notFound,
  outOfReach,
  runUpsert,
  saveRevisions,
  userError,
  type Entity,
  type Identified,
  type Merge,
  type RefIndex,
  type Revision,
  type UpsertArguments,
  type Upserted,
  type View,
} from '@fieldgraph/platform'
import { calendarCheck, type CalendarCheck } from '../calendars/find-holidays.ts'
import type { Context } from '../context.ts'
import { writeSchedule, type Resource, type Writer } from '../database.ts'
import type { MutationUpsertResourcesArgs } from '../generated/resolvers.ts'
import { mendTrips } from '../schedule/mend-trips.ts'
import { mayMove } from '../tasks/reach.ts'
import { nameTerritories } from '../territories/name-territories.ts'
import { resourcePatch, type ResourcePatch } from './resource-input.ts'
import { workPatternsOf } from './shifts.ts'

const BLANK: Omit<Resource, keyof Entity | 'timeZone'> = {
  name: '',
  territories: [],
  skills: [],
  startLatitude: null,
  startLongitude: null,
  endLatitude: null,
  endLongitude: null,
  workPatterns: [],
  holidayCalendarId: null,
  maxWorkingMinutes: null,
  maxWeight: null,
  maxVolume: null,
  costPerKm: null,
  costPerHour: null,
  costPerTrip: null,
  userId: null,
  warehouse: null,
}

function staysInView(view: View | undefined, before: Resource | undefined, { territories, userId }: Resource): boolean {
  if (!mayMove(view, before?.territories ?? [], territories)) return false
  if (view?.tasks === 'OWN') return before?.userId === view.userId && userId === view.userId
  return view?.tasks !== 'TERRITORIES' || territories.some((territory) => view.territories.includes(territory))
}

function merger(
  findUser: RefIndex<Identified>,
  checkCalendar: CalendarCheck,
  view: View | undefined,
): Merge<Resource, ResourcePatch> {
  return (stored, { start, end, user, ...changes }, { before, report }) => {
    const resource = { ...stored, ...changes }
    if (start !== undefined)
      [resource.startLatitude, resource.startLongitude] = [start?.latitude ?? null, start?.longitude ?? null]
    if (end !== undefined)
      [resource.endLatitude, resource.endLongitude] = [end?.latitude ?? null, end?.longitude ?? null]
    if (user !== undefined) resource.userId = (user && findUser(user)?.id) ?? null
    if (user && !resource.userId) report(notFound('user', user, ['user']))
    checkCalendar(changes.holidayCalendarId).forEach(report)
    if (resource.startLatitude === null && workPatternsOf(resource).length > 0) {
      report(userError('REQUIRED', ['start'], 'start is required for a resource with work patterns.'))
    }
    if (!staysInView(view, before, resource))
      report(outOfReach([view?.tasks === 'OWN' ? 'user' : 'territories'], 'That change'))
    return resource
  }
}

const IRRELEVANT_TO_TRIPS = /^(name|externalId|userId|warehouse|costPer.*)$/
const PLACES = /(Latitude|Longitude)$/

async function save(writer: Writer, revisions: Revision<Resource>[]): Promise<void> {
  const { tx, record } = writer
  await saveRevisions({ tx, record, table: 'scheduling.resource', entity: 'Resource' }, revisions)
  await nameTerritories(
    tx,
    revisions.flatMap(({ after }) => after.territories),
  )
  const changed = revisions
    .map(({ before, after }) => ({
      id: after.id,
      fields: Object.keys(changedFields(before ?? after, after)).filter((name) => !IRRELEVANT_TO_TRIPS.test(name)),
    }))
    .filter(({ fields }) => fields.length > 0)
  for (const afresh of [true, false]) {
    const ids = changed.filter(({ fields }) => fields.some((name) => PLACES.test(name)) === afresh).map(({ id }) => id)
    if (ids.length > 0) await mendTrips(writer, { resourceId: { in: ids } }, { afresh })
  }
}

export async function upsertResources(
  context: Context,
  args: MutationUpsertResourcesArgs & UpsertArguments,
): Promise<Upserted<Resource>> {
  const findUser = await findUsers(
    context,
    args.resources.map(({ user }) => user),
  )
  return writeSchedule(context, async (writer) => {
    const { tx, actor } = writer
    const timeZone = await companyTimeZone(tx)
    return runUpsert<Resource, ResourcePatch>(tx, {
      actor,
      args,
      noun: 'resource',
      argument: 'resources',
      patch: resourcePatch,
      requiredWhenNew: ['name'],
      blank: (entity) => ({ ...entity, ...BLANK, timeZone }),
      table: tx.resource,
      prepare: async (patches) =>
        merger(
          findUser,
          await calendarCheck(
            tx,
            patches.map(({ holidayCalendarId }) => holidayCalendarId),
          ),
          actor.view,
        ),
      save: (revisions) => beyondView(tx, () => save(writer, revisions)),
    })
  })
}
