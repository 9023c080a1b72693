import type pg from 'pg'
import type { Logger } from 'pino'
import type { Signals } from '../database/signals.ts'

/** What the process gives to each subgraph. */
export interface Services {
  pool: pg.Pool
  signals: Signals
  logger: Logger
}
