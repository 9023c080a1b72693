import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Gateway } from '@fieldgraph/gateway'
import { observeRequest } from '@fieldgraph/platform'
import type pg from 'pg'
import type { Logger } from 'pino'
import { allowOrigin } from './allow-origin.ts'
import type { Routes } from './listen.ts'
import type { boardServer } from './serve-board.ts'
import { FILE_FOLDERS, type Route } from './subgraph-routes.ts'

const pathOf = ({ url = '' }: IncomingMessage): string => url.split('?')[0]!

interface Parts {
  gateway: Gateway | undefined
  others: Route | undefined
  serveBoard: ReturnType<typeof boardServer> | undefined
  serveMetrics(request: IncomingMessage, response: ServerResponse): Promise<void>
  isKnownOrigin(origin: string): Promise<boolean>
  pool: pg.Pool
  issuer: string
  logger: Logger
}

const API = new Set(['graphql', 'userinfo', ...FILE_FOLDERS])
const NAMED = new Set([...API, 'token', 'authorize', 'device', 'board'])

/** Pages replace the policy with their own. */
const SECURITY_HEADERS = Object.entries({
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
  'x-frame-options': 'DENY',
})

async function serveReadiness(pool: pg.Pool, response: ServerResponse): Promise<void> {
  const answered = pool.query('SELECT').then(
    () => true,
    () => false,
  )
  const isReady = await Promise.race([answered, new Promise((resolve) => setTimeout(resolve, 5000).unref())])
  response.writeHead(isReady ? 200 : 503).end(isReady ? 'ready\n' : 'The database does not answer.\n')
}

export function routes({
  gateway,
  others,
  serveBoard,
  serveMetrics,
  isKnownOrigin,
  pool,
  issuer,
  logger,
}: Parts): Routes {
  // On a terminal, requests would push out the banner that says how to sign in.
  const level = process.stderr.isTTY ? 'debug' : 'info'
  return {
    async handle(request, response) {
      const path = pathOf(request)
      if (path === '/readyz') return serveReadiness(pool, response)
      if (path === '/metrics') return serveMetrics(request, response)
      const folder = path.split('/')[1] ?? ''
      observeRequest(request, response, { route: NAMED.has(folder) ? `/${folder}` : 'other', logger, level })
      response.setHeader('x-content-type-options', 'nosniff')
      if (issuer.startsWith('https:')) response.setHeader('strict-transport-security', 'max-age=31536000')
      if (API.has(folder)) {
        for (const [name, value] of SECURITY_HEADERS) response.setHeader(name, value)
        if (await allowOrigin(isKnownOrigin, request, response)) return
      }
      if (!gateway || !others) return void response.writeHead(404).end()
      if (folder === 'graphql') return gateway.handle(request, response)
      if (serveBoard && path === '/') return void response.writeHead(302, { location: '/board' }).end()
      if (!(await serveBoard?.(path, request, response))) await others(path, request, response)
    },
    upgrade(request, socket, head) {
      if (gateway && pathOf(request) === '/graphql') gateway.upgrade(request, socket, head)
      else socket.on('error', () => {}).end('HTTP/1.1 404 Not Found\r\n\r\n')
    },
  }
}
