import { EVERY_SCOPE } from '../access/rights.ts'
import { blankClient } from '../clients/blank-client.ts'
import { asCompany, type Company, type Tx } from '../database.ts'
import { readyRoleRows } from '../roles/ready-roles.ts'

/** The externalId of a company's first client. */
export const ADMIN_KEY = 'admin'

export const COMPANY_DEFAULTS = { allowBasicAuth: false, codePage: 'windows-1252' }

/** Stores a company with the ready roles and its first OAuth client, which holds every scope. */
export function foundCompany(tx: Tx, company: Company, admin: { clientId: string; secretHash: string }): Promise<void> {
  return asCompany(tx, company.id, async () => {
    await tx.company.create({ data: company })
    await tx.role.createMany({ data: readyRoleRows(company.id) })
    const rights = {
      externalId: ADMIN_KEY,
      name: 'Administration',
      grants: ['CLIENT_CREDENTIALS'],
      scopes: [EVERY_SCOPE],
    }
    await tx.client.create({ data: { ...blankClient(company.id), ...rights, ...admin } })
  })
}
