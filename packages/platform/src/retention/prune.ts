import type pg from 'pg'
import type { LogName } from '../changes/change.ts'
import type { Services } from '../subgraph/services.ts'

/** Drops what has ended before a time, in the transaction's company. */
export type Pruner = (client: pg.ClientBase, before: Date) => Promise<unknown>

const BATCH = 20_000
const EVERY_MS = 3_600_000
const LOGS: LogName[] = ['identity', 'scheduling', 'sales']

const OLD_ROWS = [
  'platform.idempotency_key WHERE created_at < $1',
  'platform.acknowledgement WHERE created_at < $1',
  'platform.approval_request WHERE expires_at < $1 AND approved_at IS NULL',
  "platform.sync_entry WHERE received_at < $1 AND (status = 'APPLIED' OR resolved_at < $1)",
]

/** The last old entry stays, so that the cursor of a quiet company keeps its anchor. Returns how many went. */
async function pruneLog(client: pg.ClientBase, log: LogName, before: Date): Promise<number> {
  const { rows } = await client.query<{ last: string | null }>(
    `SELECT max(position) AS last
     FROM (SELECT position, at FROM platform.change WHERE log = $1 ORDER BY position LIMIT ${BATCH + 1}) AS oldest WHERE at < $2`,
    [log, before],
  )
  const values = [log, rows[0]!.last]
  const { rowCount } = await client.query('DELETE FROM platform.change WHERE log = $1 AND position < $2', values)
  if (rowCount) await client.query('UPDATE platform.change_head SET kept_from = $2 WHERE log = $1', values)
  return rowCount!
}

/** Drops what is older than the retention, company by company, in short transactions. Any number of processes may do so at once. */
export async function prune(
  pool: pg.Pool,
  days: number,
  pruners: Pruner[],
  signal?: AbortSignal,
): Promise<{ changesDropped: number }> {
  const before = new Date(Date.now() - days * 86_400_000)
  const client = await pool.connect()
  async function scoped<Result>(setting: string, value: string, work: () => Promise<Result>): Promise<Result> {
    signal?.throwIfAborted()
    await client.query('BEGIN')
    await client.query(
      "SELECT set_config($1, $2, true), pg_advisory_xact_lock(hashtextextended('fieldgraph pruning', 0))",
      [setting, value],
    )
    const result = await work()
    await client.query('COMMIT')
    return result
  }
  let changesDropped = 0
  try {
    const { rows } = await scoped('fieldgraph.across_companies', 'on', () =>
      client.query<{ id: string }>('SELECT id FROM platform.company'),
    )
    for (const { id } of rows) {
      for (const log of LOGS)
        for (let count = BATCH; count === BATCH; changesDropped += count)
          count = await scoped('fieldgraph.company', id, () => pruneLog(client, log, before))
      await scoped('fieldgraph.company', id, async () => {
        for (const old of OLD_ROWS) await client.query(`DELETE FROM ${old}`, [before])
        for (const pruner of pruners) await pruner(client, before)
      })
    }
    await client.query(
      `SELECT FROM graphile_worker.complete_jobs(ARRAY(SELECT id FROM graphile_worker.jobs WHERE attempts >= max_attempts AND updated_at < $1))`,
      [before],
    )
    await client.query("DELETE FROM platform.usage WHERE busy_until < now() - interval '1 hour'")
    return { changesDropped }
  } finally {
    client.release(true)
  }
}

/** Prunes a minute after the start, and then hourly, until the returned function is called. */
export function keepPruning({ pool, logger }: Services, days: number, pruners: Pruner[]): () => void {
  const stopping = new AbortController()
  let timer = setTimeout(run, 60_000)
  function run(): void {
    timer = setTimeout(run, EVERY_MS)
    prune(pool, days, pruners, stopping.signal).catch(
      (error: unknown) => stopping.signal.aborted || logger.warn({ err: error }, 'Old rows could not be dropped'),
    )
  }
  return () => {
    clearTimeout(timer)
    stopping.abort()
  }
}
