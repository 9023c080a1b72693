import { field, parseArguments } from '@fieldgraph/platform'
import { z } from 'zod'
import { dayRange } from '../calendars/day-range.ts'
import type { Prisma, Resource, Tx } from '../database.ts'

/** What a report covers. Each of its parts is computed only where it is selected. */
export interface Report {
  from: string
  to: string
  territory: string | undefined
}

export function toReport(args: object): Report {
  const { territory, ...range } = parseArguments(dayRange.and(z.object({ territory: field.label().nullish() })), args)
  return { ...range, territory: territory ?? undefined }
}

export function resourcesIn(tx: Tx, { territory }: Report): Promise<Resource[]> {
  return tx.resource.findMany({
    where: territory ? { territories: { has: territory } } : {},
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
  })
}

export function tripsIn({ from, to }: Report): Prisma.TripWhereInput {
  return { date: { gte: new Date(from), lte: new Date(to) } }
}

/** Null where there is nothing to divide by. */
export function ratio(part: number, whole: number): number | null {
  return whole > 0 ? part / whole : null
}
