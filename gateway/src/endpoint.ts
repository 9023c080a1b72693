import type { IncomingMessage } from 'node:http'
import type { Principal, Usage } from '@fieldgraph/platform'
import type { Logger } from 'pino'
import type { Admit } from './admission/admit.ts'
import type { Graph } from './graphs/graph.ts'

export interface Caller {
  principal: Principal
  /** The header that proved them. */
  authorization?: string
  /** Another process of the installation, which has applied the limits already. */
  isPeer?: boolean
}

export interface Access {
  /** Throws unless the request comes from someone who may call. A socket brings its `authorization` after the request. */
  identify(request: IncomingMessage, authorization: string | undefined): Promise<Caller>
  usage: Usage
  logger: Logger
}

/** What HTTP and sockets both serve. */
export interface Endpoint extends Access {
  graph: Graph
  admit: Admit
}
