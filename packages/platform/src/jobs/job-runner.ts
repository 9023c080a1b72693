import { EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Logger as WorkerLogger, run, type Task, type WorkerEvents } from 'graphile-worker'
import pg from 'pg'
import type { Logger } from 'pino'
import { METRICS } from '../observe/metrics.ts'
import type { JobHandlers, JobPayload } from './job.ts'

export interface JobRunner {
  /** Gives the reason once it can no longer be relied on. */
  broken: Promise<string>
  /** Breaks its jobs off, and leaves them to others. */
  stop(): Promise<void>
}

const CONCURRENCY = 8
const RESCUE_MS = 5000
/** How long a job may take to be noted as begun or ended, or to break off. */
const GRACE_MS = 8000

export function workerLogger(logger: Logger): WorkerLogger {
  return new WorkerLogger(() => (level, message) => (level === 'error' ? logger.warn(message) : logger.debug(message)))
}

/**
 * Graphile Worker leaves a dead runner's jobs locked for four hours. Each runner here holds an advisory lock on its
 * name, which PostgreSQL drops with its connection: a lock that can be taken marks a runner that is gone.
 */
const RESCUE = `
  SELECT graphile_worker.force_unlock_workers(array_agg(locked_by))
  FROM (SELECT DISTINCT locked_by FROM graphile_worker.jobs WHERE locked_by <> $1) AS runner
  WHERE pg_try_advisory_xact_lock(hashtextextended(locked_by, 0)) HAVING count(*) > 0`

/** Jobs that the database has given to a runner, with an answer that never arrived. */
const MISLAID = `SELECT FROM graphile_worker.jobs WHERE locked_by = $1 AND id <> ALL ($2::bigint[]) AND locked_at < now() - $3 * interval '1 ms'`

export async function startRunner(pool: pg.Pool, logger: Logger, handlers: JobHandlers): Promise<JobRunner> {
  let breakDown = (_reason: string): void => {}
  const broken = new Promise<string>((resolve) => (breakDown = resolve))
  const atWork: string[] = []
  const tasks = Object.entries(handlers).map(([name, handle]): [string, Task] => [
    name,
    async (payload, { job, abortSignal }) => {
      atWork.push(job.id)
      try {
        await handle({ ...(payload as JobPayload), attempt: job.attempts, signal: abortSignal })
      } finally {
        setTimeout(() => atWork.splice(atWork.indexOf(job.id), 1), GRACE_MS).unref()
      }
    },
  ])
  const events = new EventEmitter() as WorkerEvents
  const named = new Promise<string>((resolve) => events.once('pool:create', ({ workerPool }) => resolve(workerPool.id)))
  events.on('job:success', ({ job }) => METRICS.jobs.inc({ name: job.task_identifier, outcome: 'done' }))
  events.on('job:error', ({ job }) => METRICS.jobs.inc({ name: job.task_identifier, outcome: 'failed' }))
  events.on('pool:gracefulShutdown', () => breakDown('it could not note how a job ended'))

  const session = new pg.Client(pool.options)
    .on('error', () => {})
    .on('end', () => breakDown('its connection was lost'))
  const runner = await session
    .connect()
    .then(() =>
      run({
        pgPool: pool,
        taskList: Object.fromEntries(tasks),
        parsedCronItems: [],
        concurrency: CONCURRENCY,
        noHandleSignals: true,
        gracefulShutdownAbortTimeout: 0,
        logger: workerLogger(logger),
        events,
        // Without batches, a failure to note a job's end is a rejection that nobody handles, and ends the process.
        preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
      }),
    )
    .catch((error: unknown) => session.end().then(() => Promise.reject(error)))
  runner.promise.catch((error: unknown) => breakDown(String(error)))
  const self = await named
  await session
    .query('SELECT pg_advisory_lock(hashtextextended($1, 0))', [self])
    .catch((error: unknown) => breakDown(String(error)))

  async function look(): Promise<void> {
    await pool.query(RESCUE, [self])
    if ((await session.query(MISLAID, [self, atWork, GRACE_MS])).rowCount) breakDown('it has mislaid a job')
  }
  const tryLooking = (): Promise<void> =>
    look().catch((error: unknown) => logger.debug({ err: error }, 'Could not look for lost jobs'))
  await tryLooking()
  const timer = setInterval(() => void tryLooking(), RESCUE_MS)

  return {
    broken,
    async stop() {
      clearInterval(timer)
      await Promise.race([runner.stop().catch(() => {}), sleep(GRACE_MS, undefined, { ref: false })])
      await session.end()
    },
  }
}
