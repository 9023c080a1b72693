import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import type { LookupFunction } from 'node:net'
import { RequestFilteringHttpAgent, RequestFilteringHttpsAgent } from 'request-filtering-agent'
import { causeOf } from '../database/open-pool.ts'

export interface OutboundSettings {
  /** Private or loopback addresses and CIDR ranges that the operator allows. */
  allowed: string[]
  lookup?: LookupFunction
}

export interface OutboundRequest extends Pick<RequestInit, 'method' | 'headers' | 'body'> {
  redirect?: 'follow' | 'manual'
  /** For the whole exchange, redirects and body included. */
  timeoutMs?: number
  maxBytes?: number
  /** Ends it early. */
  stop?: AbortSignal
}

/** Like `fetch`, with the body already read. All outbound HTTP goes through it. */
export type GuardedFetch = (url: string, request?: OutboundRequest) => Promise<Response>

/** The message names the host and the cause, and can be shown to whoever configured the address. */
export class OutboundError extends Error {}

const MAX_REDIRECTS = 5
const REDIRECTS = new Set([301, 302, 303, 307, 308])
const BODILESS = new Set([204, 205, 304])
/** All that another origin gets of the headers: any other may be a credential. */
const HARMLESS_HEADERS = new Set(['accept', 'content-type', 'user-agent'])

interface Hop {
  url: URL
  method: string
  headers: [string, string][]
  body: Buffer | undefined
}

function nextHop(hop: Hop, status: number, location: string): Hop {
  const url = new URL(location, hop.url)
  if (hop.url.protocol === 'https:' && url.protocol !== 'https:') throw new Error('it redirects away from HTTPS')
  const headers =
    url.origin === hop.url.origin ? hop.headers : hop.headers.filter(([name]) => HARMLESS_HEADERS.has(name))
  return status >= 307 ? { ...hop, url, headers } : { url, headers, method: 'GET', body: undefined }
}

async function toResponse(message: http.IncomingMessage, maxBytes: number): Promise<Response> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of message as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > maxBytes) throw new Error(`its answer is larger than ${maxBytes} bytes`)
    chunks.push(chunk)
  }
  const status = message.statusCode!
  const headers = Object.entries(message.headersDistinct).flatMap(([name, values = []]) =>
    values.map((value): [string, string] => [name, value]),
  )
  return new Response(BODILESS.has(status) ? null : Buffer.concat(chunks), { status, headers })
}

/** The agents check the very address that each connection is made to, so neither DNS nor a redirect gets around them. */
export function guardedFetch({ allowed, lookup }: OutboundSettings): GuardedFetch {
  const options = { allowIPAddressList: allowed, ...(lookup && { lookup }) }
  const agents = { 'http:': new RequestFilteringHttpAgent(options), 'https:': new RequestFilteringHttpsAgent(options) }

  async function send({ url, method, headers, body }: Hop, signal: AbortSignal): Promise<http.IncomingMessage> {
    if (url.protocol !== 'http:' && url.protocol !== 'https:') throw new Error('only HTTP and HTTPS are allowed')
    const settings = { method, headers: Object.fromEntries(headers), agent: agents[url.protocol], signal }
    const request = (url.protocol === 'https:' ? https : http).request(url, settings)
    // Once there is an answer, a failure surfaces while it is read.
    request.on('error', () => {})
    const [message] = (await once(request.end(body), 'response', { signal })) as [http.IncomingMessage]
    return message
  }

  return async (
    url,
    { redirect = 'follow', timeoutMs = 10_000, maxBytes = 5 * 2 ** 20, method, headers, body, stop } = {},
  ) => {
    const ending = new AbortController()
    const { signal } = ending
    const end = (): void => ending.abort()
    const timer = setTimeout(end, timeoutMs)
    stop?.addEventListener('abort', end)
    try {
      const request = new Request(url, { method, headers, body })
      let hop: Hop = {
        url: new URL(url),
        method: request.method,
        headers: [...request.headers],
        body: body ? Buffer.from(await request.arrayBuffer()) : undefined,
      }
      for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        const message = await send(hop, signal)
        const {
          statusCode = 0,
          headers: { location },
        } = message
        if (redirect === 'manual' || !location || !REDIRECTS.has(statusCode)) return await toResponse(message, maxBytes)
        message.destroy()
        hop = nextHop(hop, statusCode, location)
      }
      throw new Error(`it redirects more than ${MAX_REDIRECTS} times`)
    } catch (error) {
      // The agent's own message would tell a company what an internal name resolves to.
      const isRefused = causeOf(error).includes('is not allowed')
      const cause = isRefused
        ? 'it leads to a private address, which FIELDGRAPH_OUTBOUND_ALLOW does not list'
        : causeOf(error)
      throw new OutboundError(
        `Cannot call ${URL.parse(url)?.host ?? 'that address'}: ${signal.aborted ? `it took more than ${timeoutMs} ms` : cause}.`,
      )
    } finally {
      clearTimeout(timer)
      stop?.removeEventListener('abort', end)
    }
  }
}
