import type { Transaction } from './transaction.ts'

export const ROWS_PER_STATEMENT = 5000

const toColumn = (field: string): string => field.replaceAll(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)

async function writeRows(tx: Transaction, table: string, rows: readonly object[], overwrite: boolean): Promise<void> {
  const fields = Object.keys(rows[0] ?? {})
  const columns = fields.map(toColumn)
  const list = (prefix: string): string => columns.map((column) => `${prefix}"${column}"`).join(', ')
  const statement = `
    INSERT INTO ${table} (${list('')})
    SELECT ${list('')} FROM jsonb_populate_recordset(NULL::${table}, $1::jsonb)
    ${overwrite ? `ON CONFLICT (company_id, id) DO UPDATE SET (${list('')}) = ROW(${list('excluded.')})` : ''}`
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    const records = rows
      .slice(start, start + ROWS_PER_STATEMENT)
      .map((row) => Object.fromEntries(fields.map((field, index) => [columns[index], Reflect.get(row, field)])))
    await tx.$executeRawUnsafe(statement, JSON.stringify(records))
  }
}

/** Inserts or overwrites whole rows of a table keyed by company and id. Prisma would send a statement per update. */
export function saveRows(tx: Transaction, table: string, rows: readonly { id: string }[]): Promise<void> {
  return writeRows(tx, table, rows, true)
}

/** The rows must all have the fields of the first. */
export function insertRows(tx: Transaction, table: string, rows: readonly object[]): Promise<void> {
  return writeRows(tx, table, rows, false)
}
