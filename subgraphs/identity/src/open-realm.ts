import type { Services } from '@fieldgraph/platform'
import { ensureBoardClient } from './clients/board-client.ts'
import { ensureFirstCompany } from './companies/first-company.ts'
import { openDatabase } from './database.ts'
import type { Realm } from './realm.ts'

export type RealmServices = Pick<Services, 'pool' | 'vault' | 'fetch' | 'logger'>

export interface IdentitySettings {
  /** The installation's public address. */
  issuer: string
  /** Called on the first start alone. */
  adminSecret(): Promise<string>
}

/** For the server, which sets the installation up where it is new. */
export async function openRealm(
  { pool, vault, fetch, logger }: RealmServices,
  { issuer, adminSecret }: IdentitySettings,
): Promise<Realm> {
  const database = openDatabase(pool)
  const operatorId = await ensureFirstCompany(database, adminSecret)
  await database.installation.installation.upsert({
    where: { id: 1 },
    create: { id: 1, url: issuer },
    update: { url: issuer },
  })
  await ensureBoardClient(database, operatorId, issuer)
  return { issuer, database, operatorId, vault, fetch, logger }
}

/** For the command line. Undefined where no server has started yet. */
export async function findRealm({ pool, vault, fetch, logger }: RealmServices): Promise<Realm | undefined> {
  const database = openDatabase(pool)
  const [installation, operator] = await database.acrossCompanies(
    async (tx) =>
      [await tx.installation.findFirst(), await tx.company.findFirst({ where: { isOperator: true } })] as const,
  )
  return installation && operator
    ? { issuer: installation.url, database, operatorId: operator.id, vault, fetch, logger }
    : undefined
}
