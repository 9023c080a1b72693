import { field, findByRef, parseArguments, ref, tablePage, type Page } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Prisma, Trip, Tx } from '../database.ts'
import type { QueryTripsArgs } from '../generated/resolvers.ts'

const schema = z
  .object({ from: field.date, to: field.date, territory: field.label().nullish(), resource: ref.nullish() })
  .superRefine(field.inOrder)

export async function findTrips({ store }: Context, args: QueryTripsArgs): Promise<Page<Trip>> {
  const { from, to, territory, resource } = parseArguments(schema, args)
  const found = resource && (await store.read((tx) => findByRef(tx.resource, resource)))
  const where: Prisma.TripWhereInput = {
    date: { gte: new Date(from), lte: new Date(to) },
    tasks: territory ? { some: { territory } } : undefined,
    resourceId: resource ? { in: found ? [found.id] : [] } : undefined,
  }
  return tablePage<Tx, Trip>(args, { store, table: (tx) => tx.trip, where, sort: { field: 'date', type: 'instant' } })
}
