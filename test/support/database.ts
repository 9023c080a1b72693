import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { inject, onTestFinished } from 'vitest'
import { SECRETS } from './installation.ts'

/** A superuser's connection, which row-level security does not bind. */
export async function connect(url = inject('server').databaseUrl) {
  const client = new pg.Client(url)
  client.on('error', () => {})
  await client.connect()
  onTestFinished(() => client.end())
  return client
}

/** How many connections wait for a lock that this one holds. */
export async function blockedBy(client) {
  const { rows } = await client.query(
    'SELECT count(DISTINCT pid)::int FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))',
  )
  return rows[0].count
}

/** The settings for a new database in the shared server's PostgreSQL, with a login of its own. */
export async function externalDatabase(attributes = '') {
  const name = `test_${randomBytes(6).toString('hex')}`
  const database = new pg.Client(inject('server').databaseUrl)
  await database.connect()
  await database.query(`CREATE ROLE ${name} LOGIN PASSWORD 'secret' ${attributes}`)
  await database.query(`CREATE DATABASE ${name} OWNER ${name}`)
  await database.end()
  return { DATABASE_URL: `postgres://${name}:secret@${new URL(inject('server').databaseUrl).host}/${name}`, ...SECRETS }
}

/** The superuser's way into such a database. */
export const asSuperuser = ({ DATABASE_URL }) =>
  new URL(new URL(DATABASE_URL).pathname, inject('server').databaseUrl).href
