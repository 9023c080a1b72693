import { storeFactory, TRANSACTION_LIMITS, type Actor, type Store } from '@fieldgraph/platform'
import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { PrismaClient, type Prisma } from './generated/prisma/client.ts'

export type {
  AuditEvent,
  Client,
  Company,
  Device,
  ImportMapping,
  SyncEntry,
  Role,
  SsoLink,
  SsoProvider,
  User,
  Webhook,
  WebhookDelivery,
  WebhookLane,
} from './generated/prisma/client.ts'

export type Tx = Prisma.TransactionClient

export interface Database {
  storeFor(actor: Actor): Store<Tx>
  /** For what happens before there is an actor. */
  inCompany<Result>(companyId: string, work: (tx: Tx) => Promise<Result>): Promise<Result>
  /** For what happens before the company is known. Only tables whose policy allows it are visible. */
  acrossCompanies<Result>(work: (tx: Tx) => Promise<Result>): Promise<Result>
  /** Single statements on the installation's own tables. Row-level security hides every other. */
  installation: Tx
}

export function openDatabase(pool: pg.Pool): Database {
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) })
  const storeFor = storeFactory<Tx>('identity', pool, (work, options) => prisma.$transaction(work, options))
  return {
    storeFor,
    inCompany: (companyId, work) => storeFor({ companyId, clientId: '' }).read(work),
    acrossCompanies: (work) =>
      prisma.$transaction(async (tx) => {
        await tx.$executeRaw`SELECT set_config('fieldgraph.across_companies', 'on', true)`
        return work(tx)
      }, TRANSACTION_LIMITS),
    installation: prisma,
  }
}

/** Lets a step write to another company than the transaction's own. */
export async function asCompany<Result>(tx: Tx, companyId: string, work: () => Promise<Result>): Promise<Result> {
  const [caller] = await tx.$queryRaw<{ id: string | null }[]>`SELECT platform.current_company() AS id`
  await tx.$executeRaw`SELECT set_config('fieldgraph.company', ${companyId}, true)`
  const result = await work()
  await tx.$executeRaw`SELECT set_config('fieldgraph.company', ${caller?.id ?? ''}, true)`
  return result
}

/** Keeps replicas that start together from each doing what must be done once. */
export async function lockInstallation(tx: Tx): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended('fieldgraph installation', 0))`
}
