import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { METRICS } from '@fieldgraph/platform'
import type { ExecutionArgs } from 'graphql'
import { CloseCode } from 'graphql-ws'
import { useServer } from 'graphql-ws/use/ws'
import { WebSocket, WebSocketServer } from 'ws'
import { checkJson } from '../admission/check-json.ts'
import type { Endpoint } from '../endpoint.ts'
import { LIMITS } from '../limits.ts'
import { follower, type Feeds } from './follow.ts'
import { closeSocket } from './outlet.ts'
import { openSession, type Session, type Start } from './socket-session.ts'

export interface Sockets {
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void
  close(): Promise<void>
}

const TOO_LARGE = 1009

/** Applies the limits on a message before the protocol library parses it. */
class LimitedSocket extends WebSocket {
  override close(code?: number, reason?: string | Buffer): void {
    super.close(
      code,
      code === TOO_LARGE ? `The message is larger than the limit of ${LIMITS.messageBytes / 2 ** 20} MiB.` : reason,
    )
  }

  override emit(event: string | symbol, ...args: unknown[]): boolean {
    // `ws` has closed the socket by then. The library would print each client's mistake as a fault of the server.
    if (event === 'error') return true
    try {
      if (event === 'message') checkJson(args[0] as Buffer)
    } catch (error) {
      closeSocket(this, CloseCode.BadRequest, (error as Error).message)
      return true
    }
    return super.emit(event, ...args)
  }
}

/** GraphQL over graphql-ws. */
export function serveSockets(endpoint: Endpoint, feeds: Feeds): Sockets {
  const server = new WebSocketServer({
    noServer: true,
    maxPayload: LIMITS.messageBytes,
    WebSocket: LimitedSocket,
    // Each message is dealt with before the next, so an operation's id can be used again at once.
    allowSynchronousEvents: false,
  })
  const follow = follower(endpoint, feeds)
  const start = ({ contextValue }: ExecutionArgs): ReturnType<Start> => (contextValue as Start)()
  const protocol = useServer<Record<string, unknown>, { session: Session }>(
    {
      isProd: true,
      onConnect: ({ connectionParams, extra }) =>
        (extra.session = openSession(endpoint, follow, extra.socket, extra.request)).connect(connectionParams),
      onSubscribe: ({ extra }, id, payload) => extra.session!.admit(id, payload),
      execute: start,
      subscribe: start,
    },
    server,
  )

  return {
    upgrade: (request, socket, head) =>
      server.handleUpgrade(request, socket, head, (client) => {
        METRICS.sockets.inc()
        client.once('close', () => METRICS.sockets.dec())
        server.emit('connection', client, request)
      }),
    async close() {
      for (const client of server.clients) closeSocket(client, 1001, 'The server is stopping.')
      await protocol.dispose()
    },
  }
}
