import { ApiError } from '../errors/api-error.ts'
import type { Scope } from './scopes.ts'

/** Who changes data, as the change log records it. */
export interface Actor {
  companyId: string
  clientId: string
}

/** The holder of a verified access token. */
export interface Principal extends Actor {
  /** With those that they include. */
  scopes: ReadonlySet<string>
  expiresAt: Date
}

export function requireScope({ scopes }: Principal, anyOf: readonly Scope[], what: string): void {
  if (anyOf.some((scope) => scopes.has(scope))) return
  throw new ApiError('FORBIDDEN', `${what} needs the scope ${anyOf.join(' or ')}.`, { scopes: anyOf })
}
