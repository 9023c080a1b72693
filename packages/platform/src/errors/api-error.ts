import { GraphQLError } from 'graphql'

export type ApiErrorCode =
  'UNAUTHENTICATED' | 'FORBIDDEN' | 'BAD_USER_INPUT' | 'LIMIT_EXCEEDED' | 'INTERNAL_SERVER_ERROR'

/** An entry of a response's `errors` list. Any other exception is logged and hidden from the caller. */
export class ApiError extends GraphQLError {
  constructor(code: ApiErrorCode, message: string, details: Record<string, unknown> = {}) {
    super(message, { extensions: { code, ...details } })
  }
}

/** `limit` is the limit's stable name. */
export function limitExceeded(limit: string, message: string, details: Record<string, unknown> = {}): ApiError {
  return new ApiError('LIMIT_EXCEEDED', message, { limit, ...details })
}
