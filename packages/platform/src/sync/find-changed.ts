import type { LogName } from '../changes/change.ts'
import type { Transaction } from '../database/transaction.ts'
import type { Reach, Span, Synced } from './synced.ts'

export interface Search {
  log: LogName
  span: Span
  reach: Reach | undefined
  after: string
  limit: number
}

/**
 * The ids, in order, of the rows that a span of the log has touched and that the device may hold or should get.
 * It must run beyond the caller's view, so as to find the rows that have left it.
 */
export async function findChanged<Tx>(
  tx: Transaction,
  { table, sources }: Synced<Tx>,
  { log, span, reach, after, limit }: Search,
): Promise<string[]> {
  // A row may have left a moved holder since the span's end, and would then be found by neither.
  const to = reach?.moved.length ? Number.MAX_SAFE_INTEGER : span.to
  const touched = `
    SELECT (found #>> '{}')::uuid AS id, state, previous
    FROM platform.change JOIN jsonb_array_elements($4::jsonb) AS source ON source.value ->> 0 = entity,
      jsonb_path_query(coalesce(state, previous), (source.value ->> 1)::jsonpath) AS found
    WHERE log = $1 AND position > $2::bigint AND position <= $3::bigint`
  const column = reach?.field.replaceAll(/[A-Z]/g, '_$&').toLowerCase()
  const isAmong = (value: string): string => `coalesce(${value}, '') IN (SELECT unnest($7::text[]))`
  const wanted = !reach
    ? 'SELECT DISTINCT id FROM touched'
    : `SELECT id FROM touched WHERE state IS NOT NULL AND ${isAmong('state ->> $9')} OR previous ? $9 AND ${isAmong('previous ->> $9')}
       UNION SELECT id FROM ${table} WHERE id IN (SELECT id FROM touched) AND ${isAmong(`${column}::text`)}
       ${reach.moved.length > 0 ? `UNION SELECT id FROM ${table} WHERE ${column} = ANY ($8::uuid[])` : 'AND $8::uuid[] IS NOT NULL'}`
  const rows = await tx.$queryRawUnsafe<{ id: string }[]>(
    `WITH touched AS MATERIALIZED (${touched}) SELECT id FROM (${wanted}) AS wanted WHERE id > $5::uuid ORDER BY id LIMIT $6::int`,
    log,
    span.from,
    to,
    JSON.stringify(sources),
    after,
    limit,
    ...(reach ? [reach.among, reach.moved, reach.field] : []),
  )
  return rows.map(({ id }) => id)
}
