import type { Services } from '@fieldgraph/platform'
import type { Database } from './database.ts'

/** What every part of Identity works with. */
export interface Realm extends Pick<Services, 'vault' | 'fetch' | 'logger'> {
  /** The installation's public address. */
  issuer: string
  database: Database
  /** The id of the first company. */
  operatorId: string
}

export function apiAudience({ issuer }: Realm): string {
  return `${issuer}/graphql`
}

export function isLoopback({ hostname }: URL): boolean {
  return ['localhost', '127.0.0.1', '[::1]'].includes(hostname)
}
