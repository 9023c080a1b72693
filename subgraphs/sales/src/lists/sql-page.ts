import { field, loadPage, type Page, type PageArguments, type Store } from '@fieldgraph/platform'
import { z } from 'zod'
import { Prisma, type Tx } from '../database.ts'

/** A column or expression without nulls. Ties go by id. */
export interface Sort {
  name: string
  key: Prisma.Sql
  type: keyof typeof KEY_TYPES
}

const KEY_TYPES = { uuid: z.uuid(), text: field.text(2000), timestamptz: field.instant, float8: z.number() }

const byColumn = (name: string, type: Sort['type']): Sort => ({ name, key: Prisma.raw(name), type })

export const SORTS = {
  CREATED: byColumn('id', 'uuid'),
  NAME: byColumn('name', 'text'),
  UPDATED: byColumn('updated_at', 'timestamptz'),
}

export type Condition = Prisma.Sql | false | undefined

export const allOf = (conditions: Condition[]): Prisma.Sql =>
  Prisma.join([Prisma.sql`true`, ...conditions.flatMap((each) => (each ? Prisma.sql`(${each})` : []))], ' AND ')

/** Conditions that some columns have the given values. Those that are undefined do not count. */
export const equalities = (columns: Record<string, string | boolean | undefined>): Condition[] =>
  Object.entries(columns).map(
    ([name, value]) => value !== undefined && Prisma.sql`${Prisma.raw(`"${name}"`)} = ${value}`,
  )

export interface SqlListing<Row> {
  store: Store<Tx>
  /** In the schema `sales`. */
  table: string
  model(tx: Tx): { findMany(query: { where: { id: { in: string[] } } }): Promise<Row[]> }
  where(tx: Tx): Promise<Condition[]>
  sort: Sort
}

/** A page of a list whose conditions Prisma cannot state. Each node has the value that it is sorted by. */
export function sqlPage<Row extends { id: string }>(
  args: PageArguments & { descending?: boolean | null },
  { store, table, model, where, sort }: SqlListing<Row>,
): Promise<Page<Row & { sortKey: unknown }>> {
  const from = Prisma.raw(`sales.${table}`)
  const [direction, beyond] = (args.descending ? ['DESC', '<'] : ['ASC', '>']).map(Prisma.raw)
  return loadPage(args, {
    name: `${table} ${sort.name} ${direction!.text}`,
    key: z.tuple([KEY_TYPES[sort.type], z.uuid()]),
    keyOf: ({ sortKey, id }) => [sortKey, id],
    load: (after, take) =>
      store.snapshot(async (tx) => {
        const following =
          after && Prisma.sql`(${sort.key}, id) ${beyond} (${after[0]}::${Prisma.raw(sort.type)}, ${after[1]}::uuid)`
        const keys = await tx.$queryRaw<{ id: string; sortKey: unknown }[]>`
          SELECT id, ${sort.key} AS "sortKey" FROM ${from} WHERE ${allOf([...(await where(tx)), following])}
          ORDER BY 2 ${direction}, 1 ${direction} LIMIT ${take}`
        const rows = new Map(
          (await model(tx).findMany({ where: { id: { in: keys.map(({ id }) => id) } } })).map((row) => [row.id, row]),
        )
        return keys.map(({ id, sortKey }) => ({ ...rows.get(id)!, sortKey }))
      }),
    count: () =>
      store.read(async (tx) => {
        const [row] = await tx.$queryRaw<
          { count: number }[]
        >`SELECT count(*)::int FROM ${from} WHERE ${allOf(await where(tx))}`
        return row!.count
      }),
  })
}
