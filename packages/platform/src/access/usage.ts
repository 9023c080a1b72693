import { randomUUID } from 'node:crypto'
import type pg from 'pg'
import type { Logger } from 'pino'
import { limitExceeded } from '../errors/api-error.ts'
import type { Actor } from './principal.ts'

export interface UsageLimits {
  requestsPerMinute: number
  subscriptions: number
}

/** Counts what each caller uses, in all processes together. A caller is a client, or one user of a client. */
export interface Usage {
  /** Throws beyond the limit. */
  request(actor: Actor): void
  /** Throws beyond the limit. Returns what to call when the subscription ends. */
  subscription(actor: Actor): () => void
  stop(): Promise<void>
}

interface Account {
  /** When the requests so far would have ended, had they come at the allowed rate. */
  busyUntil: number
  /** Not yet told to the database. */
  requests: number
  subscriptions: number
  toldSubscriptions: number
  subscriptionsElsewhere: number
}

const MINUTE_MS = 60_000
const TELL_MS = 1000

/** Rows are locked in the order of their callers, so that two processes cannot wait for each other. */
const TELL = `
  WITH told AS (SELECT * FROM unnest($2::text[], $3::float8[], $4::int[]) AS told (caller, milliseconds, subscriptions))
  INSERT INTO platform.usage AS stored (caller, busy_until, subscriptions)
  SELECT caller, now() + milliseconds * interval '1 ms', jsonb_build_object($1::text, jsonb_build_array(subscriptions, now()))
  FROM told ORDER BY caller
  ON CONFLICT (caller) DO UPDATE SET
    busy_until = greatest(stored.busy_until, now()) + (excluded.busy_until - now()),
    subscriptions = (
      SELECT coalesce(jsonb_object_agg(key, value), '{}') FROM jsonb_each(stored.subscriptions || excluded.subscriptions)
      WHERE (value ->> 0)::int > 0 AND (value ->> 1)::timestamptz > now() - interval '10 s')
  RETURNING caller, 1000 * extract(epoch FROM busy_until - now())::float8 AS ahead,
    (SELECT coalesce(sum((value ->> 0)::int), 0)::int FROM jsonb_each(subscriptions) WHERE key <> $1) AS elsewhere`

/** A request never waits for the database: each process counts, and compares notes once a second. */
export function countUsage(pool: pg.Pool, logger: Logger, limits: UsageLimits): Usage {
  const [self, accounts, step] = [randomUUID(), new Map<string, Account>(), MINUTE_MS / limits.requestsPerMinute]

  function accountOf({ companyId, clientId, userId = '' }: Actor): Account {
    const caller = `${companyId} ${clientId} ${userId}`
    if (!accounts.has(caller))
      accounts.set(caller, {
        busyUntil: 0,
        requests: 0,
        subscriptions: 0,
        toldSubscriptions: 0,
        subscriptionsElsewhere: 0,
      })
    return accounts.get(caller)!
  }

  async function tell(): Promise<void> {
    const due: [caller: string, milliseconds: number, subscriptions: number][] = []
    for (const [caller, account] of accounts) {
      const { requests, subscriptions, toldSubscriptions, busyUntil, subscriptionsElsewhere } = account
      if (requests + subscriptions + toldSubscriptions + subscriptionsElsewhere > 0)
        due.push([caller, requests * step, subscriptions])
      else if (busyUntil < performance.now()) accounts.delete(caller)
      Object.assign(account, { requests: 0, toldSubscriptions: subscriptions })
    }
    if (due.length === 0) return
    const { rows } = await pool.query<{ caller: string; ahead: number; elsewhere: number }>(TELL, [
      self,
      ...[0, 1, 2].map((column) => due.map((row) => row[column])),
    ])
    for (const { caller, ahead, elsewhere } of rows) {
      const account = accounts.get(caller)!
      account.busyUntil = Math.max(account.busyUntil, performance.now() + ahead + account.requests * step)
      account.subscriptionsElsewhere = elsewhere
    }
  }

  let telling: Promise<unknown> | undefined
  const tellOnce = (): Promise<unknown> =>
    (telling ??= tell()
      .catch((error: unknown) => logger.debug({ err: error }, 'Could not share the counts of requests'))
      .finally(() => (telling = undefined)))
  const timer = setInterval(() => void tellOnce(), TELL_MS)

  return {
    request(actor) {
      const [account, now] = [accountOf(actor), performance.now()]
      const ahead = Math.max(account.busyUntil - now, 0) + step
      if (ahead > MINUTE_MS) {
        const retryAfter = Math.ceil((ahead - MINUTE_MS) / 1000)
        const message = `The request rate is above the limit of ${limits.requestsPerMinute} a minute. Try again in ${retryAfter} s.`
        throw limitExceeded('REQUEST_RATE', message, { retryAfter })
      }
      account.busyUntil = now + ahead
      account.requests++
    },
    subscription(actor) {
      const account = accountOf(actor)
      if (account.subscriptions + account.subscriptionsElsewhere >= limits.subscriptions)
        throw limitExceeded(
          'SUBSCRIPTIONS',
          `This client has reached the limit of ${limits.subscriptions} subscriptions.`,
        )
      account.subscriptions++
      return () => void account.subscriptions--
    },
    async stop() {
      clearInterval(timer)
      await telling
      await tellOnce()
    },
  }
}
