import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { isIPv6, type AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { StartError } from '@fieldgraph/platform/errors'
import type { Logger } from 'pino'
import { errorCode } from '../fail.ts'
import type { Settings } from './settings.ts'

export interface Routes {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void
}

export interface Listener {
  url: string
  /** Until then, every request but `/healthz` is answered with 503. */
  serve(routes: Routes): void
  /** Lets running requests finish, for a while. */
  close(): Promise<void>
}

const DRAIN_MS = 8000
const MAX_HEADER_BYTES = 64 * 2 ** 10

const errorBody = (code: string, message: string, details?: object): string =>
  JSON.stringify({ errors: [{ message, extensions: { code, ...details } }] })

const NOT_READY = errorBody('UNAVAILABLE', 'Fieldgraph is starting or stopping. Try again.')

/** Node's own answer has no body that could name the limit. */
function refuseMalformed(error: Error, socket: Duplex): void {
  const isLarge = errorCode(error) === 'HPE_HEADER_OVERFLOW'
  if (!socket.writable || !errorCode(error)?.startsWith('HPE_')) return void socket.destroy()
  const body = isLarge
    ? errorBody(
        'LIMIT_EXCEEDED',
        `The address and headers are larger than the limit of ${MAX_HEADER_BYTES / 2 ** 10} KiB.`,
        { limit: 'HEADER_SIZE' },
      )
    : errorBody('BAD_USER_INPUT', 'The request is not HTTP.')
  const status = isLarge ? '431 Request Header Fields Too Large' : '400 Bad Request'
  socket.end(
    `HTTP/1.1 ${status}\r\nconnection: close\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n${body}`,
  )
  setTimeout(() => socket.destroy(), 1000).unref()
}

function explain(error: unknown, { host, port }: Settings): StartError {
  const code = errorCode(error)
  if (code === 'EADDRINUSE') return new StartError(`Port ${port} on ${host} is in use. Choose another with --port.`)
  if (code === 'EACCES') return new StartError(`This user may not listen on port ${port}. Choose another with --port.`)
  return new StartError(`Cannot listen on ${host} (${code}). --host must be an address of this machine.`)
}

/** Takes the port before anything slow is started, so that a busy one is reported at once. */
export async function listen(settings: Settings, logger: Logger): Promise<Listener> {
  let routes: Routes | undefined
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, (request, response) => {
    if (request.url?.split('?')[0] === '/healthz') return void response.end('alive\n')
    if (!routes)
      return void response
        .writeHead(503, { 'retry-after': '1', 'content-type': 'application/json', connection: 'close' })
        .end(NOT_READY)
    routes.handle(request, response).catch((error: unknown) => {
      logger.error({ err: error, requestId: response.getHeader('x-request-id') }, 'A request failed')
      if (response.headersSent) response.destroy()
      else
        response
          .writeHead(500, { 'content-type': 'application/json' })
          .end(errorBody('INTERNAL_SERVER_ERROR', 'The server failed.'))
    })
  })
  // Longer than the idle time of common proxies and clients, which would otherwise reuse a closing connection.
  server.keepAliveTimeout = 65_000
  server.on('clientError', refuseMalformed)
  server.on('upgrade', (request, socket, head) => (routes ? routes.upgrade(request, socket, head) : socket.destroy()))
  await once(server.listen(settings.port, settings.host), 'listening').catch((error: unknown) => {
    throw explain(error, settings)
  })

  const host = ['0.0.0.0', '::'].includes(settings.host) ? '127.0.0.1' : settings.host
  return {
    url: new URL(`http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`).origin,
    serve: (ready) => void (routes = ready),
    async close() {
      routes = undefined
      const sweep = setInterval(() => server.closeIdleConnections(), 50)
      await once(server.close(), 'close', { signal: AbortSignal.timeout(DRAIN_MS) }).catch(() =>
        server.closeAllConnections(),
      )
      clearInterval(sweep)
    },
  }
}
