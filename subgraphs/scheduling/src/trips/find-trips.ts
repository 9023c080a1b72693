import { field, parseArguments, tablePage, type Page } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Prisma, Stop, Trip, Tx } from '../database.ts'
import type { QueryTripsArgs } from '../generated/resolvers.ts'

const schema = z
  .object({ from: field.date, to: field.date, territory: field.label().nullish() })
  .superRefine(field.inOrder)

export function findTrips({ store }: Context, args: QueryTripsArgs): Promise<Page<Trip>> {
  const { from, to, territory } = parseArguments(schema, args)
  const where: Prisma.TripWhereInput = {
    date: { gte: new Date(from), lte: new Date(to) },
    tasks: territory ? { some: { territory } } : undefined,
  }
  return tablePage<Tx, Trip>(args, { store, table: (tx) => tx.trip, where, sort: { field: 'date', type: 'instant' } })
}

/** In the order of each trip. */
export async function findStops(tx: Tx, tripIds: string[]): Promise<Stop[]> {
  return (await tx.task.findMany({ where: { tripId: { in: tripIds } }, orderBy: { positionInTrip: 'asc' } })) as Stop[]
}
