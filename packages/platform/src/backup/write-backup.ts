import { createWriteStream } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import pg from 'pg'
import { to as copyTo } from 'pg-copy-streams'
import { StartError } from '../errors/start-error.ts'
import { frame, MAGIC, type Manifest, type SavedJob } from './backup-file.ts'
import { hasInstallation, inTransaction, listed, storedTables } from './stored-tables.ts'

export interface Tally {
  createdAt: string
  tables: number
  rows: number
  jobs: number
}

const JOBS = `
  SELECT task_identifier AS name, stored.payload, queue_name AS queue, job.run_at AS "runAt", job.key
  FROM graphile_worker.jobs job JOIN graphile_worker._private_jobs stored USING (id)
  WHERE job.attempts < job.max_attempts ORDER BY id`

/** Row-level security binds the login here too, so a table is read company by company. */
async function* frames(client: pg.Client, secrets: Manifest['secrets'], tally: Tally): AsyncGenerator<Buffer> {
  const { rows: migrations } = await client.query<Manifest['migrations'][number]>(
    'SELECT name, checksum FROM platform.migration ORDER BY name',
  )
  await client.query("SELECT set_config('fieldgraph.across_companies', 'on', true)")
  const { rows: companies } = await client.query<{ id: string }>('SELECT id FROM platform.company ORDER BY id')
  yield Buffer.concat([Buffer.from(MAGIC), frame({ manifest: { createdAt: tally.createdAt, migrations, secrets } })])

  for (const { name, columns, companyColumn } of await storedTables(client)) {
    yield frame({ table: name, columns })
    tally.tables++
    for (const company of companyColumn ? companies : [undefined]) {
      if (company) await client.query("SELECT set_config('fieldgraph.company', $1, true)", [company.id])
      const condition = company ? `${companyColumn} = ${pg.escapeLiteral(company.id)}` : 'true'
      for await (const chunk of client.query(
        copyTo(`COPY (SELECT ${listed(columns)} FROM ${name} WHERE ${condition}) TO STDOUT`),
      ) as AsyncIterable<Buffer>) {
        for (let at = chunk.indexOf('\n'); at >= 0; at = chunk.indexOf('\n', at + 1)) tally.rows++
        yield frame(chunk)
      }
    }
  }
  const { rows: jobs } = await client.query<SavedJob>(JOBS)
  tally.jobs = jobs.length
  yield frame({ jobs })
}

/** Saves one moment of the database, while others go on writing. The file appears only once it is whole. */
export async function writeBackup(pool: pg.Pool, path: string, secrets: Manifest['secrets']): Promise<Tally> {
  const [partial, tally] = [
    `${path}.${process.pid}.partial`,
    { createdAt: new Date().toISOString(), tables: 0, rows: 0, jobs: 0 },
  ]
  try {
    await inTransaction(pool, 'ISOLATION LEVEL REPEATABLE READ READ ONLY', async (client) => {
      if (!(await hasInstallation(client))) throw new StartError('This database has no installation to back up.')
      await pipeline(
        frames(client, secrets, tally),
        createGzip(),
        createWriteStream(partial, { mode: 0o600, flush: true }),
      )
    })
    await rename(partial, path)
    return tally
  } finally {
    await rm(partial, { force: true })
  }
}
