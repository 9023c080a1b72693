import { once } from 'node:events'
import { request as http, type IncomingMessage, type ServerResponse } from 'node:http'
import { request as https } from 'node:https'
import { pipeline } from 'node:stream/promises'
import { observedOf } from '../observe/observe-request.ts'
import { traceHeaders } from '../observe/trace.ts'
import { PASS_HEADER } from './passes.ts'

/** Hands a request to the process that serves its route, and streams the answer back. */
export async function forwardRequest(
  origin: string,
  pass: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { connection: _, expect: __, ...given } = request.headers
  const headers = { ...given, ...traceHeaders(observedOf(request).trace), [PASS_HEADER]: pass }
  const { protocol, hostname } = new URL(origin)
  const options = { method: request.method, path: request.url, headers, servername: hostname }
  const forwarded = (protocol === 'https:' ? https : http)(origin, options)
  const answered = once(forwarded, 'response') as Promise<[IncomingMessage]>
  forwarded.on('error', () => {})
  response.once('close', () => {
    if (!response.writableFinished || !forwarded.writableEnded) forwarded.destroy()
    request.unpipe(forwarded).resume()
  })
  // The answer may not wait for the body.
  forwarded.flushHeaders()
  request.pipe(forwarded)
  const [answer] = await answered
  const { connection: ___, 'keep-alive': ____, ...returned } = answer.headers
  // Either side may leave, which ends the other.
  await pipeline(answer, response.writeHead(answer.statusCode!, returned)).catch(() => {})
}
