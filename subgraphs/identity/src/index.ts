import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  createSubgraph,
  tokenVerifier,
  type Actor,
  type Authenticate,
  type Services,
  type Subgraph,
} from '@fieldgraph/platform'
import { createLocalJWKSet } from 'jose'
import { ADMIN_CLIENT, ensureFirstCompany } from './companies/first-company.ts'
import { companyResolvers } from './companies/resolvers.ts'
import { createContext } from './context.ts'
import { openDatabase } from './database.ts'
import sdl from './generated/subgraph.graphql'
import { createProvider } from './oauth/create-provider.ts'
import { loadSigningKeys } from './oauth/signing-keys.ts'
import { openVault } from './secrets/vault.ts'
import { userResolvers } from './users/resolvers.ts'
import { viewerResolvers } from './viewer/resolvers.ts'

export interface IdentitySettings {
  /** The installation's public address. */
  issuer: string
  encryptionKey: string | undefined
  /** Called on the first start alone. */
  adminSecret(): Promise<string>
}

export interface Identity {
  subgraph: Subgraph
  authenticate: Authenticate
  /** Serves the OAuth endpoints. */
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>
  /** The first company's own client. */
  admin: Actor
}

export async function startIdentity({ pool, logger }: Services, settings: IdentitySettings): Promise<Identity> {
  const { issuer } = settings
  const database = openDatabase(pool)
  const vault = await openVault(database, settings.encryptionKey)
  const keys = await loadSigningKeys(database, vault)
  const companyId = await ensureFirstCompany(database, settings.adminSecret)
  return {
    subgraph: createSubgraph({
      sdl,
      resolvers: [companyResolvers, userResolvers, viewerResolvers],
      context: (principal) => createContext(database, principal),
      logger,
    }),
    authenticate: tokenVerifier(issuer, createLocalJWKSet({ keys: keys.map(({ publicJwk }) => publicJwk) })),
    handle: createProvider({ issuer, database, keys, logger }).callback(),
    admin: { companyId, clientId: ADMIN_CLIENT },
  }
}
