import type { Prisma, Resource, Tx } from '../database.ts'
import { dutiesOf, type Duty, type Roster } from './duty.ts'
import { findStops } from './find-trips.ts'

/** The resources with their trips between two dates. */
export async function loadRoster(tx: Tx, resources: Resource[], from: string, to: string): Promise<Roster> {
  const trips = await tx.trip.findMany({
    where: { resourceId: { in: resources.map(({ id }) => id) }, date: { gte: new Date(from), lte: new Date(to) } },
  })
  return {
    resources,
    trips,
    stops: await findStops(
      tx,
      trips.map(({ id }) => id),
    ),
  }
}

/** The duties of the matching trips. */
export async function loadTripDuties(tx: Tx, where: Prisma.TripWhereInput): Promise<Duty[]> {
  const trips = await tx.trip.findMany({ where })
  if (trips.length === 0) return []
  const resources = await tx.resource.findMany({
    where: { id: { in: [...new Set(trips.map(({ resourceId }) => resourceId))] } },
  })
  return dutiesOf(
    {
      resources,
      trips,
      stops: await findStops(
        tx,
        trips.map(({ id }) => id),
      ),
    },
    [],
  )
}
