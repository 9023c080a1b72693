import {
  customConditions,
  findByRef,
  loadCustomFields,
  type customFilter,
  type Findable,
  type Identified,
  type Ref,
} from '@fieldgraph/platform'
import type { z } from 'zod'
import { Prisma, type CustomOwner, type Tx } from '../database.ts'
import { allOf, type Condition } from './sql-page.ts'

/** That a column holds the row that a reference names. An unknown one matches nothing. */
export async function pointsTo(
  column: string,
  table: Findable<Identified>,
  target: Ref | null | undefined,
): Promise<Condition> {
  if (!target) return undefined
  return Prisma.sql`${Prisma.raw(column)} = ${(await findByRef(table, target))?.id ?? null}::uuid`
}

/** The same for a Prisma query. */
export async function idOf(
  table: Findable<Identified>,
  target: Ref | null | undefined,
): Promise<{ in: string[] } | undefined> {
  const row = target && (await findByRef(table, target))
  return target ? { in: row ? [row.id] : [] } : undefined
}

export async function hasCustomValues(
  tx: Tx,
  owner: CustomOwner,
  filter: z.output<typeof customFilter> | undefined,
): Promise<Condition> {
  if (!filter?.length) return undefined
  return allOf(
    customConditions(await loadCustomFields(tx, owner), filter).map(
      ({ name, cast, operator, value }) =>
        Prisma.sql`(custom_fields ->> ${name})::${Prisma.raw(cast)} ${Prisma.raw(operator)} ${value}::${Prisma.raw(cast)}`,
    ),
  )
}

export const among = (ids: string[] | undefined): Condition => ids && Prisma.sql`id = ANY (${ids}::uuid[])`

export const inPeriod = (column: string, { from, to }: { from?: string | null; to?: string | null }): Prisma.Sql =>
  allOf([
    Boolean(from) && Prisma.sql`${Prisma.raw(column)} >= ${from}::date`,
    Boolean(to) && Prisma.sql`${Prisma.raw(column)} <= ${to}::date`,
  ])
