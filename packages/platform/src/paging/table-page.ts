import { z } from 'zod'
import type { Store } from '../database/store.ts'
import { instant, text } from '../input/fields.ts'
import { loadPage, type Page, type PageArguments } from './page.ts'

/** A column without nulls to sort by. Ties go by id. */
export interface SortColumn<Row> {
  field: keyof Row & string
  type: 'id' | 'text' | 'instant'
}

export const COMMON_SORTS = {
  CREATED: { field: 'id', type: 'id' },
  NAME: { field: 'name', type: 'text' },
  UPDATED: { field: 'updatedAt', type: 'instant' },
} as const

export interface Pageable<Row> {
  findMany(query: { where: object; orderBy: object[]; take: number }): Promise<Row[]>
  count(query: { where: object }): Promise<number>
}

export interface TableListing<Tx, Row> {
  store: Store<Tx>
  table(tx: Tx): Pageable<Row>
  where: object
  sort: SortColumn<Row>
}

const KEY_TYPES = { id: z.uuid(), text: text(2000), instant }

/** One page of a Prisma model. */
export function tablePage<Tx, Row extends { id: string }>(
  args: PageArguments & { descending?: boolean | null },
  { store, table, where, sort: { field, type } }: TableListing<Tx, Row>,
): Promise<Page<Row>> {
  const [direction, beyond] = args.descending ? ['desc', 'lt'] : ['asc', 'gt']
  // The first condition follows from the second, and is the one that an index can use.
  const following = ([value, id]: [unknown, string]): object[] => [
    { [field]: { [`${beyond}e`]: value } },
    { OR: [{ [field]: { [beyond]: value } }, { id: { [beyond]: id } }] },
  ]
  return loadPage(args, {
    name: `${field} ${direction}`,
    key: z.tuple([KEY_TYPES[type], z.uuid()]),
    keyOf: (row: Row) => [row[field], row.id],
    load: (after, take) =>
      store.read((tx) =>
        table(tx).findMany({
          where: { AND: [where, ...(after ? following(after) : [])] },
          orderBy: [...new Set([field, 'id'])].map((column) => ({ [column]: direction })),
          take,
        }),
      ),
    count: () => store.read((tx) => table(tx).count({ where })),
  })
}
