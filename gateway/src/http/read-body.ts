import type { IncomingMessage } from 'node:http'
import { limitExceeded } from '@fieldgraph/platform'
import { badRequest, Refused } from '../admission/refused.ts'
import { LIMITS } from '../limits.ts'

const SMALL_BYTES = 256 * 2 ** 10

/** A body that turns out large waits for `onLarge`.
 * The rest of an oversized body is dropped later: destroying the stream would lose the answer too. */
export function readBody(
  request: IncomingMessage,
  maxBytes: number,
  onLarge?: () => Promise<unknown>,
): Promise<Buffer> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? ''))
    throw badRequest('The Content-Type must be application/json.', 415)
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    function refuse(): void {
      request.off('data', take)
      const message = `The body is larger than the limit of ${LIMITS.bodyBytes / 2 ** 20} MiB.`
      reject(new Refused([limitExceeded('BODY_SIZE', message)], 'LIMIT_EXCEEDED', 413))
      chunks.length = 0
    }
    function take(chunk: Buffer): void {
      if ((size += chunk.length) > maxBytes) refuse()
      else chunks.push(chunk)
      if (onLarge && size > SMALL_BYTES && size - chunk.length <= SMALL_BYTES) {
        request.pause()
        void onLarge().then(() => request.resume())
      }
    }
    const broken = (): void => reject(badRequest('The body broke off.'))
    if (request.destroyed) return broken()
    if (Number(request.headers['content-length']) > maxBytes) return refuse()
    request.on('data', take).once('error', broken)
    request.once('end', () => resolve(Buffer.concat(chunks.splice(0))))
  })
}
