import { companyScopes, field, withIncluded } from '@fieldgraph/platform'
import type { Adapter, AdapterPayload } from 'oidc-provider'
import type { Database } from '../database.ts'

function findClient(database: Database, clientId: string): Promise<AdapterPayload | undefined> {
  return database.acrossCompanies(async (tx) => {
    const client = await tx.client.findUnique({ where: { clientId } })
    if (!client?.secretHash) return undefined
    const { isOperator } = await tx.company.findUniqueOrThrow({ where: { id: client.companyId } })
    const held = withIncluded(client.scopes)
    return {
      client_id: clientId,
      client_secret: client.secretHash,
      grant_types: ['client_credentials'],
      response_types: [],
      scope: companyScopes(isOperator)
        .filter((scope) => held.has('*') || held.has(scope))
        .join(' '),
      company: client.companyId,
    }
  })
}

/** Gives oidc-provider its clients. Client credentials with JWT access tokens need it to store nothing. */
export function clientAdapter(database: Database, model: string): Adapter {
  const unsupported = (): Promise<never> => Promise.reject(new Error(`${model} is not stored`))
  return {
    find: async (id) =>
      model === 'Client' && field.text().safeParse(id).success ? findClient(database, id) : undefined,
    findByUid: unsupported,
    findByUserCode: unsupported,
    upsert: unsupported,
    consume: unsupported,
    destroy: unsupported,
    revokeByGrantId: unsupported,
  }
}
