import type { AddressOf, Authenticate, Subgraph } from '@fieldgraph/platform'
import type { GraphQLSchema } from 'graphql'
import type { Logger } from 'pino'
import { serveExplorer } from './serve-explorer.ts'
import { serveHttp, type Handler } from './serve-http.ts'
import { serveSockets, type Sockets } from './serve-sockets.ts'
import { stitch } from './stitch.ts'

export type { GatewayContext } from './stitch.ts'

export interface GatewaySettings {
  /** By their names in the supergraph. */
  subgraphs: Record<string, Subgraph>
  authenticate: Authenticate
  addressOf: AddressOf
  explorerFolder: string
  logger: Logger
}

export interface Gateway extends Sockets {
  schema: GraphQLSchema
  handle: Handler
}

export async function startGateway({ subgraphs, explorerFolder, ...access }: GatewaySettings): Promise<Gateway> {
  const endpoint = { schema: stitch(subgraphs), ...access }
  const api = await serveHttp(endpoint)
  return {
    ...serveSockets(endpoint),
    schema: endpoint.schema,
    async handle(request, response) {
      if (!(await serveExplorer(explorerFolder, request, response))) await api(request, response)
    },
  }
}
