import { EventEmitter } from 'node:events'
import { Logger as WorkerLogger, run, runMigrations, type Task, type WorkerEvents } from 'graphile-worker'
import type pg from 'pg'
import type { Logger } from 'pino'
import { keepConnection } from '../database/kept-connection.ts'
import { METRICS } from '../observe/metrics.ts'
import type { JobHandlers, JobPayload } from './job.ts'

const CONCURRENCY = 8
const RESCUE_MS = 5000

function workerLogger(logger: Logger): WorkerLogger {
  return new WorkerLogger(() => (level, message) => (level === 'error' ? logger.warn(message) : logger.debug(message)))
}

export async function migrateJobs(pool: pg.Pool, logger: Logger): Promise<void> {
  const client = await pool.connect()
  try {
    // Graphile Worker's own migrations can collide when replicas start together.
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(hashtextextended('fieldgraph migrations', 0))`)
    await runMigrations({ pgPool: pool, logger: workerLogger(logger) })
  } finally {
    client.release(true)
  }
}

/**
 * Graphile Worker leaves a dead runner's jobs locked for four hours. Each runner here holds an advisory lock on its
 * name, which PostgreSQL drops with its connection: a lock that can be taken marks a runner that is gone.
 */
async function rescueJobs(pool: pg.Pool, self: string): Promise<void> {
  await pool.query(
    `SELECT graphile_worker.force_unlock_workers(array_agg(locked_by))
     FROM (SELECT DISTINCT locked_by FROM graphile_worker.jobs WHERE locked_by <> $1) AS runner
     WHERE pg_try_advisory_xact_lock(hashtextextended(locked_by, 0)) HAVING count(*) > 0`,
    [self],
  )
}

/** Runs queued jobs until the returned function is called. */
export async function runJobs(pool: pg.Pool, logger: Logger, handlers: JobHandlers): Promise<() => Promise<void>> {
  const events = new EventEmitter() as WorkerEvents
  const named = new Promise<string>((resolve) => events.once('pool:create', ({ workerPool }) => resolve(workerPool.id)))
  events.on('job:success', ({ job }) => METRICS.jobs.inc({ name: job.task_identifier, outcome: 'done' }))
  events.on('job:error', ({ job }) => METRICS.jobs.inc({ name: job.task_identifier, outcome: 'failed' }))
  const tasks = Object.entries(handlers).map(([name, handle]): [string, Task] => [
    name,
    (payload, { job, abortSignal }) =>
      handle({ ...(payload as JobPayload), attempt: job.attempts, signal: abortSignal }),
  ])
  const runner = await run({
    pgPool: pool,
    taskList: Object.fromEntries(tasks),
    parsedCronItems: [],
    concurrency: CONCURRENCY,
    noHandleSignals: true,
    gracefulShutdownAbortTimeout: 0,
    logger: workerLogger(logger),
    events,
  })
  const self = await named
  const disconnect = await keepConnection(pool, logger, async (client) => {
    await client.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', [self])
  })
  const rescue = (): Promise<void> =>
    rescueJobs(pool, self).catch((error: unknown) => logger.debug({ err: error }, 'Could not look for lost jobs'))
  await rescue()
  const timer = setInterval(() => void rescue(), RESCUE_MS)

  return async () => {
    clearInterval(timer)
    await runner.stop()
    await disconnect()
  }
}
