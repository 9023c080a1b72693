import { storeFactory, TRANSACTION_LIMITS, type Actor, type Store } from '@fieldgraph/platform'
import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { PrismaClient, type Prisma } from './generated/prisma/client.ts'

export type { Client, Company, User } from './generated/prisma/client.ts'

export type Tx = Prisma.TransactionClient

export interface Database {
  storeFor(actor: Actor): Store<Tx>
  /** For what happens before the company is known. Only tables whose policy allows it are visible. */
  acrossCompanies<Result>(work: (tx: Tx) => Promise<Result>): Promise<Result>
}

export function openDatabase(pool: pg.Pool): Database {
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) })
  return {
    storeFor: storeFactory<Tx>('identity', (work, options) => prisma.$transaction(work, options)),
    acrossCompanies: (work) =>
      prisma.$transaction(async (tx) => {
        await tx.$executeRaw`SELECT set_config('fieldgraph.across_companies', 'on', true)`
        return work(tx)
      }, TRANSACTION_LIMITS),
  }
}

/** Keeps replicas that start together from each doing what must be done once. */
export async function lockInstallation(tx: Tx): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended('fieldgraph installation', 0))`
}
