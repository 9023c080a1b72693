import type { Dialogue } from '../business-rules/dialogue.ts'
import { ApiError } from '../errors/api-error.ts'
import type { Trace } from '../observe/trace.ts'
import { PEER_SCOPE, type Scope } from './scopes.ts'
import type { View } from './view.ts'

/** Who reads or changes data. */
export interface Actor {
  companyId: string
  clientId: string
  /** Absent where a client acts for itself. */
  userId?: string
  /** Absent where the whole company is in view. */
  view?: View
  /** The user's. It and the device have settings of their own. */
  roleId?: string
  /** Present where the sign-in acts as one. Its warehouse is an `externalId`. */
  device?: { id: string; externalId: string; warehouse: string | null }
  dialogue?: Dialogue
  trace?: Trace
}

/** The holder of verified credentials, with the rights that they have now. */
export interface Principal extends Actor {
  /** With those that they include. */
  scopes: ReadonlySet<string>
  /** Where the request came from, for the audit trail. */
  address?: string
  /** Names a user's sign-in, which all of its tokens share. */
  signIn?: string
}

/** Takes the value of an `Authorization` header. Throws UNAUTHENTICATED unless it holds valid credentials. */
export type Authenticate = (authorization: string | undefined, address: string) => Promise<Principal>

/** For one subgraph to ask another what the company's own set-up calls for, whoever has set that off. */
export const asPeer = ({ companyId, clientId, userId, trace }: Actor): Principal => ({
  companyId,
  clientId,
  userId,
  trace,
  scopes: new Set([PEER_SCOPE]),
})

export function requireScope({ scopes }: Principal, anyOf: readonly Scope[], what: string): void {
  if (anyOf.some((scope) => scopes.has(scope))) return
  throw new ApiError('FORBIDDEN', `${what} needs the scope ${anyOf.join(' or ')}.`, { scopes: anyOf })
}
