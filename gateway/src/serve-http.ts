import type { IncomingMessage, ServerResponse } from 'node:http'
import { ApolloServer, HeaderMap } from '@apollo/server'
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled'
import { ApiError, hideFault, type AddressOf, type Authenticate } from '@fieldgraph/platform'
import type { GraphQLSchema } from 'graphql'
import type { Logger } from 'pino'
import { HttpRefusal, readJsonBody } from './read-body.ts'
import type { GatewayContext } from './stitch.ts'

export interface Endpoint {
  schema: GraphQLSchema
  authenticate: Authenticate
  addressOf: AddressOf
  logger: Logger
}

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>

function statusOf(error: unknown): number {
  if (error instanceof HttpRefusal) return error.status
  if (!(error instanceof ApiError)) return 500
  return error.extensions.code === 'LIMIT_EXCEEDED' ? 429 : 401
}

function sendRefusal(request: IncomingMessage, response: ServerResponse, error: unknown, logger: Logger): void {
  const status = statusOf(error)
  if (status === 401) {
    response.setHeader('www-authenticate', request.headers.authorization ? 'Bearer error="invalid_token"' : 'Bearer')
  }
  if (status === 429) response.setHeader('retry-after', String((error as ApiError).extensions.retryAfter))
  request.resume()
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8' })
  response.end(JSON.stringify({ errors: [hideFault(error, logger)] }))
}

/** GraphQL over HTTP. The token is checked before the body is read. */
export async function serveHttp({ schema, authenticate, addressOf, logger }: Endpoint): Promise<Handler> {
  const apollo = new ApolloServer<GatewayContext>({
    schema,
    logger,
    introspection: true,
    // Credentials travel in a header, and a POST must be JSON, so another site cannot make a browser change anything.
    csrfPrevention: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    formatError(formatted, error) {
      const shown = hideFault(error, logger)
      return shown === error ? formatted : shown.toJSON()
    },
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  })
  await apollo.start()

  return async (request, response) => {
    response.setHeader('cache-control', 'no-store')
    try {
      const principal = await authenticate(request.headers.authorization, addressOf(request))
      const { status, headers, body } = await apollo.executeHTTPGraphQLRequest({
        httpGraphQLRequest: {
          method: request.method ?? 'GET',
          headers: new HeaderMap(Object.entries(request.headers).map(([name, value]) => [name, String(value)])),
          search: /\?.*/s.exec(request.url ?? '')?.[0] ?? '',
          body: request.method === 'POST' ? await readJsonBody(request) : undefined,
        },
        context: async () => ({ principal }),
      })
      if (body.kind !== 'complete') throw new Error('Incremental delivery is not enabled')
      response.writeHead(status ?? 200, Object.fromEntries(headers)).end(body.string)
    } catch (error) {
      if (!request.errored) sendRefusal(request, response, error, logger)
    }
  }
}
