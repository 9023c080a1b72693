import { field } from '@fieldgraph/platform'
import type { AdapterPayload, Client as LibraryClient } from 'oidc-provider'
import { clientScopes } from '../access/rights.ts'
import { isNativeApp } from '../clients/client-input.ts'
import { validSecrets } from '../clients/client-secret.ts'
import type { Client } from '../database.ts'
import type { Realm } from '../realm.ts'

/** What Fieldgraph knows of a client beyond the standard's metadata. */
export interface Registration extends Pick<
  Client,
  'companyId' | 'allCompanies' | 'allowShortPkceVerifier' | 'skipConsent' | 'generation'
> {
  scopes: string[]
  secretHashes: string[]
}

const GRANT_TYPES: Record<string, string> = {
  AUTHORIZATION_CODE: 'authorization_code',
  CLIENT_CREDENTIALS: 'client_credentials',
  DEVICE_CODE: 'urn:ietf:params:oauth:grant-type:device_code',
  REFRESH_TOKEN: 'refresh_token',
}

export const registrationOf = (client: LibraryClient): Registration => client.registration as Registration

export async function findClientMetadata(realm: Realm, clientId: string): Promise<AdapterPayload | undefined> {
  if (!field.text().safeParse(clientId).success) return undefined
  const client = await realm.database.acrossCompanies((tx) =>
    tx.client.findUnique({ where: { clientId, disabled: false } }),
  )
  if (!client) return undefined
  const { companyId, allCompanies, allowShortPkceVerifier, skipConsent, generation } = client
  const registration: Registration = {
    companyId,
    allCompanies,
    allowShortPkceVerifier,
    skipConsent,
    generation,
    scopes: clientScopes(realm, client),
    secretHashes: validSecrets(client),
  }
  return {
    client_id: clientId,
    client_name: client.name,
    application_type: isNativeApp(client) ? 'native' : 'web',
    // The library wants a secret, and compares it through the hashes.
    ...(client.secretHash ? { client_secret: client.secretHash } : { token_endpoint_auth_method: 'none' }),
    grant_types: client.grants.map((grant) => GRANT_TYPES[grant]!),
    response_types: client.grants.includes('AUTHORIZATION_CODE') ? ['code'] : [],
    redirect_uris: client.redirectUris,
    post_logout_redirect_uris: client.postLogoutRedirectUris,
    registration,
  }
}

/** The one company that a request can sign in to, where that is fixed. */
export function companyWanted(client: LibraryClient, params: Record<string, unknown> | undefined): string | undefined {
  const { allCompanies, companyId } = registrationOf(client)
  return allCompanies ? (params?.company as string | undefined) : companyId
}
