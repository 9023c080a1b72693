import type pg from 'pg'
import type { Job, JobHandlers } from '../jobs/job.ts'
import type { Services } from '../subgraph/services.ts'
import { MAIL_JOB } from './queue-mail.ts'
import type { Mail } from './render-mail.ts'
import type { Transport } from './transports.ts'

/** The waits between attempts grow to six hours, and add up to about two days. */
const MAX_ATTEMPTS = 17

async function onMail<Row extends object>(pool: pg.Pool, { actor, id }: Job, statement: string): Promise<Row[]> {
  const client = await pool.connect()
  try {
    await client.query('BEGIN')
    await client.query("SELECT set_config('fieldgraph.company', $1, true)", [actor.companyId])
    const { rows } = await client.query<Row>(statement, [id])
    await client.query('COMMIT')
    client.release()
    return rows
  } catch (error) {
    client.release(true)
    throw error
  }
}

const isPermanent = (error: unknown): boolean =>
  error instanceof Error &&
  'responseCode' in error &&
  Number(error.responseCode) >= 500 &&
  'command' in error &&
  error.command === 'RCPT TO'

export function mailJobs({ pool, vault, logger }: Services, transport: Transport): JobHandlers {
  return {
    async [MAIL_JOB](job) {
      const [row] = await onMail<{ sealed: Buffer }>(pool, job, 'SELECT sealed FROM platform.mail WHERE id = $1')
      if (!row) return
      const mail = JSON.parse(vault.open(row.sealed)) as Mail
      try {
        await transport(job.id, mail)
      } catch (error) {
        if (job.attempt < MAX_ATTEMPTS && !isPermanent(error)) throw error
        logger.error({ to: mail.to, subject: mail.subject }, `Gave up on a mail: ${String(error)}`)
      }
      await onMail(pool, job, 'DELETE FROM platform.mail WHERE id = $1')
    },
  }
}
