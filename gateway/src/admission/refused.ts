import { hideFault, METRICS } from '@fieldgraph/platform'
import { GraphQLError, type GraphQLFormattedError } from 'graphql'
import type { Logger } from 'pino'

/** A request that is not run. Errors without a code of their own get `code`. */
export class Refused extends Error {
  readonly errors: readonly GraphQLError[]
  readonly status: number | undefined

  constructor(errors: readonly GraphQLError[], code: string, status?: number) {
    super(errors[0]?.message)
    for (const { extensions } of errors) extensions.code ??= code
    this.errors = errors
    this.status = status
  }
}

/** One that is no well-formed GraphQL request. */
export const badRequest = (message: string, status = 400): Refused =>
  new Refused([new GraphQLError(message)], 'BAD_USER_INPUT', status)

/** An error about a variable quotes its whole value. */
const MAX_MESSAGE = 2000

/** Errors as a caller may see them. */
export function showErrors(
  errors: readonly unknown[],
  logger: Logger,
  requestId: string | undefined,
): GraphQLFormattedError[] {
  // One failed load fails many fields, and is logged once.
  const faults = new Map<unknown, GraphQLError>()
  const shown = errors.map((error): GraphQLFormattedError => {
    const { originalError: cause = error, path } = error as GraphQLError
    if (faults.has(cause)) return { ...faults.get(cause)!.toJSON(), path }
    const hidden = hideFault(error, logger, requestId)
    if (hidden !== error) faults.set(cause, hidden)
    const { message, extensions, ...rest } = hidden.toJSON()
    return {
      message:
        message.length > MAX_MESSAGE
          ? `${message.slice(0, MAX_MESSAGE / 2)} … ${message.slice(-MAX_MESSAGE / 2)}`
          : message,
      ...rest,
      extensions: { code: 'BAD_USER_INPUT', ...extensions },
    }
  })
  for (const code of codesOf(shown)) METRICS.errors.inc({ code })
  return shown
}

export const codesOf = (errors: GraphQLFormattedError[]): string[] => [
  ...new Set(errors.map(({ extensions }) => String(extensions?.code))),
]

export const errorsOf = (thrown: unknown): readonly unknown[] => (thrown instanceof Refused ? thrown.errors : [thrown])
