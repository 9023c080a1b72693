import { ApiError, type Principal } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'

/** What an `Authorization` header was shown to be. */
export interface Credential {
  companyId: string
  /** Throws where it has lapsed by itself. */
  checkLife(): Promise<void>
  /** What its holder may do now. Throws where it was revoked. The transaction spans companies. */
  loadRights(tx: Tx): Promise<Principal>
}

export function unauthenticated(message: string): never {
  throw new ApiError('UNAUTHENTICATED', message)
}
