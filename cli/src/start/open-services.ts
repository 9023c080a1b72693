import { fileURLToPath } from 'node:url'
import { guardedFetch, migrate, migrateJobs, openPool, openVault, type Services } from '@fieldgraph/platform'
import type { Logger } from 'pino'

export interface Foundation {
  databaseUrl: string
  encryptionKey: string | undefined
  outboundAllow: string[]
  logger: Logger
  /** Takes each step of stopping, to be run in reverse. */
  onStop(step: () => unknown): void
}

/** This code runs from dist/chunks. */
export const shipped = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url))

/** Opens the database and brings it up to date. */
export async function openServices({
  databaseUrl,
  encryptionKey,
  outboundAllow,
  logger,
  onStop,
}: Foundation): Promise<Omit<Services, 'signals' | 'url'>> {
  const pool = await openPool(databaseUrl, logger)
  onStop(() => pool.end())
  await migrate(pool, shipped('migrations'))
  await migrateJobs(pool, logger)
  return { pool, logger, vault: await openVault(pool, encryptionKey), fetch: guardedFetch({ allowed: outboundAllow }) }
}
