import { addDays, beyondView, companyTimeZone, isoDate } from '@fieldgraph/platform'
import { findHolidays } from '../calendars/find-holidays.ts'
import type { Reader, Task, Trip, Tx } from '../database.ts'
import { drawAtlas } from '../places/atlas.ts'
import { loadSettings } from '../settings/settings.ts'
import { loadPartners } from './load-partners.ts'
import { findStops, recallStops } from './load-stops.ts'
import { measureWorld, type Measuring } from './measure-world.ts'
import { openSchedule, type Schedule } from './schedule.ts'
import type { World } from './world.ts'

/** What an operation is about. The trips of its tasks, and all their partners, come along. */
export interface Scope {
  /** Whose shifts are wanted, on which days. */
  resourceIds?: string[]
  dates?: string[]
  /** As stored. */
  tasks?: Task[]
  /** New tasks, and some of `tasks` as they are to be. */
  edits?: Task[]
  trips?: Trip[]
  /** For a reader in a snapshot. */
  recall?: boolean
}

const unique = <Value>(values: Value[]): Value[] => [...new Set(values)]
const byId = <Row extends { id: string }>(rows: Row[]): Row[] => [...new Map(rows.map((row) => [row.id, row])).values()]
const withNeighbours = (dates: string[]): string[] =>
  unique(unique(dates).flatMap((date) => [addDays(date, -1), date, addDays(date, 1)])).sort()
const datesOf = (trips: Trip[]): string[] =>
  unique(trips.map(({ date }) => +date)).map((time) => isoDate(new Date(time)))

async function tripsOf(tx: Tx, tasks: Task[], known: Trip[]): Promise<Trip[]> {
  const ids = new Set(tasks.flatMap(({ tripId }) => tripId ?? []))
  for (const { id } of known) ids.delete(id)
  return ids.size === 0 ? [] : tx.trip.findMany({ where: { id: { in: [...ids] } } })
}

async function loadPlan(tx: Tx, scope: Scope): Promise<Pick<World, 'roster' | 'dates' | 'trips' | 'tasks'>> {
  const { tasks: focus = [], edits = [] } = scope
  const stopsOf = (trips: Trip[]): Promise<Task[]> =>
    scope.recall
      ? recallStops(tx, trips)
      : findStops(
          tx,
          trips.map(({ id }) => id),
        )
  const named = [...(scope.trips ?? []), ...(await tripsOf(tx, focus, scope.trips ?? []))]
  const resourceIds = unique([...(scope.resourceIds ?? []), ...named.map(({ resourceId }) => resourceId)])
  const dates = [...(scope.dates ?? []), ...datesOf(named)]
  // A night shift or overtime on a neighbouring day can bound a trip.
  const near = { resourceId: { in: resourceIds }, date: { in: withNeighbours(dates).map((date) => new Date(date)) } }
  const rostered = resourceIds.length > 0 ? await tx.trip.findMany({ where: near }) : []
  const own = [...focus, ...(await stopsOf(rostered))]
  const partners = await loadPartners(tx, [...own, ...edits])
  const further = await tripsOf(tx, partners, rostered)
  return {
    roster: { resourceIds: new Set(resourceIds), dates: new Set(dates) },
    dates: withNeighbours([...withNeighbours(dates), ...datesOf(further)]),
    trips: [...rostered, ...further],
    tasks: byId([...own, ...partners, ...(await stopsOf(further))]),
  }
}

/** With estimated travel. It sees the whole company: what it returns is not the caller's to see. */
export function loadWorld(tx: Tx, scope: Scope): Promise<World> {
  return beyondView(tx, async () => {
    const settings = await loadSettings(tx)
    const plan = await loadPlan(tx, scope)
    const { dates } = plan
    const tasks = [...plan.tasks, ...(scope.edits ?? [])]
    const ids = unique([...plan.roster.resourceIds, ...plan.trips.map(({ resourceId }) => resourceId)])
    const resources =
      ids.length > 0 ? await tx.resource.findMany({ where: { id: { in: ids } }, orderBy: { id: 'asc' } }) : []
    const during = dates[0] && {
      startsAt: { lt: new Date(addDays(dates.at(-1)!, 2)) },
      endsAt: { gt: new Date(addDays(dates[0], -1)) },
    }
    const calendarIds = unique(
      [settings, ...resources, ...tasks].flatMap(({ holidayCalendarId }) => holidayCalendarId ?? []),
    )
    const holidays = await findHolidays(
      tx,
      during ? calendarIds : [],
      unique(dates.map((date) => Number(date.slice(0, 4)))),
    )
    const territories = await tx.territory.findMany({ where: { timeZone: { not: null } } })
    return {
      ...plan,
      now: Date.now(),
      settings,
      timeZone: await companyTimeZone(tx),
      zones: new Map(territories.map(({ name, timeZone }) => [name, timeZone!])),
      holidays: new Map([...holidays].map(([id, days]) => [id, new Set(days.map(({ date }) => date))])),
      resources,
      absences: during ? await tx.absence.findMany({ where: { resourceId: { in: ids }, ...during } }) : [],
      atlas: drawAtlas(resources, tasks, settings),
    }
  })
}

/** Loads, measures and opens the schedule for an operation on a few trips. */
export async function loadSchedule(
  { tx, services }: Reader,
  scope: Scope,
  measuring: Measuring = {},
): Promise<Schedule> {
  const world = await loadWorld(tx, scope)
  await measureWorld(services, world, { edits: scope.edits, ...measuring })
  return openSchedule(world, scope.edits)
}
