import type { IncomingMessage } from 'node:http'
import { ApiError } from '@fieldgraph/platform'

export const MAX_BODY_BYTES = 16 * 2 ** 20

/** A refusal that comes before GraphQL has a say, with its HTTP status. */
export class HttpRefusal extends ApiError {
  readonly status: number

  constructor(status: number, ...error: ConstructorParameters<typeof ApiError>) {
    super(...error)
    this.status = status
  }
}

export async function readJsonBody(request: IncomingMessage): Promise<unknown> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw new HttpRefusal(415, 'BAD_USER_INPUT', 'The Content-Type must be application/json.')
  }
  const chunks: Buffer[] = []
  let size = 0
  // The rest of an oversized body is dropped later: destroying the stream would lose the answer too.
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > MAX_BODY_BYTES) {
      throw new HttpRefusal(
        413,
        'LIMIT_EXCEEDED',
        `The body is larger than the limit of ${MAX_BODY_BYTES / 2 ** 20} MiB.`,
      )
    }
    chunks.push(chunk)
  }
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks)))
  } catch (error) {
    throw new HttpRefusal(400, 'BAD_USER_INPUT', `The body is not JSON in UTF-8: ${(error as Error).message}`)
  }
}
