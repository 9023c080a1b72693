import {
  createSubgraph,
  serveFiles,
  type AddressOf,
  type FileRoute,
  type LocalSubgraph,
  type Services,
} from '@fieldgraph/platform'
import type { IdentityAccess } from './access/open-access.ts'
import { auditResolvers } from './audit/resolvers.ts'
import { clientResolvers } from './clients/resolvers.ts'
import { companyResolvers } from './companies/resolvers.ts'
import { createContext, type ServedContext } from './context.ts'
import { deviceResolvers } from './devices/resolvers.ts'
import sdl from './generated/subgraph.graphql'
import { fileResolvers } from './files/resolvers.ts'
import { importResolvers } from './imports/resolvers.ts'
import { keyResolvers } from './keys/resolvers.ts'
import { serveOAuth, type Handler } from './oauth/serve-oauth.ts'
import { roleResolvers } from './roles/resolvers.ts'
import { settingsResolvers } from './settings/resolvers.ts'
import { ssoResolvers } from './sso/resolvers.ts'
import { userResolvers } from './users/resolvers.ts'
import { viewerResolvers } from './viewer/resolvers.ts'
import { IDENTITY_EVENTS } from './webhooks/events.ts'
import { webhookResolvers } from './webhooks/resolvers.ts'
import { runWebhooks } from './webhooks/run-webhooks.ts'

export { BOARD_CLIENT } from './clients/board-client.ts'
export { administer, type Administration } from './console/administer.ts'
export { openAccess, type IdentityAccess } from './access/open-access.ts'
export { findRealm, type IdentitySettings } from './open-realm.ts'

export interface Identity {
  subgraph: LocalSubgraph
  /** Serves the OAuth endpoints and the pages. */
  handle: Handler
  /** Serves `/files/`. */
  serveFiles: FileRoute
  /** Returns how to stop. */
  deliverWebhooks(): () => Promise<void>
}

/** What Identity knows of the other subgraphs. */
type Peers = Pick<ServedContext, 'eventTypes' | 'settingAreas' | 'sales'>

export function startIdentity(
  services: Services,
  { realm, keys }: IdentityAccess,
  settings: Peers & { addressOf: AddressOf },
): Identity {
  const [{ logger }, { settingAreas, sales }] = [services, settings]
  const eventTypes = [...settings.eventTypes, ...IDENTITY_EVENTS]
  return {
    subgraph: createSubgraph({
      sdl,
      resolvers: [
        auditResolvers,
        clientResolvers,
        companyResolvers,
        deviceResolvers,
        fileResolvers,
        importResolvers,
        keyResolvers,
        roleResolvers,
        settingsResolvers,
        ssoResolvers,
        userResolvers,
        viewerResolvers,
        webhookResolvers,
      ],
      context: (principal) => ({ ...createContext(realm, principal), services, eventTypes, settingAreas, sales }),
      logger,
    }),
    handle: serveOAuth(realm, keys, settings.addressOf),
    serveFiles: serveFiles(services, realm.database.storeFor),
    deliverWebhooks: () => runWebhooks(realm, eventTypes),
  }
}
