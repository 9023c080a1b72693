import type { IncomingMessage, ServerResponse } from 'node:http'
import { finished } from 'node:stream/promises'
import { ApiError, observedOf } from '@fieldgraph/platform'
import { OperationTypeNode, type ExecutionResult } from 'graphql'
import { badRequest, codesOf, errorsOf, Refused, showErrors } from '../admission/refused.ts'
import { turnForBody, turnForCost, type Release } from '../admission/take-turns.ts'
import type { Caller, Endpoint } from '../endpoint.ts'
import { readParameters } from './read-parameters.ts'

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>

const GRAPHQL_JSON = 'application/graphql-response+json'
/** How long a caller may take to read a heavy answer, which stays in memory until then. */
const READING_MS = 120_000

function statusOf(thrown: unknown, accept: string): number {
  if (thrown instanceof Refused && thrown.status) return thrown.status
  if (!(thrown instanceof Refused || thrown instanceof ApiError)) return 500
  if (thrown instanceof ApiError && thrown.extensions.retryAfter) return 429
  if (thrown instanceof ApiError && thrown.extensions.code === 'UNAUTHENTICATED') return 401
  // The specification asks for 200 on behalf of clients that know only this type.
  return accept.includes('application/json') && !accept.includes(GRAPHQL_JSON) ? 200 : 400
}

/** GraphQL over HTTP. The token is checked before the body is read. */
export function serveHttp({ graph, admit, identify, usage, logger }: Endpoint): Handler {
  return async (request, response) => {
    const observed = observedOf(request)
    const { accept = '', authorization } = request.headers

    const turns: Promise<Release>[] = []
    const hold = (turn: Promise<Release>): Promise<Release> => (turns.push(turn), turn)

    function send(
      status: number,
      { data, errors }: { data?: ExecutionResult['data']; errors?: readonly unknown[] },
    ): void {
      const shown = errors && showErrors(errors, logger, observed.trace.requestId)
      observed.errorCodes = shown && codesOf(shown)
      const body = JSON.stringify({ errors: shown, data })
      response.setHeader(
        'content-type',
        `${accept.includes(GRAPHQL_JSON) ? GRAPHQL_JSON : 'application/json'}; charset=utf-8`,
      )
      response.setHeader('cache-control', 'no-store').statusCode = status
      response.end(body)
    }

    async function serve({ principal: known, authorization: proof, isPeer }: Caller): Promise<void> {
      const principal = (observed.actor = { ...known, trace: observed.trace })
      if (!isPeer) usage.request(principal)
      const parameters = await readParameters(request, isPeer, () => hold(turnForBody(principal.companyId)))
      const { document, operation, operationName, variables, cost } = admit(parameters, isPeer)
      observed.operation = operationName?.slice(0, 100)
      if (operation.operation === OperationTypeNode.SUBSCRIPTION)
        throw badRequest('A subscription needs a WebSocket, with graphql-ws.')
      if (operation.operation === OperationTypeNode.MUTATION && request.method === 'GET')
        throw badRequest('A mutation needs POST.', 405)
      const turn = turnForCost(principal.companyId, cost)
      if (turn) await hold(turn)
      if (turn && response.destroyed) return
      const result = await graph.execute({ document, operationName, variables, principal, authorization: proof })
      if (result.data === undefined) throw new Refused(result.errors!, 'BAD_USER_INPUT')
      send(200, result)
      if (turn) await finished(response, { signal: AbortSignal.timeout(READING_MS) }).catch(() => response.destroy())
    }

    try {
      await serve(await identify(request, authorization))
    } catch (thrown) {
      const status = statusOf(thrown, accept)
      if (status === 401)
        response.setHeader('www-authenticate', authorization ? 'Bearer error="invalid_token"' : 'Bearer')
      if (status === 405) response.setHeader('allow', request.method === 'GET' ? 'POST' : 'GET, POST')
      if (status === 429) response.setHeader('retry-after', String((thrown as ApiError).extensions.retryAfter))
      request.resume()
      send(status, { errors: errorsOf(thrown) })
    } finally {
      for (const turn of turns) void turn.then((release) => release())
    }
  }
}
