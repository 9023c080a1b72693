import { randomBytes } from 'node:crypto'
import { newEntity } from '@fieldgraph/platform'
import type { Client } from '../database.ts'

export function blankClient(companyId: string): Client {
  return {
    ...newEntity(companyId),
    clientId: `fg-${randomBytes(10).toString('hex')}`,
    name: '',
    secretHash: null,
    previousSecretHash: null,
    previousSecretExpiresAt: null,
    grants: [],
    redirectUris: [],
    postLogoutRedirectUris: [],
    scopes: [],
    allowShortPkceVerifier: false,
    skipConsent: false,
    allCompanies: false,
    disabled: false,
    generation: 0,
  }
}
