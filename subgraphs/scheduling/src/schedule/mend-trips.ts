import { beyondView } from '@fieldgraph/platform'
import { DAY_MS } from '../calendars/wall-clock.ts'
import type { Prisma, Writer } from '../database.ts'
import { loadSchedule } from './load-world.ts'
import type { Measuring } from './measure-world.ts'
import { mendTrip } from './mend-trip.ts'
import { changesOf, saveChanges } from './save-schedule.ts'
import { settleTies } from './settle-ties.ts'

/** After a change to resources, absences, calendars or settings: mends and stores the matching trips, by default those not over. */
export function mendTrips(writer: Writer, where: Prisma.TripWhereInput, measuring?: Measuring): Promise<void> {
  return beyondView(writer.tx, async () => {
    const now = Date.now()
    // The date is there for its index.
    const coming = { date: { gte: new Date(now - 3 * DAY_MS) }, returnsAt: where.returnsAt ?? { gt: new Date(now) } }
    const trips = await writer.tx.trip.findMany({ where: { AND: [where, coming] }, orderBy: { departsAt: 'asc' } })
    if (trips.length === 0) return
    const schedule = await loadSchedule(writer, { trips }, measuring)
    for (const duty of new Set(trips.map(({ id }) => schedule.dutyOfTrip.get(id)!))) mendTrip(schedule, duty, new Set())
    settleTies(schedule)
    await saveChanges(writer, changesOf(schedule))
  })
}
