import type { Tx } from '../database.ts'
import type { Realm } from '../realm.ts'

/** How long a process goes by the epoch that it has read. */
export const EPOCH_MS = 1000

/** Makes every process check the company's tokens again. */
export async function raiseEpoch(tx: Tx, companyId: string): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO identity.access_epoch AS stored VALUES (${companyId}::uuid, 1)
    ON CONFLICT (company_id) DO UPDATE SET epoch = stored.epoch + 1`
}

/** The first company's counts too, because its clients may serve every company. */
export async function readEpoch({ database, operatorId }: Realm, companyId: string): Promise<bigint> {
  const where = { companyId: { in: [companyId, operatorId] } }
  return (await database.installation.accessEpoch.aggregate({ where, _sum: { epoch: true } }))._sum.epoch ?? 0n
}
