import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { ApiError, hideFault, type Principal } from '@fieldgraph/platform'
import { parse, validate, type DocumentNode, type GraphQLError } from 'graphql'
import { CloseCode } from 'graphql-ws'
import { useServer } from 'graphql-ws/use/ws'
import { WebSocketServer } from 'ws'
import { MAX_BODY_BYTES } from './read-body.ts'
import type { Endpoint } from './serve-http.ts'
import type { GatewayContext } from './stitch.ts'

export interface Sockets {
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void
  close(): Promise<void>
}

/** GraphQL over graphql-ws. A socket lives no longer than the token that opened it. */
export function serveSockets({ schema, authenticate, logger }: Endpoint): Sockets {
  const server = new WebSocketServer({ noServer: true, maxPayload: MAX_BODY_BYTES })

  /** The library would close the whole socket over one operation's syntax error. */
  function read(query: string): DocumentNode | readonly GraphQLError[] {
    try {
      const document = parse(query)
      const errors = validate(schema, document)
      return errors.length > 0 ? errors : document
    } catch (error) {
      return [hideFault(error, logger)]
    }
  }

  const protocol = useServer<{ authorization?: unknown; Authorization?: unknown }, { principal: Principal }>(
    {
      async onConnect({ connectionParams, extra }) {
        const { socket, request } = extra
        // 4403 is the one refusal after which a graphql-ws client connects again, and so can bring a new token.
        const refuse = (reason: string): void => socket.close(CloseCode.Forbidden, reason)
        const token =
          connectionParams?.authorization ?? connectionParams?.Authorization ?? request.headers.authorization
        if (typeof token !== 'string' || !token) refuse('Send an access token as connectionParams.authorization.')
        try {
          extra.principal = await authenticate(String(token))
        } catch (error) {
          if (error instanceof ApiError) refuse(error.message.slice(0, 120))
          else socket.close(1013, hideFault(error, logger).message)
          return false
        }
        const expiry = setTimeout(
          refuse,
          extra.principal.expiresAt.getTime() - Date.now(),
          'The access token has expired.',
        )
        socket.once('close', () => clearTimeout(expiry))
        expiry.unref()
        return true
      },
      onSubscribe({ extra }, _, { query, variables, operationName }) {
        const document = read(query)
        if (!('kind' in document)) return document
        const contextValue: GatewayContext = { principal: extra.principal! }
        return { schema, document, operationName, variableValues: variables, contextValue }
      },
      onNext: (_, __, ___, ____, result) =>
        result.errors && { ...result, errors: result.errors.map((error) => hideFault(error, logger).toJSON()) },
    },
    server,
  )

  return {
    upgrade: (request, socket, head) =>
      server.handleUpgrade(request, socket, head, (client) => server.emit('connection', client, request)),
    close: async () => protocol.dispose(),
  }
}
