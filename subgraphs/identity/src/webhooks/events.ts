import { eventTypes, upserted, type EventType } from '@fieldgraph/platform'

export const IDENTITY_EVENTS = eventTypes(
  'user',
  {
    log: 'identity',
    entity: 'User',
    scope: 'users:read',
    fields: ['externalId', 'version', 'name', 'email', 'disabled'],
  },
  upserted('A user'),
)

export const PING = 'webhook.ping'

export const matches = (pattern: string, { name }: EventType): boolean =>
  pattern === name || pattern === '*' || (pattern.endsWith('.*') && name.startsWith(pattern.slice(0, -1)))

/** The body of a delivery, as Standard Webhooks lays it out. */
export const bodyOf = (type: string, timestamp: Date, data: object): string => JSON.stringify({ type, timestamp, data })
