import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'

export type AddressOf = (request: IncomingMessage) => string

/** Each proxy appends its peer to X-Forwarded-For. Anything before those entries is the client's own claim. */
export function addressReader(proxyHops: number): AddressOf {
  return ({ headers, socket }) => {
    const forwarded = proxyHops > 0 ? String(headers['x-forwarded-for']).split(',').at(-proxyHops)?.trim() : undefined
    return (forwarded && isIP(forwarded) ? forwarded : (socket.remoteAddress ?? '')).replace(/^::ffff:(?=\d+\.)/i, '')
  }
}
