import { randomUUID } from 'node:crypto'
import { GraphQLError } from 'graphql'
import type { Logger } from 'pino'

/** Passes on what was written for the caller. Anything else is logged under a reference that the caller can quote. */
export function hideFault(error: unknown, logger: Logger, requestId?: string): GraphQLError {
  let cause = error
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError
  if (error instanceof GraphQLError && cause instanceof GraphQLError) return error
  const reference = randomUUID()
  logger.error({ err: cause, reference, requestId }, 'A request failed')
  return new GraphQLError(`The server failed. Its log has the details under ${reference}.`, {
    path: error instanceof GraphQLError ? error.path : undefined,
    extensions: { code: 'INTERNAL_SERVER_ERROR' },
  })
}
