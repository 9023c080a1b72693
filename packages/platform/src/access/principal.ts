import { ApiError } from '../errors/api-error.ts'
import type { Scope } from './scopes.ts'
import type { View } from './view.ts'

/** Who reads or changes data. */
export interface Actor {
  companyId: string
  clientId: string
  /** Absent where a client acts for itself. */
  userId?: string
  /** Absent where the whole company is in view. */
  view?: View
}

/** The holder of verified credentials, with the rights that they have now. */
export interface Principal extends Actor {
  /** With those that they include. */
  scopes: ReadonlySet<string>
  /** Where the request came from, for the audit trail. */
  address?: string
}

/** Takes the value of an `Authorization` header. Throws UNAUTHENTICATED unless it holds valid credentials. */
export type Authenticate = (authorization: string | undefined, address: string) => Promise<Principal>

export function requireScope({ scopes }: Principal, anyOf: readonly Scope[], what: string): void {
  if (anyOf.some((scope) => scopes.has(scope))) return
  throw new ApiError('FORBIDDEN', `${what} needs the scope ${anyOf.join(' or ')}.`, { scopes: anyOf })
}
