import type { Writer } from '../database.ts'
import type { PostalRow } from './geonames.ts'

type Key = Pick<PostalRow, 'country' | 'code' | 'place'>

const keyOf = ({ country, code, place }: Key): string => `${country} ${code} ${place}`

/** Stores the rows, and returns what became of each. The change log has only the countries that have changed. */
export async function savePostalCodes(
  { tx, record, actor }: Writer,
  rows: PostalRow[],
): Promise<(row: Key) => 'CREATED' | 'CHANGED' | 'UNCHANGED'> {
  const distinct = [...new Map(rows.map((row) => [keyOf(row), row])).values()]
  const written = await tx.$queryRaw<(Key & { isNew: boolean })[]>`
    INSERT INTO scheduling.postal_code AS stored (code, country, place, latitude, longitude)
    SELECT * FROM jsonb_to_recordset(${JSON.stringify(distinct)}::jsonb)
      AS (code text, country text, place text, latitude float8, longitude float8)
    ON CONFLICT (company_id, code, country, place) DO UPDATE SET latitude = excluded.latitude, longitude = excluded.longitude
    WHERE (stored.latitude, stored.longitude) <> (excluded.latitude, excluded.longitude)
    RETURNING country, code, place, xmax = 0 AS "isNew"`
  for (const country of new Set(written.map((row) => row.country))) {
    const entry = { id: actor.companyId, country }
    record('PostalCodes', undefined, entry)
  }
  const actions = new Map(written.map((row) => [keyOf(row), row.isNew ? ('CREATED' as const) : ('CHANGED' as const)]))
  return (row) => actions.get(keyOf(row)) ?? 'UNCHANGED'
}
