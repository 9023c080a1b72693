import { asCompany, type Database } from '../database.ts'
import { blankClient } from './blank-client.ts'

export const BOARD_CLIENT = 'board'

const SCOPES = ['tasks:write', 'planning:write', 'resources:read', 'accounts:read', 'documents:read', 'users:read']

/** Registers the dispatch board for every company, and moves it along with the installation's address. */
export async function ensureBoardClient(database: Database, operatorId: string, issuer: string): Promise<void> {
  const uris = [`${issuer}/board`]
  const where = { redirectUris: uris, postLogoutRedirectUris: uris }
  const client = {
    ...blankClient(operatorId),
    ...where,
    clientId: BOARD_CLIENT,
    name: 'Dispatch board',
    grants: ['AUTHORIZATION_CODE', 'REFRESH_TOKEN'],
    scopes: SCOPES,
    skipConsent: true,
    allCompanies: true,
  }
  await database.acrossCompanies((tx) =>
    asCompany(tx, operatorId, async () => {
      await tx.client.createMany({ data: client, skipDuplicates: true })
      await tx.client.updateMany({ where: { clientId: BOARD_CLIENT }, data: where })
    }),
  )
}
