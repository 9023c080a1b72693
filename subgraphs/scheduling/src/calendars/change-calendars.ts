import {
  beyondView,
  deleteRows,
  field,
  quote,
  refuseIfAny,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Upserted,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { HolidayCalendar, Tx, Writer } from '../database.ts'
import type { MutationUpsertHolidayCalendarsArgs } from '../generated/resolvers.ts'
import { mendTrips } from '../schedule/mend-trips.ts'
import { publicHolidays } from './public-holidays.ts'

const days = z
  .array(z.object({ date: field.date, name: field.label() }))
  .max(5000)
  .transform((list) => list.toSorted((a, b) => a.date.localeCompare(b.date)))
const patch = z
  .object({ ...upsertKeys, name: field.label(), region: field.label().nullable(), days: field.clearableList(days) })
  .partial()

export async function upsertHolidayCalendars(
  writer: Writer,
  args: MutationUpsertHolidayCalendarsArgs,
): Promise<Upserted<HolidayCalendar>> {
  const { tx, record, actor } = writer
  const library = await publicHolidays()
  return runUpsert<HolidayCalendar, z.output<typeof patch>>(tx, {
    actor,
    args,
    noun: 'holiday calendar',
    argument: 'calendars',
    patch,
    requiredWhenNew: ['externalId', 'name'],
    blank: (entity) => ({ ...entity, name: '', region: null, days: [] }),
    table: tx.holidayCalendar,
    prepare:
      async () =>
      (stored, changes, { before, report }) => {
        if (changes.region && !library.isRegion(changes.region)) {
          report(
            userError(
              'UNKNOWN_CALENDAR',
              ['region'],
              `region must be a country or region like DE or DE-BY, not ${quote(changes.region)}.`,
            ),
          )
        }
        if (!stored.externalId || (before && before.externalId !== stored.externalId)) {
          report(
            userError(
              'INVALID_VALUE',
              ['externalId'],
              'Tasks and resources name a calendar by its externalId, so it needs one, and keeps it.',
            ),
          )
        }
        return { ...stored, ...changes }
      },
    async save(revisions) {
      const changed = await saveRevisions(
        { tx, record, table: 'scheduling.holiday_calendar', entity: 'HolidayCalendar' },
        revisions,
      )
      if (changed.length > 0) await mendTrips(writer, {})
    },
  })
}

async function isInUse(tx: Tx, holidayCalendarId: string | null): Promise<boolean> {
  const where = { holidayCalendarId }
  const counts = [
    await tx.planningSettings.count({ where }),
    await tx.resource.count({ where }),
    await tx.task.count({ where: { ...where, statusCategory: { in: ['OPEN', 'ON_HOLD'] } } }),
  ]
  return counts.some(Boolean)
}

export async function deleteHolidayCalendars({ tx, record }: Writer, args: object): Promise<{ deletedIds: string[] }> {
  const rows = await deleteRows<HolidayCalendar>(record, {
    args,
    argument: 'calendars',
    noun: 'holiday calendar',
    entity: 'HolidayCalendar',
    table: tx.holidayCalendar,
    async release(calendars) {
      const used: number[] = []
      for (const [index, { externalId }] of calendars.entries())
        if (await beyondView(tx, () => isInUse(tx, externalId))) used.push(index)
      refuseIfAny(
        used.map((index) =>
          userError('IN_USE', ['calendars', index], 'The settings, a resource or an open task name this calendar.'),
        ),
      )
    },
  })
  return { deletedIds: rows.map(({ id }) => id) }
}
