import { newId } from '@fieldgraph/platform'
import { lockInstallation, type Database } from '../database.ts'
import { hashSecret } from '../secrets/hash.ts'
import { COMPANY_DEFAULTS, foundCompany } from './found-company.ts'

export const ADMIN_CLIENT = 'admin'

/** Returns the first company's id. Only the first start creates it, and only then is the secret asked for. */
export function ensureFirstCompany(database: Database, adminSecret: () => Promise<string>): Promise<string> {
  return database.acrossCompanies(async (tx) => {
    await lockInstallation(tx)
    const first = await tx.company.findFirst({ where: { isOperator: true } })
    if (first) return first.id
    const company = {
      id: newId(),
      name: 'My company',
      timeZone: 'UTC',
      isOperator: true,
      ...COMPANY_DEFAULTS,
      createdAt: new Date(),
    }
    await foundCompany(tx, company, { clientId: ADMIN_CLIENT, secretHash: await hashSecret(await adminSecret()) })
    return company.id
  })
}
