import type { Span } from '@fieldgraph/solver'
import { findHolidays } from '../calendars/find-holidays.ts'
import type { Resource, Tx } from '../database.ts'
import { complement, intersect } from '../rules/spans.ts'
import { loadSettings } from '../settings/settings.ts'
import { shiftsOn, type Shift } from './shifts.ts'
import { DAY_MS } from '../calendars/wall-clock.ts'

export interface WorkingShift extends Shift {
  /** What absences leave of it. */
  present: Span[]
}

/** By resource id, the shifts of some days that are no holidays. */
export async function findWorkingShifts(
  tx: Tx,
  resources: Resource[],
  dates: string[],
): Promise<Map<string, WorkingShift[]>> {
  const { holidayCalendarId: usual } = await loadSettings(tx)
  const calendarOf = ({ holidayCalendarId }: Resource): string[] =>
    [holidayCalendarId ?? usual].filter((id) => id !== null)
  const holidays = await findHolidays(
    tx,
    [...new Set(resources.flatMap(calendarOf))],
    [...new Set(dates.map((date) => Number(date.slice(0, 4))))],
  )
  const during = {
    startsAt: { lt: new Date(Date.parse(dates.at(-1)!) + 3 * DAY_MS) },
    endsAt: { gt: new Date(Date.parse(dates[0]!) - DAY_MS) },
  }
  const absences = await tx.absence.findMany({
    where: { resourceId: { in: resources.map(({ id }) => id) }, ...during },
  })
  return new Map(
    resources.map((resource) => {
      const off = new Set(calendarOf(resource).flatMap((id) => holidays.get(id)?.map(({ date }) => date) ?? []))
      const present = complement(
        absences
          .filter(({ resourceId }) => resourceId === resource.id)
          .map(({ startsAt, endsAt }) => ({ from: +startsAt, to: +endsAt })),
      )
      const shifts = dates.filter((date) => !off.has(date)).flatMap((date) => shiftsOn(resource, date))
      return [resource.id, shifts.map((shift) => ({ ...shift, present: intersect(present, [shift]) }))]
    }),
  )
}
