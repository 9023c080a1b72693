import { quote, userError, type Path, type UserError } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'
import { publicHolidays, type Holiday } from './public-holidays.ts'

/** The holidays of each calendar in some years. An id names a company's own calendar, or else a region. */
export async function findHolidays(tx: Tx, ids: string[], years: number[]): Promise<Map<string, Holiday[]>> {
  if (ids.length === 0) return new Map()
  const own = await tx.holidayCalendar.findMany({ where: { externalId: { in: ids } } })
  const library = await publicHolidays()
  return new Map(
    ids.flatMap((id) => {
      const calendar = own.find(({ externalId }) => externalId === id)
      if (!calendar && !library.isRegion(id)) return []
      const region = calendar ? calendar.region : id
      const official = region ? years.flatMap((year) => library.of(region, year)) : []
      return [[id, [...official, ...((calendar?.days ?? []) as Holiday[])]]]
    }),
  )
}

export type CalendarCheck = (id: string | null | undefined, path?: Path) => UserError[]

/** Returns a check of any of these calendar ids. */
export async function calendarCheck(tx: Tx, ids: (string | null | undefined)[]): Promise<CalendarCheck> {
  const known = await findHolidays(tx, [...new Set(ids.flatMap((id) => id ?? []))], [])
  return (id, path = ['holidayCalendarId']) => {
    if (id == null || known.has(id)) return []
    const message = `${quote(id)} is neither one of the company's holiday calendars nor a region like DE or DE-BY.`
    return [userError('UNKNOWN_CALENDAR', path, message)]
  }
}
