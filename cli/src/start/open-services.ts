import { fileURLToPath } from 'node:url'
import { guardedFetch, migrate, migrateJobs, openPool, openVault, type Services } from '@fieldgraph/platform'
import type pg from 'pg'
import type { Logger } from 'pino'

export interface Foundation {
  databaseUrl: string
  /** Leads past a pooler. */
  directDatabaseUrl: string | undefined
  poolSize: number
  encryptionKey: string | undefined
  outboundAllow: string[]
  logger: Logger
  /** Takes each step of stopping, to be run in reverse. */
  onStop(step: () => unknown): void
}

interface Opened extends Omit<Services, 'signals' | 'url'> {
  /** For what needs a session of its own: listening, and locks that outlast a transaction. */
  directPool: pg.Pool
  anotherPool(): Promise<pg.Pool>
  /** All that are open. */
  pools: pg.Pool[]
}

/** This code runs from dist/chunks. */
export const shipped = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url))

/** Opens the database and brings it up to date. */
export async function openServices(foundation: Foundation): Promise<Opened> {
  const { databaseUrl, directDatabaseUrl, logger } = foundation
  const pools: pg.Pool[] = []
  async function anotherPool(url = databaseUrl): Promise<pg.Pool> {
    const pool = await openPool(url, logger, foundation.poolSize)
    foundation.onStop(() => pool.end())
    pools.push(pool)
    return pool
  }
  const pool = await anotherPool()
  const directPool = directDatabaseUrl ? await anotherPool(directDatabaseUrl) : pool
  await migrate(directPool, shipped('migrations'))
  await migrateJobs(directPool, logger)
  const vault = await openVault(pool, foundation.encryptionKey)
  return {
    pool,
    directPool,
    anotherPool,
    pools,
    logger,
    vault,
    fetch: guardedFetch({ allowed: foundation.outboundAllow }),
  }
}
