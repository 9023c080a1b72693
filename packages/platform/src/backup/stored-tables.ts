import pg from 'pg'

export interface StoredTable {
  /** Quoted, with its schema. */
  name: string
  columns: string[]
  /** The column by which row-level security ties it to a company, if it does. */
  companyColumn: string | null
}

export const OWN_SCHEMAS = "('platform', 'identity', 'scheduling', 'sales')"

/** From the catalogue, so that no table can be forgotten. An unlogged table holds nothing that matters. */
export async function storedTables(client: pg.Client): Promise<StoredTable[]> {
  const { rows } = await client.query<StoredTable>(`
    SELECT format('%I.%I', nspname, relname) AS name, array_agg(attname::text ORDER BY attnum) AS columns,
      CASE WHEN relrowsecurity THEN CASE relname WHEN 'company' THEN 'id' ELSE 'company_id' END END AS "companyColumn"
    FROM pg_class JOIN pg_namespace space ON space.oid = relnamespace
      JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    WHERE relkind = 'r' AND relpersistence = 'p' AND nspname IN ${OWN_SCHEMAS} AND relname <> 'migration'
    GROUP BY nspname, relname, relrowsecurity ORDER BY 1`)
  return rows
}

export const listed = (columns: string[]): string => columns.map(pg.escapeIdentifier).join(', ')

export async function hasInstallation(client: pg.Client): Promise<boolean> {
  return (await client.query("SELECT WHERE to_regclass('platform.migration') IS NOT NULL")).rowCount! > 0
}

/** Runs one transaction, in which values are written as any server reads them. */
export async function inTransaction<Result>(
  pool: pg.Pool,
  mode: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = new pg.Client(pool.options)
  // A broken connection also fails its query.
  client.on('error', () => {})
  await client.connect()
  try {
    await client.query(`BEGIN ${mode}; SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL extra_float_digits = 3;
      SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`)
    const result = await work(client)
    await client.query('COMMIT')
    return result
  } finally {
    await client.end()
  }
}
