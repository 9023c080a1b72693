import {
  createSubgraph,
  serveFiles,
  type FileRoute,
  type Actor,
  type AddressOf,
  type Authenticate,
  type Services,
  type Subgraph,
} from '@fieldgraph/platform'
import { authenticator } from './access/authenticator.ts'
import { auditResolvers } from './audit/resolvers.ts'
import { knownOrigins } from './clients/known-origins.ts'
import { clientResolvers } from './clients/resolvers.ts'
import { ADMIN_CLIENT } from './companies/first-company.ts'
import { companyResolvers } from './companies/resolvers.ts'
import { administer, type Administration } from './console/administer.ts'
import { createContext, type ServedContext } from './context.ts'
import { deviceResolvers } from './devices/resolvers.ts'
import sdl from './generated/subgraph.graphql'
import { fileResolvers } from './files/resolvers.ts'
import { importResolvers } from './imports/resolvers.ts'
import { followKeys, tendKeys } from './keys/key-ring.ts'
import { keyResolvers } from './keys/resolvers.ts'
import { serveOAuth, type Handler } from './oauth/serve-oauth.ts'
import { openRealm, type IdentitySettings } from './open-realm.ts'
import { roleResolvers } from './roles/resolvers.ts'
import { deleteExpired } from './secrets/records.ts'
import { settingsResolvers } from './settings/resolvers.ts'
import { ssoResolvers } from './sso/resolvers.ts'
import { userResolvers } from './users/resolvers.ts'
import { viewerResolvers } from './viewer/resolvers.ts'
import { IDENTITY_EVENTS } from './webhooks/events.ts'
import { webhookResolvers } from './webhooks/resolvers.ts'
import { runWebhooks } from './webhooks/run-webhooks.ts'

export { BOARD_CLIENT } from './clients/board-client.ts'
export { administer, type Administration }
export { findRealm, type IdentitySettings } from './open-realm.ts'

export interface Identity {
  subgraph: Subgraph
  authenticate: Authenticate
  /** Whether pages of an origin may call the API. */
  allowsOrigin(origin: string): Promise<boolean>
  /** Serves the OAuth endpoints and the pages. */
  handle: Handler
  /** Serves `/files/`. */
  serveFiles: FileRoute
  /** The first company's own client. */
  admin: Actor
  /** Of the first company. */
  administer(): Promise<Administration>
  stop(): Promise<void>
}

/** What Identity knows of the other subgraphs. */
type Peers = Pick<ServedContext, 'eventTypes' | 'settingAreas' | 'sales'>

const UPKEEP_MS = 3_600_000

export async function startIdentity(
  services: Services,
  settings: IdentitySettings & Peers & { addressOf: AddressOf },
): Promise<Identity> {
  const [{ logger }, { settingAreas, sales }] = [services, settings]
  const realm = await openRealm(services, settings)
  const upkeep = (): Promise<unknown> => Promise.all([tendKeys(realm), deleteExpired(realm)])
  await upkeep()
  const timer = setInterval(
    () => void upkeep().catch((error: unknown) => logger.warn({ err: error }, 'The hourly upkeep failed')),
    UPKEEP_MS,
  )
  const keys = followKeys(realm)
  const eventTypes = [...settings.eventTypes, ...IDENTITY_EVENTS]
  const stopWebhooks = runWebhooks(realm, eventTypes)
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
    authenticate: authenticator(realm, keys),
    allowsOrigin: knownOrigins(realm),
    handle: serveOAuth(realm, keys, settings.addressOf),
    serveFiles: serveFiles(services, realm.database.storeFor),
    admin: { companyId: realm.operatorId, clientId: ADMIN_CLIENT },
    administer: () => administer(realm, undefined),
    stop() {
      clearInterval(timer)
      return stopWebhooks()
    },
  }
}
