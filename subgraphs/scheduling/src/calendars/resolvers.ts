import { ApiError, COMMON_SORTS, field, parseArguments, payload, tablePage, upsertPayload } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { writeSchedule, type HolidayCalendar, type Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { deleteHolidayCalendars, upsertHolidayCalendars } from './change-calendars.ts'
import { dayRange } from './day-range.ts'
import { calendarCheck, findHolidays } from './find-holidays.ts'
import type { Holiday } from './public-holidays.ts'

function holidaysBetween({ store }: Context, args: object): Promise<Holiday[]> {
  const { from, to, calendarId } = parseArguments(dayRange.and(z.object({ calendarId: field.externalId })), args)
  return store.read(async (tx) => {
    const [fault] = (await calendarCheck(tx, [calendarId]))(calendarId, ['calendarId'])
    if (fault) throw new ApiError('BAD_USER_INPUT', fault.message, { userErrors: [fault] })
    const found = await findHolidays(tx, [calendarId], [...new Set([from, to].map((date) => Number(date.slice(0, 4))))])
    return found
      .get(calendarId)!
      .filter(({ date }) => from <= date && date <= to)
      .sort((a, b) => a.date.localeCompare(b.date))
  })
}

export const calendarResolvers: Resolvers = {
  Query: {
    holidays: (_, args, context) => holidaysBetween(context, args),
    holidayCalendars: (_, args, { store }) =>
      tablePage<Tx, HolidayCalendar>(args, {
        store,
        table: (tx) => tx.holidayCalendar,
        where: {},
        sort: COMMON_SORTS.NAME,
      }),
  },
  Mutation: {
    upsertHolidayCalendars: (_, args, context) =>
      upsertPayload('calendars', () => writeSchedule(context, (writer) => upsertHolidayCalendars(writer, args))),
    deleteHolidayCalendars: (_, args, context) =>
      payload({ deletedIds: [] }, () => writeSchedule(context, (writer) => deleteHolidayCalendars(writer, args))),
  },
  HolidayCalendar: { days: ({ days }) => days as Holiday[] },
}
