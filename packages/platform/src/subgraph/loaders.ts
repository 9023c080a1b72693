import DataLoader from 'dataloader'
import type { Store } from '../database/store.ts'
import { storableIds } from '../input/ref.ts'

export type Load<Value> = (key: string) => Promise<Value>

// Loaders batch and do not cache: a context outlives the mutations of a request and the events of a subscription.
function batch<Value>(load: (keys: string[]) => Promise<(key: string) => Value>): Load<Value> {
  const loader = new DataLoader<string, Value>(async (keys) => keys.map(await load([...new Set(keys)])), {
    cache: false,
    maxBatchSize: 10_000,
  })
  return (key) => loader.load(key)
}

/** Loads at most one row per key. */
export function rowLoader<Row>(
  find: (keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string | null,
): Load<Row | null> {
  return batch(async (keys) => {
    const rows = new Map((await find(keys)).map((row) => [keyOf(row), row]))
    return (key) => rows.get(key) ?? null
  })
}

/** Loads the rows of a Prisma model by id. */
export function idLoader<Tx, Row extends { id: string }>(
  store: Store<Tx>,
  table: (tx: Tx) => { findMany(query: { where: { id: { in: string[] } } }): Promise<Row[]> },
): Load<Row | null> {
  return rowLoader(
    (ids) => store.read((tx) => table(tx).findMany({ where: { id: { in: storableIds(ids) } } })),
    ({ id }) => id,
  )
}

/** Loads the rows of a table by a key, in one round trip. */
export function tableLoader<Row extends { id: string; externalId?: string | null }>(
  store: Pick<Store<unknown>, 'select'>,
  table: string,
  key: 'id' | 'externalId' = 'id',
): Load<Row | null> {
  const condition = key === 'id' ? 'id = ANY ($1::uuid[])' : 'external_id = ANY ($1::text[])'
  return rowLoader<Row>(
    (keys) =>
      store.select(
        `SELECT * FROM ${table} WHERE ${condition}`,
        [key === 'id' ? storableIds(keys) : keys],
        `${table} by ${key}`,
      ),
    (row) => row[key] ?? null,
  )
}

export function groupBy<Row, Key>(rows: Iterable<Row>, keyOf: (row: Row) => Key): Map<Key, Row[]> {
  const groups = new Map<Key, Row[]>()
  for (const row of rows) {
    const key = keyOf(row)
    if (!groups.get(key)?.push(row)) groups.set(key, [row])
  }
  return groups
}

/** Loads the rows of each key, in the order in which they are found. */
export function listLoader<Row>(
  find: (keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string | null,
): Load<Row[]> {
  return batch(async (keys) => {
    const groups = groupBy(await find(keys), keyOf)
    return (key) => groups.get(key) ?? []
  })
}
