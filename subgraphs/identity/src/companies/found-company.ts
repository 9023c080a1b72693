import { newEntity } from '@fieldgraph/platform'
import type { Company, Tx } from '../database.ts'

/** Stores a company with its first OAuth client, which holds every scope, those of later versions too. */
export async function foundCompany(
  tx: Tx,
  company: Company,
  admin: { clientId: string; secretHash: string },
): Promise<void> {
  const [caller] = await tx.$queryRaw<{ id: string | null }[]>`SELECT platform.current_company() AS id`
  await tx.$executeRaw`SELECT set_config('fieldgraph.company', ${company.id}, true)`
  await tx.company.create({ data: company })
  await tx.client.create({ data: { ...newEntity(company.id), ...admin, name: 'Administration', scopes: ['*'] } })
  await tx.$executeRaw`SELECT set_config('fieldgraph.company', ${caller?.id ?? ''}, true)`
}
