import type { IncomingMessage, ServerResponse } from 'node:http'
import { finished } from 'node:stream/promises'
import { ApiError, observedOf } from '@fieldgraph/platform'
import { OperationTypeNode, type ExecutionResult } from 'graphql'
import { badRequest, codesOf, errorsOf, Refused, showErrors } from '../admission/refused.ts'
import { inTurnForBody, turnsForCost } from '../admission/take-turns.ts'
import type { Caller, Endpoint } from '../endpoint.ts'
import { LIMITS } from '../limits.ts'
import { readParameters } from './read-parameters.ts'

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>

const GRAPHQL_JSON = 'application/graphql-response+json'
const SMALL_BODY_BYTES = 256 * 2 ** 10
/** How long a caller may keep a turn by not sending its body, or not reading its answer. */
const PATIENCE_MS = 30_000

function statusOf(thrown: unknown, accept: string): number {
  if (thrown instanceof Refused && thrown.status) return thrown.status
  if (!(thrown instanceof Refused || thrown instanceof ApiError)) return 500
  if (thrown instanceof ApiError && thrown.extensions.retryAfter) return 429
  if (thrown instanceof ApiError && thrown.extensions.code === 'UNAUTHENTICATED') return 401
  // The specification asks for 200 on behalf of clients that know only this type.
  return accept.includes('application/json') && !accept.includes(GRAPHQL_JSON) ? 200 : 400
}

/** A body of unknown length may be large. */
function hasLargeBody({ method, headers }: IncomingMessage): boolean {
  const length = Number(headers['content-length'])
  return method === 'POST' && !(length <= SMALL_BODY_BYTES || length > LIMITS.bodyBytes)
}

/** GraphQL over HTTP. The token is checked before the body is read. */
export function serveHttp({ graph, admit, identify, usage, logger }: Endpoint): Handler {
  return async (request, response) => {
    const observed = observedOf(request)
    const { accept = '', authorization } = request.headers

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

    async function serve(caller: Caller, onRead?: () => void): Promise<void> {
      const { document, operation, operationName, variables, cost } = admit(
        await readParameters(request, caller.isPeer).finally(onRead),
        caller.isPeer,
      )
      observed.operation = operationName?.slice(0, 100)
      if (operation.operation === OperationTypeNode.SUBSCRIPTION)
        throw badRequest('A subscription needs a WebSocket, with graphql-ws.')
      if (operation.operation === OperationTypeNode.MUTATION && request.method === 'GET')
        throw badRequest('A mutation needs POST.', 405)
      const principal = { ...caller.principal, trace: observed.trace }
      async function run(): Promise<void> {
        const result = await graph.execute({
          document,
          operationName,
          variables,
          principal,
          authorization: caller.authorization,
        })
        if (result.data === undefined) throw new Refused(result.errors!, 'BAD_USER_INPUT')
        send(200, result)
      }
      const inTurn = turnsForCost(cost)
      if (!inTurn) return run()
      await inTurn(principal.companyId, async () => {
        if (response.destroyed) return
        await run()
        await finished(response, { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => response.destroy())
      })
    }

    try {
      const caller = await identify(request, authorization)
      observed.actor = caller.principal
      if (!caller.isPeer) usage.request(caller.principal)
      if (caller.isPeer || !hasLargeBody(request)) await serve(caller)
      else
        await inTurnForBody(caller.principal.companyId, () => {
          request.setTimeout(PATIENCE_MS)
          return serve(caller, () => request.socket.setTimeout(0))
        })
    } catch (thrown) {
      const status = statusOf(thrown, accept)
      if (status === 401)
        response.setHeader('www-authenticate', authorization ? 'Bearer error="invalid_token"' : 'Bearer')
      if (status === 405) response.setHeader('allow', request.method === 'GET' ? 'POST' : 'GET, POST')
      if (status === 429) response.setHeader('retry-after', String((thrown as ApiError).extensions.retryAfter))
      request.resume()
      send(status, { errors: errorsOf(thrown) })
    }
  }
}
