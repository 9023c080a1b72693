import type { IncomingMessage } from 'node:http'
import type { Gateway } from '@fieldgraph/gateway'
import type { Identity } from '@fieldgraph/identity'
import type { AddressOf, FileRoute } from '@fieldgraph/platform'
import type pg from 'pg'
import { allowOrigin } from './allow-origin.ts'
import type { boardServer } from './serve-board.ts'
import type { Routes } from './listen.ts'

const pathOf = ({ url = '' }: IncomingMessage): string => url.split('?')[0]!

interface Parts {
  gateway: Gateway
  identity: Identity
  /** By the first step of their paths. */
  files: Record<string, FileRoute>
  serveBoard: ReturnType<typeof boardServer>
  pool: pg.Pool
  addressOf: AddressOf
}

export function routes({ gateway, identity, files, serveBoard, pool, addressOf }: Parts): Routes {
  return {
    async handle(request, response) {
      const path = pathOf(request)
      const serveFile = Object.entries(files).find(([folder]) => path.startsWith(`/${folder}/`))?.[1]
      const isApi = serveFile || ['/graphql', '/userinfo'].includes(path)
      if (isApi && (await allowOrigin(identity.allowsOrigin, request, response))) return
      if (serveFile)
        return serveFile(request, response, () =>
          identity.authenticate(request.headers.authorization, addressOf(request)),
        )
      if (path === '/graphql' || path.startsWith('/graphql/')) return gateway.handle(request, response)
      if (path === '/') return void response.writeHead(302, { location: '/board' }).end()
      if (await serveBoard(path, request, response)) return
      if (path !== '/readyz') return identity.handle(request, response)
      const isReady = await pool.query('SELECT').then(
        () => true,
        () => false,
      )
      response.writeHead(isReady ? 200 : 503).end(isReady ? 'ready\n' : 'The database does not answer.\n')
    },
    upgrade(request, socket, head) {
      if (pathOf(request) === '/graphql') gateway.upgrade(request, socket, head)
      else socket.on('error', () => {}).end('HTTP/1.1 404 Not Found\r\n\r\n')
    },
  }
}
