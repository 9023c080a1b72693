import type { Actor } from '../access/principal.ts'
import type { Transaction } from '../database/transaction.ts'

/** A job points to a row that holds its state, and acts for whoever queued it. */
export interface JobPayload {
  actor: Actor
  id: string
}

export interface Job extends JobPayload {
  /** From 1. A job runs again after it throws, and after its process dies. */
  attempt: number
  /** Fires when the process stops. */
  signal: AbortSignal
}

export type JobHandlers = Record<string, (job: Job) => Promise<void>>

export interface NewJob extends JobPayload {
  name: string
  /** Jobs of one queue run one at a time, in order. */
  queue?: string
  runAt?: Date
  /** Replaces a waiting job with the same key. */
  key?: string
}

/** The job exists only if the transaction commits. */
export async function queueJob(tx: Transaction, { name, queue, runAt, key, actor, id }: NewJob): Promise<void> {
  // The operation has checked what the job may touch, so the job itself needs no view.
  const { companyId, clientId, userId } = actor
  const payload: JobPayload = { actor: { companyId, clientId, userId }, id }
  await tx.$executeRaw`
    SELECT FROM graphile_worker.add_job(${name}, ${JSON.stringify(payload)}::json, queue_name => ${queue ?? null},
      run_at => ${runAt?.toISOString() ?? null}::timestamptz, job_key => ${key ?? null})`
}
