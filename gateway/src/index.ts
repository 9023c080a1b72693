import type { LocalSubgraph, Subgraph } from '@fieldgraph/platform'
import { admission } from './admission/admit.ts'
import type { Access } from './endpoint.ts'
import { graphOf, type Graph } from './graphs/graph.ts'
import { serveExplorer } from './http/serve-explorer.ts'
import { serveHttp, type Handler } from './http/serve-http.ts'
import type { Feeds } from './sockets/follow.ts'
import { serveSockets, type Sockets } from './sockets/serve-sockets.ts'

export type { Access, Caller } from './endpoint.ts'
export type { Graph } from './graphs/graph.ts'
export { joinInMemory } from './graphs/join-in-memory.ts'

export interface Gateway extends Sockets {
  handle: Handler
}

/** The public schema over subgraphs in other processes, by their names in the supergraph. */
export async function joinRemotely(subgraphs: Record<string, Subgraph>): Promise<Graph> {
  return (await import('./graphs/stitch.ts')).stitch(subgraphs)
}

/** A subgraph's own schema, as a router asks it. */
export function subgraphAlone({ schema, context }: LocalSubgraph): Graph {
  return graphOf(schema, ({ principal }) => context(principal))
}

/** Serves a graph at `/graphql`, over HTTP and sockets. */
export function serveGraph(
  graph: Graph,
  access: Access,
  { feeds = {}, explorerFolder }: { feeds?: Feeds; explorerFolder?: string },
): Gateway {
  const endpoint = { ...access, graph, admit: admission(graph.schema) }
  const api = serveHttp(endpoint)
  return {
    ...serveSockets(endpoint, feeds),
    async handle(request, response) {
      if (!explorerFolder || !(await serveExplorer(explorerFolder, request, response))) await api(request, response)
    },
  }
}
