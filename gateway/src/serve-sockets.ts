import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { hideFault, type Principal } from '@fieldgraph/platform'
import { parse, validate, type DocumentNode, type GraphQLError } from 'graphql'
import { useServer } from 'graphql-ws/use/ws'
import { WebSocketServer } from 'ws'
import { guardSocket } from './guard-socket.ts'
import { MAX_BODY_BYTES } from './read-body.ts'
import type { Endpoint } from './serve-http.ts'
import type { GatewayContext } from './stitch.ts'

export interface Sockets {
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void
  close(): Promise<void>
}

/** GraphQL over graphql-ws. */
export function serveSockets({ schema, authenticate, addressOf, logger }: Endpoint): Sockets {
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

  const protocol = useServer<
    { authorization?: unknown; Authorization?: unknown },
    { principal: Principal | undefined }
  >(
    {
      async onConnect({ connectionParams, extra }) {
        // A browser adds remembered Basic credentials to another site's upgrade request, so those do not count.
        const header = /^basic /i.test(extra.request.headers.authorization ?? '')
          ? undefined
          : extra.request.headers.authorization
        const given = connectionParams?.authorization ?? connectionParams?.Authorization ?? header
        const address = addressOf(extra.request)
        extra.principal = await guardSocket(
          extra.socket,
          logger,
          typeof given === 'string' && given ? () => authenticate(given, address) : undefined,
        )
        return extra.principal !== undefined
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
