import type pg from 'pg'
import type { Logger } from 'pino'
import type { Signals } from '../database/signals.ts'
import type { GuardedFetch } from '../outbound/guarded-fetch.ts'
import type { Vault } from '../secrets/vault.ts'

/** What the process gives to each subgraph. */
export interface Services {
  /** The address that clients use. */
  url: string
  pool: pg.Pool
  signals: Signals
  vault: Vault
  fetch: GuardedFetch
  logger: Logger
}
