import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Logger } from 'pino'
import { hideFault } from '../errors/hide-fault.ts'
import { Refusal } from '../errors/user-error.ts'
import { observedOf } from '../observe/observe-request.ts'

const STATUSES: Record<string, number> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 429,
  INTERNAL_SERVER_ERROR: 500,
}

export function sendJson(response: ServerResponse, status: number, body: object): void {
  response
    .writeHead(status, { 'content-type': 'application/json', ...(status === 401 && { 'www-authenticate': 'Bearer' }) })
    .end(JSON.stringify(body))
}

/** Serves a route beside `/graphql`. What it throws is answered as a list of errors. */
export async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  logger: Logger,
  serve: () => Promise<void>,
): Promise<void> {
  response.setHeader('cache-control', 'no-store')
  try {
    await serve()
  } catch (error) {
    // A file that breaks off must not look complete.
    if (response.headersSent || response.destroyed) return void response.destroy()
    const fault = error instanceof Refusal ? undefined : hideFault(error, logger, observedOf(request).trace.requestId)
    if (fault?.extensions.retryAfter) response.setHeader('retry-after', String(fault.extensions.retryAfter))
    const errors = fault
      ? [{ code: String(fault.extensions.code), path: [], message: fault.message }]
      : (error as Refusal).userErrors
    sendJson(response, STATUSES[errors[0]!.code] ?? 422, { errors })
  } finally {
    // A client that is still sending would not read the answer.
    request.resume()
  }
}
