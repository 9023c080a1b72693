import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type pg from 'pg'
import { collectDefaultMetrics, Gauge, register } from 'prom-client'

const digest = (text: string): Buffer => createHash('sha256').update(text).digest()

/** Serves `/metrics`, to the bearer of the token where one is set. */
export function serveMetrics(
  pools: pg.Pool[],
  token: string | undefined,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  collectDefaultMetrics()
  const total = (count: (pool: pg.Pool) => number): number => pools.reduce((sum, pool) => sum + count(pool), 0)
  register.registerMetric(
    new Gauge({
      name: 'fieldgraph_database_connections',
      help: 'Pooled connections that are busy or idle, and callers that are waiting for one',
      labelNames: ['state'],
      registers: [],
      collect() {
        this.set(
          { state: 'busy' },
          total(({ totalCount, idleCount }) => totalCount - idleCount),
        )
        this.set(
          { state: 'idle' },
          total(({ idleCount }) => idleCount),
        )
        this.set(
          { state: 'waiting' },
          total(({ waitingCount }) => waitingCount),
        )
      },
    }),
  )
  return async ({ headers }, response) => {
    if (token && !timingSafeEqual(digest(headers.authorization ?? ''), digest(`Bearer ${token}`)))
      return void response
        .writeHead(401, { 'www-authenticate': 'Bearer' })
        .end('Send FIELDGRAPH_METRICS_TOKEN as a bearer token.\n')
    response.setHeader('content-type', register.contentType).end(await register.metrics())
  }
}
