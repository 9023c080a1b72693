import { OWN_ID } from '@fieldgraph/tables'
import type { Change, LogName } from '../changes/change.ts'
import type { Transaction } from '../database/transaction.ts'
import { findByRefs, type Findable, type Identified } from '../input/ref.ts'
import { MAX_PAGE_SIZE, type Page } from '../paging/page.ts'

/** The rows of the SQL cursor `exported`, which the caller has declared. */
export async function* fetchExported<Row>(tx: Transaction): AsyncGenerator<Row[]> {
  for (let rows; (rows = await tx.$queryRaw<Row[]>`FETCH 500 FROM exported`).length > 0;) yield rows
  await tx.$executeRaw`CLOSE exported`
}

export interface Changed {
  log: LogName
  since: number | undefined
  entity: string
  /** The parts of the row that are logged on their own, each with its field that names the row. */
  parts?: Record<string, string>
}

/** Every page of a list, or of those of its rows that have changed. `find` must hold its filter to the `ids` in `only`. */
export async function* listed<Row>(
  tx: Transaction,
  { log, since, entity, parts = {} }: Changed,
  find: (page: { first: number; after?: string | null }, only: object) => Promise<Page<Row>>,
): AsyncGenerator<Row[]> {
  const first = MAX_PAGE_SIZE
  if (since === undefined) {
    let page: Page<Row> | undefined
    do yield (page = await find({ first, after: page?.pageInfo.endCursor }, {})).nodes
    while (page.pageInfo.hasNextPage)
    return
  }
  await tx.$executeRaw`
    DECLARE exported NO SCROLL CURSOR FOR
    SELECT DISTINCT CASE entity WHEN ${entity} THEN entity_id::text ELSE coalesce(state, previous) ->> (${JSON.stringify(parts)}::jsonb ->> entity) END AS id
    FROM platform.change WHERE log = ${log} AND position > ${since} AND entity = ANY (${[entity, ...Object.keys(parts)]}::text[]) ORDER BY 1`
  for await (const rows of fetchExported<{ id: string }>(tx))
    yield (await find({ first }, { ids: rows.map(({ id }) => id) })).nodes
}

/** The rows that have been deleted, as they were last. */
export async function* deletedRows(
  tx: Transaction,
  { log, since, entity }: Changed,
): AsyncGenerator<NonNullable<Change['previous']>[]> {
  if (since === undefined) return
  await tx.$executeRaw`
    DECLARE exported NO SCROLL CURSOR FOR
    SELECT previous FROM platform.change WHERE log = ${log} AND position > ${since} AND entity = ${entity} AND state IS NULL ORDER BY position`
  for await (const rows of fetchExported<Change>(tx)) yield rows.map(({ previous }) => previous!)
}

/** An export names a row by the partner's key, which also holds in another company, and by its id only where it has none. */
export const keysOf = ({ id, externalId }: Identified): object => ({
  externalId,
  [OWN_ID]: externalId === null ? id : null,
})

/** Returns the reference to each of some rows. One that is out of view has its id alone. */
export async function refsTo(
  table: Findable<Identified>,
  ids: (string | null)[],
): Promise<(id: string | null) => Identified | null> {
  const find = await findByRefs(
    table,
    [...new Set(ids)].flatMap((id) => (id ? { id } : [])),
  )
  return (id) => (id ? (find({ id }) ?? { id, externalId: null }) : null)
}
