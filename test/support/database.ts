import pg from 'pg'
import { inject, onTestFinished } from 'vitest'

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
