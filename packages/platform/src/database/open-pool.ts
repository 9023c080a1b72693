import pg from 'pg'
import type { Logger } from 'pino'
import { StartError } from '../errors/start-error.ts'

const MIN_SERVER_VERSION = 150_000
/** Stands in for a login that row-level security would not bind. */
const PLAIN_ROLE = 'fieldgraph_app'

/** Returns the session options under which row-level security binds this login. */
async function sessionOptions(client: pg.Client): Promise<string> {
  const { rows } = await client.query<{ unbound: boolean; version: number; encoding: string }>(`
    SELECT rolsuper OR rolbypassrls AS unbound, current_setting('server_version_num')::int AS version,
      current_setting('server_encoding') AS encoding
    FROM pg_roles WHERE rolname = current_user`)
  const { unbound, version, encoding } = rows[0]!
  if (version < MIN_SERVER_VERSION) throw new Error('PostgreSQL 15 or later is needed')
  if (encoding !== 'UTF8') throw new Error(`its encoding must be UTF8, not ${encoding}`)
  if (!unbound) return '-c TimeZone=UTC'
  await client.query(`
    DO $$ BEGIN
      PERFORM pg_advisory_xact_lock(hashtextextended('fieldgraph role', 0));
      BEGIN CREATE ROLE ${PLAIN_ROLE}; EXCEPTION WHEN duplicate_object OR unique_violation THEN NULL; END;
      IF NOT pg_has_role('${PLAIN_ROLE}', 'member') THEN GRANT ${PLAIN_ROLE} TO current_user; END IF;
      EXECUTE format('GRANT CREATE ON DATABASE %I TO ${PLAIN_ROLE}', current_database());
    END $$`)
  return `-c TimeZone=UTC -c role=${PLAIN_ROLE}`
}

export function causeOf(error: unknown): string {
  if (error instanceof AggregateError) return causeOf(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}

/** Prisma sends the chunks of a large insert all at once. `pg` warns of that, and wants its callers to take turns. */
function takeTurns(client: pg.PoolClient): void {
  const send = client.query.bind(client) as (...args: unknown[]) => unknown
  let last: Promise<unknown> = Promise.resolve()
  client.query = ((...args: unknown[]) => {
    if (typeof args.at(-1) === 'function') return send(...args)
    const result = last.then(() => send(...args))
    last = result.catch(() => {})
    return result
  }) as typeof client.query
}

/** Opens a pool whose connections can never bypass row-level security. */
export async function openPool(connectionString: string, logger: Logger, size = 12): Promise<pg.Pool> {
  const settings = {
    connectionString,
    application_name: 'fieldgraph',
    connectionTimeoutMillis: 30_000,
    keepAlive: true,
  }
  const probe = new pg.Client({ ...settings, connectionTimeoutMillis: 10_000 })
  let pool: pg.Pool | undefined
  try {
    await probe.connect()
    pool = new pg.Pool({ ...settings, options: await sessionOptions(probe), max: size })
    // A broken connection also fails its query, which is where it is handled.
    pool.on('error', (error) => logger.debug({ err: error }, 'An idle database connection broke'))
    pool.on('connect', (client) =>
      client.on('error', (error) => logger.debug({ err: error }, 'A database connection broke')),
    )
    pool.on('connect', takeTurns)
    const unbound = await pool.query('SELECT FROM pg_roles WHERE rolname = current_user AND (rolsuper OR rolbypassrls)')
    if (unbound.rowCount) throw new Error('its role bypasses row-level security; remove "options" from the URL')
    const { rows } = await pool.query<{ zone: string }>("SELECT current_setting('TimeZone') AS zone")
    if (!/^(Etc\/)?UTC$/.test(rows[0]!.zone))
      throw new Error(`its sessions run in ${rows[0]!.zone}; use ALTER ROLE … SET timezone = 'UTC'`)
    return pool
  } catch (error) {
    await pool?.end()
    throw new StartError(`Cannot use the database ${probe.database} at ${probe.host}:${probe.port}: ${causeOf(error)}.`)
  } finally {
    await probe.end()
  }
}
