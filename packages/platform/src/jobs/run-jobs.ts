import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { runMigrations } from 'graphile-worker'
import type pg from 'pg'
import type { Logger } from 'pino'
import { LOCK_MIGRATIONS } from '../database/migrate.ts'
import type { JobHandlers } from './job.ts'
import { startRunner, workerLogger, type JobRunner } from './job-runner.ts'

const RETRY_MS = 500

export async function migrateJobs(pool: pg.Pool, logger: Logger): Promise<void> {
  const client = await pool.connect()
  try {
    // Graphile Worker's own migrations can collide when replicas start together.
    await client.query(`BEGIN; ${LOCK_MIGRATIONS}`)
    await runMigrations({ pgPool: pool, logger: workerLogger(logger) })
  } finally {
    client.release(true)
  }
}

/**
 * Runs queued jobs until the returned function is called. Graphile Worker stops for good once it cannot note how a job
 * ended, as while PostgreSQL restarts. So a broken runner is replaced, and the new one takes over its jobs.
 */
export async function runJobs(pool: pg.Pool, logger: Logger, handlers: JobHandlers): Promise<() => Promise<void>> {
  const stopping = new AbortController()
  const stopped = once(stopping.signal, 'abort')

  async function supervise(runner: JobRunner | undefined): Promise<void> {
    for (;;) {
      const reason = await Promise.race([runner?.broken ?? sleep(RETRY_MS), stopped])
      await runner?.stop()
      if (stopping.signal.aborted) return
      if (runner) logger.warn(`Starting the job runner again, because ${reason}`)
      runner = await startRunner(pool, logger, handlers).catch(
        (error: unknown) => void logger.debug({ err: error }, 'The job runner did not start'),
      )
    }
  }

  const supervising = supervise(await startRunner(pool, logger, handlers))
  return () => {
    stopping.abort()
    return supervising
  }
}
