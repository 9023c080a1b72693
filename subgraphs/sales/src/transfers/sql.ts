import { parseArguments, ref, type Findable, type Identified, type Input } from '@fieldgraph/platform'
import { z } from 'zod'
import { Prisma } from '../database.ts'
import { pointsTo } from '../lists/conditions.ts'
import { allOf, type Condition } from '../lists/sql-page.ts'

/** A reference to the row of a joined table, or null where there is none. */
export const refOf = (table: string): Prisma.Sql =>
  Prisma.raw(
    `CASE WHEN ${table}.id IS NOT NULL THEN json_build_object('id', ${table}.id, 'externalId', ${table}.external_id) END`,
  )

/** Completes `SELECT … `, for the changes of an entity after a position. */
export const fromChanges = (entity: string, since: number): Prisma.Sql =>
  Prisma.sql`FROM platform.change WHERE log = 'sales' AND position > ${since} AND entity = ${entity}`

/** For a filter of references, each of which has the name of a joined table. */
export async function matching(filter: Input, tables: Record<string, Findable<Identified>>): Promise<Prisma.Sql> {
  const refs = parseArguments(z.record(z.string(), ref), filter)
  const conditions: Condition[] = []
  for (const [name, table] of Object.entries(tables)) conditions.push(await pointsTo(`${name}.id`, table, refs[name]))
  return allOf(conditions)
}
