import { groupBy } from '@fieldgraph/platform'
import { LRUCache } from 'lru-cache'
import type { Stop, Trip, Tx } from '../database.ts'

/** In the order of each trip. */
export async function findStops(tx: Tx, tripIds: string[]): Promise<Stop[]> {
  if (tripIds.length === 0) return []
  const rows = await tx.task.findMany({ where: { tripId: { in: tripIds } }, orderBy: { positionInTrip: 'asc' } })
  // Prisma builds a row key by key, which leaves one this wide a hash table. A copy is an object with a fixed layout.
  return rows.map((row) => ({ ...row }) as Stop)
}

/** Reading 5,000 stops takes several times as long as finding appointment slots among them. About 1 kB a stop. */
const cache = new LRUCache<string, Stop[]>({ maxSize: 30_000, sizeCalculation: ({ length }) => length + 1 })

/** The same, remembered by the revision of each trip. It must run in a snapshot, and beyond the caller's view. */
export async function recallStops(tx: Tx, trips: Trip[]): Promise<Stop[]> {
  const keyOf = ({ id, revision }: Trip): string => id + revision
  const known = trips.map((trip) => cache.get(keyOf(trip)))
  const missing = trips.filter((_, index) => !known[index])
  const loaded = groupBy(
    await findStops(
      tx,
      missing.map(({ id }) => id),
    ),
    ({ tripId }) => tripId,
  )
  for (const trip of missing) cache.set(keyOf(trip), loaded.get(trip.id) ?? [])
  return trips.flatMap(({ id }, index) => known[index] ?? loaded.get(id) ?? [])
}
