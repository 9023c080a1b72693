import type { IncomingMessage, ServerResponse } from 'node:http'
import { ApolloServer, HeaderMap } from '@apollo/server'
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled'
import { ApiError, hideFault, type Authenticate } from '@fieldgraph/platform'
import type { GraphQLSchema } from 'graphql'
import type { Logger } from 'pino'
import { HttpRefusal, readJsonBody } from './read-body.ts'
import type { GatewayContext } from './stitch.ts'

export interface Endpoint {
  schema: GraphQLSchema
  authenticate: Authenticate
  logger: Logger
}

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>

function statusOf(error: unknown): number {
  if (error instanceof HttpRefusal) return error.status
  return error instanceof ApiError && error.extensions.code === 'UNAUTHENTICATED' ? 401 : 500
}

function sendRefusal(request: IncomingMessage, response: ServerResponse, error: unknown, logger: Logger): void {
  const status = statusOf(error)
  if (status === 401) {
    response.setHeader('www-authenticate', request.headers.authorization ? 'Bearer error="invalid_token"' : 'Bearer')
  }
  request.resume()
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8' })
  response.end(JSON.stringify({ errors: [hideFault(error, logger)] }))
}

/** GraphQL over HTTP. The token is checked before the body is read. */
export async function serveHttp({ schema, authenticate, logger }: Endpoint): Promise<Handler> {
  const apollo = new ApolloServer<GatewayContext>({
    schema,
    logger,
    introspection: true,
    // Tokens travel in a header, which another site cannot make a browser send.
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
      const principal = await authenticate(request.headers.authorization)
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
