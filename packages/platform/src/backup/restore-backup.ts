import { randomBytes } from 'node:crypto'
import { pipeline } from 'node:stream/promises'
import type pg from 'pg'
import { from as copyFrom } from 'pg-copy-streams'
import type { Logger } from 'pino'
import { applyPending, LOCK_MIGRATIONS, readMigrations } from '../database/migrate.ts'
import { causeOf } from '../database/open-pool.ts'
import { StartError } from '../errors/start-error.ts'
import { migrateJobs } from '../jobs/run-jobs.ts'
import { readFrames, type Manifest, type Note } from './backup-file.ts'
import { hasInstallation, inTransaction, listed, OWN_SCHEMAS, storedTables } from './stored-tables.ts'
import type { Tally } from './write-backup.ts'

export interface Restoring {
  pool: pg.Pool
  logger: Logger
  path: string
  migrationsFolder: string
  /** Called once all is loaded, before the commit. */
  keepSecrets(secrets: Manifest['secrets']): Promise<void>
}

/** The database that was backed up may have gone on. Its later cursors must not pass for those of the changes to come. */
const MARK_LOGS = `
  INSERT INTO platform.change_head AS head (company_id, log, position, restores)
  SELECT id, log, 0, jsonb_build_array(jsonb_build_array(0, $1::text)) FROM platform.company, unnest('{identity,scheduling,sales}'::text[]) AS log
  ON CONFLICT (company_id, log) DO UPDATE SET restores = head.restores || jsonb_build_array(jsonb_build_array(head.position, $1::text))`

export async function readManifest(path: string): Promise<Manifest> {
  for await (const first of readFrames(path)) if ('manifest' in first) return first.manifest
  throw new StartError(`${path} is no Fieldgraph backup.`)
}

/** The tables as the backup's own version had them. The server's next start migrates them further. */
async function createTables(client: pg.Client, folder: string, { migrations }: Manifest): Promise<void> {
  const own = await readMigrations(folder)
  for (const { name, checksum } of migrations) {
    const known = own.find((migration) => migration.name === name)
    if (!known) throw new Error(`a newer Fieldgraph has made it, with ${name}; upgrade this one`)
    if (known.checksum !== checksum) throw new Error(`${name} differs from the migration that it was made with`)
  }
  await applyPending(
    client,
    own.filter(({ name }) => migrations.some((migration) => migration.name === name)),
  )
}

/** Lifts what would refuse rows in the wrong order, or book them a second time. Returns the SQL that puts it back, and so checks every key. */
async function liftGuards(client: pg.Client): Promise<string> {
  const { rows } = await client.query<{ lift: string; back: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS lift,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS back, 1 AS step
    FROM pg_constraint WHERE contype = 'f' AND connamespace::regnamespace::text IN ${OWN_SCHEMAS}
    UNION ALL
    SELECT format('ALTER TABLE %s DISABLE TRIGGER USER, DISABLE ROW LEVEL SECURITY', oid::regclass),
      format('ALTER TABLE %s ENABLE TRIGGER USER%s', oid::regclass, CASE WHEN relrowsecurity THEN ', ENABLE ROW LEVEL SECURITY' END), 2
    FROM pg_class WHERE relkind = 'r' AND relnamespace::regnamespace::text IN ${OWN_SCHEMAS}
    ORDER BY step`)
  await client.query(`SET CONSTRAINTS ALL IMMEDIATE; ${rows.map(({ lift }) => lift).join('; ')}`)
  return rows.map(({ back }) => back).join('; ')
}

async function load(client: pg.Client, path: string, tally: Tally): Promise<void> {
  const tables = (await storedTables(client)).map(({ name }) => name)
  const frames = readFrames(path)
  let next: Note | Buffer | undefined
  const advance = async (): Promise<typeof next> => (next = (await frames.next()).value)
  async function* rows(): AsyncGenerator<Buffer> {
    while (Buffer.isBuffer(await advance())) yield next as Buffer
  }

  await client.query(`TRUNCATE ${tables.join(', ')}`)
  await advance()
  for (let note = await advance(); note && 'table' in note; note = next) {
    if (!tables.includes(note.table)) throw new Error(`it holds the unknown table ${note.table}`)
    const copy = client.query(copyFrom(`COPY ${note.table} (${listed(note.columns)}) FROM STDIN`))
    await pipeline(rows, copy)
    tally.tables++
    tally.rows += copy.rowCount
  }
  const last = next
  // Reading to the end checks the file's checksum.
  if (!last || !('jobs' in last) || (await advance())) throw new Error('it is not whole')
  for (const { name, payload, queue, runAt, key } of last.jobs)
    await client.query('SELECT graphile_worker.add_job($1, $2, queue_name => $3, run_at => $4, job_key => $5)', [
      name,
      JSON.stringify(payload),
      queue,
      runAt,
      key,
    ])
  tally.jobs = last.jobs.length
  await client.query(`ANALYZE ${tables.join(', ')}`)
}

/** Loads a backup into a database that has no installation: all of it, or nothing. */
export async function restoreBackup({ pool, logger, path, migrationsFolder, keepSecrets }: Restoring): Promise<Tally> {
  const manifest = await readManifest(path)
  const tally = { createdAt: manifest.createdAt, tables: 0, rows: 0, jobs: 0 }
  async function requireEmpty(client: pg.Client): Promise<void> {
    await client.query(LOCK_MIGRATIONS)
    if (await hasInstallation(client))
      throw new Error('the database holds an installation already; restore into a new data folder or an empty database')
  }
  try {
    await inTransaction(pool, '', requireEmpty)
    await migrateJobs(pool, logger)
    await inTransaction(pool, '', async (client) => {
      await requireEmpty(client)
      await createTables(client, migrationsFolder, manifest)
      const putBack = await liftGuards(client)
      await load(client, path, tally)
      await client.query(MARK_LOGS, [randomBytes(4).toString('hex')])
      await client.query(putBack)
      await keepSecrets(manifest.secrets)
    })
    return tally
  } catch (error) {
    throw new StartError(
      `${error instanceof StartError ? error.message : `Cannot restore ${path}: ${causeOf(error)}.`} Nothing was restored.`,
    )
  }
}
