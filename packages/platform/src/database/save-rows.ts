import { differencesFrom, plainValue } from './differences.ts'
import type { Transaction } from './transaction.ts'

export const ROWS_PER_STATEMENT = 5000

export const toColumn = (field: string): string => field.replaceAll(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)

/** By table and column. Migrations have run before the first write. */
const knownTypes = new Map<string, Map<string, string>>()

async function typesOf(tx: Transaction, table: string): Promise<Map<string, string>> {
  if (!knownTypes.has(table)) {
    const columns = await tx.$queryRaw<{ name: string; type: string }[]>`
      SELECT attname::text AS name, format_type(atttypid, atttypmod) AS type FROM pg_attribute WHERE attrelid = ${table}::text::regclass`
    knownTypes.set(table, new Map(columns.map(({ name, type }) => [name, type])))
  }
  return knownTypes.get(table)!
}

/** A column in which all rows agree is sent once. */
async function writeSlice(
  tx: Transaction,
  table: string,
  rows: readonly Record<string, unknown>[],
  overwrite: boolean,
): Promise<void> {
  const [first, types] = [rows[0]!, await typesOf(tx, table)]
  const [fields, differences] = [Object.keys(first), differencesFrom(first)]
  const seen = new Set(fields.slice(0, 1))
  for (const row of rows) for (const field in differences(row)) if (field in first) seen.add(field)
  const varying = [...seen]
  const list = (spell: (column: string, field: string) => string): string =>
    fields.map((field) => spell(`"${toColumn(field)}"`, field)).join(', ')
  const statement = `
    INSERT INTO ${table} (${list((column) => column)})
    SELECT ${list((column, field) => (seen.has(field) ? `own."${field}"` : `first.${column}`))}
    FROM json_populate_record(NULL::${table}, $1::json) AS first,
      json_to_recordset($2::json) AS own (${varying.map((field) => `"${field}" ${types.get(toColumn(field))}`).join(', ')})
    ${overwrite ? `ON CONFLICT (company_id, id) DO UPDATE SET (${list((column) => column)}) = ROW(${list((column) => `excluded.${column}`)})` : ''}`
  const records = rows.map((row) => {
    const record: Record<string, unknown> = {}
    for (const field of varying) record[field] = plainValue(row[field])
    return record
  })
  await tx.$executeRawUnsafe(
    statement,
    JSON.stringify(Object.fromEntries(fields.map((field) => [toColumn(field), first[field]]))),
    JSON.stringify(records),
  )
}

async function writeRows(tx: Transaction, table: string, rows: readonly object[], overwrite: boolean): Promise<void> {
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT)
    await writeSlice(tx, table, rows.slice(start, start + ROWS_PER_STATEMENT) as Record<string, unknown>[], overwrite)
}

/** Inserts or overwrites whole rows of a table keyed by company and id. Prisma would send a statement per update. */
export function saveRows(tx: Transaction, table: string, rows: readonly { id: string }[]): Promise<void> {
  return writeRows(tx, table, rows, true)
}

/** The rows must all have the fields of the first. */
export function insertRows(tx: Transaction, table: string, rows: readonly object[]): Promise<void> {
  return writeRows(tx, table, rows, false)
}
