import { randomUUID } from 'node:crypto'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { SpanKind } from '@opentelemetry/api'
import type { Logger } from 'pino'
import type { Actor } from '../access/principal.ts'
import { METRICS } from './metrics.ts'
import { beginStep, type Trace } from './trace.ts'

/** What is known of a request. Its handler adds to it. */
export interface Observed {
  trace: Trace
  actor?: Actor
  operation?: string
  errorCodes?: string[]
}

const observed = new WeakMap<IncomingMessage, Observed>()

/** A caller's own request id is kept, if it is plain. */
function traceOf({ headers }: IncomingMessage): Trace {
  const { 'x-request-id': given, traceparent, tracestate } = headers as Record<string, string | undefined>
  return { requestId: given && /^[\w.:-]{1,100}$/.test(given) ? given : randomUUID(), traceparent, tracestate }
}

export function observedOf(request: IncomingMessage): Observed {
  if (!observed.has(request)) observed.set(request, { trace: traceOf(request) })
  return observed.get(request)!
}

/** Gives a request its id, its span, its count and its line in the log. Paths, queries and headers can hold secrets, so only the route is told. */
export function observeRequest(
  request: IncomingMessage,
  response: ServerResponse,
  { route, logger, level }: { route: string; logger: Logger; level: 'info' | 'debug' },
): void {
  const [began, { method = '' }] = [performance.now(), request]
  const step = beginStep(traceOf(request), `${method} ${route}`, SpanKind.SERVER)
  const known: Observed = { trace: step.trace }
  const { requestId, traceparent } = step.trace
  observed.set(request, known)
  response.setHeader('x-request-id', requestId)
  response.once('close', () => {
    const { actor, operation, errorCodes } = known
    // 499 is the customary status for a caller that has left.
    const [status, milliseconds] = [response.headersSent ? response.statusCode : 499, performance.now() - began]
    METRICS.requests.observe({ route, status }, milliseconds / 1000)
    step.end({
      hasFailed: status >= 500 || errorCodes?.includes('INTERNAL_SERVER_ERROR'),
      attributes: {
        'http.request.method': method,
        'http.route': route,
        'http.response.status_code': status,
        'graphql.operation.name': operation,
        'fieldgraph.request_id': requestId,
      },
    })
    const caller = { companyId: actor?.companyId, clientId: actor?.clientId, userId: actor?.userId }
    const traceId = traceparent?.split('-')[1]
    logger[level](
      { requestId, traceId, method, route, status, ms: Math.round(milliseconds), operation, errorCodes, ...caller },
      'Request',
    )
  })
}
