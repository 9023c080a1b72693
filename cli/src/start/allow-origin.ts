import type { IncomingMessage, ServerResponse } from 'node:http'

/** Lets the pages of known origins read the answer (CORS). Returns true where it has answered a preflight. */
export async function allowOrigin(
  isKnown: (origin: string) => Promise<boolean>,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  const {
    origin,
    'access-control-request-method': preflight,
    'access-control-request-headers': headers = '',
  } = request.headers
  response.setHeader('vary', 'origin')
  if (origin && (await isKnown(origin))) {
    response.setHeader('access-control-allow-origin', origin)
    response.setHeader(
      'access-control-expose-headers',
      'www-authenticate, retry-after, content-disposition, location, fieldgraph-cursor, x-request-id',
    )
  }
  if (request.method !== 'OPTIONS' || !preflight) return false
  response
    .writeHead(204, {
      'access-control-allow-methods': 'GET, POST, PUT',
      'access-control-allow-headers': headers,
      'access-control-max-age': '600',
    })
    .end()
  return true
}
