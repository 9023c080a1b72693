import { createHash } from 'node:crypto'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type pg from 'pg'
import { StartError } from '../errors/start-error.ts'
import { causeOf } from './open-pool.ts'

/** For the rest of the transaction. */
export const LOCK_MIGRATIONS = "SELECT pg_advisory_xact_lock(hashtextextended('fieldgraph migrations', 0))"

export interface Migration {
  name: string
  sql: string
  checksum: string
}

export async function readMigrations(folder: string): Promise<Migration[]> {
  const entries = await readdir(folder, { withFileTypes: true })
  const names = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name)
  return Promise.all(
    names.sort().map(async (name) => {
      const sql = await readFile(join(folder, name, 'migration.sql'), 'utf8')
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') }
    }),
  )
}

export async function applyPending(client: pg.ClientBase, migrations: Migration[]): Promise<void> {
  await client.query(`
    ${LOCK_MIGRATIONS};
    CREATE SCHEMA IF NOT EXISTS platform;
    CREATE TABLE IF NOT EXISTS platform.migration (
      name text PRIMARY KEY, checksum text NOT NULL, applied_at timestamptz NOT NULL DEFAULT now()
    )`)
  const { rows: applied } = await client.query<Omit<Migration, 'sql'>>('SELECT name, checksum FROM platform.migration')
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name)
    if (!known) throw new Error(`a newer Fieldgraph has applied ${name}; upgrade this one`)
    if (known.checksum !== checksum) throw new Error(`${name} differs from the migration that was applied`)
  }
  for (const { name, sql, checksum } of migrations) {
    if (applied.some((migration) => migration.name === name)) continue
    await client.query(sql)
    await client.query('INSERT INTO platform.migration (name, checksum) VALUES ($1, $2)', [name, checksum])
  }
}

/** Applies the pending migrations of a folder in Prisma's layout: all of them or none, one process at a time. */
export async function migrate(pool: pg.Pool, folder: string): Promise<void> {
  const migrations = await readMigrations(folder)
  const client = await pool.connect()
  try {
    await client.query('BEGIN')
    await applyPending(client, migrations)
    await client.query('COMMIT')
    client.release()
  } catch (error) {
    client.release(true)
    throw new StartError(`Cannot migrate the database: ${causeOf(error)}.`)
  }
}
