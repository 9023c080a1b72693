import type { IncomingMessage } from 'node:http'
import { z } from 'zod'
import type { Parameters } from '../admission/admit.ts'
import { checkJson } from '../admission/check-json.ts'
import { badRequest } from '../admission/refused.ts'
import { LIMITS } from '../limits.ts'
import { readBody } from './read-body.ts'

const text = z.string('must be a string').nullish()
const map = z
  .custom<Record<string, unknown>>((value) => typeof value === 'object' && !Array.isArray(value), 'must be an object')
  .nullish()
const schema = z.object(
  { query: text, operationName: text, variables: map, extensions: map },
  'must be one JSON object',
)
const decoder = new TextDecoder('utf-8', { fatal: true })

function parseJson(bytes: Buffer, name: string, isLimited: boolean): unknown {
  if (isLimited) checkJson(bytes)
  try {
    return JSON.parse(decoder.decode(bytes))
  } catch (error) {
    throw badRequest(`${name} is not JSON in UTF-8: ${(error as Error).message}`)
  }
}

function fromAddress({ url = '' }: IncomingMessage): unknown {
  const search = new URLSearchParams(/\?.*/s.exec(url)?.[0])
  const json = (name: string): unknown =>
    search.get(name) ? parseJson(Buffer.from(search.get(name)!), name, true) : undefined
  return {
    query: search.get('query'),
    operationName: search.get('operationName'),
    variables: json('variables'),
    extensions: json('extensions'),
  }
}

export async function readParameters(
  request: IncomingMessage,
  isPeer: boolean | undefined,
  onLarge: () => Promise<unknown>,
): Promise<Parameters> {
  if (request.method !== 'GET' && request.method !== 'POST') throw badRequest('The method must be GET or POST.', 405)
  // A gateway fills in defaults, so what it passes on can be larger than what it took.
  const given =
    request.method === 'GET'
      ? fromAddress(request)
      : parseJson(
          await readBody(request, LIMITS.bodyBytes * (isPeer ? 8 : 1), isPeer ? undefined : onLarge),
          'The body',
          !isPeer,
        )
  const { data, error } = schema.safeParse(given)
  if (data) return data
  const { path, message } = error.issues[0]!
  throw badRequest(`${path.join('.') || 'The body'} ${message}.`)
}
