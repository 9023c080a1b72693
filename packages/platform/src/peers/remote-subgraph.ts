import { getOperationAST, GraphQLError, OperationTypeNode, print } from 'graphql'
import type { ExecutionResult, FormattedExecutionResult } from 'graphql'
import { createClient } from 'graphql-ws'
import WebSocket from 'ws'
import { TRANSACTION_LIMITS } from '../database/store.ts'
import { ApiError, type ApiErrorCode } from '../errors/api-error.ts'
import { traceHeaders } from '../observe/trace.ts'
import type { Subgraph } from '../subgraph/create-subgraph.ts'
import { PASS_HEADER, type Passes } from './passes.ts'

const QUERY_MS = 60_000

type Operation = { query: string; variables?: Record<string, unknown>; operationName?: string }

/** Gives each error the class that it would have had in this process. */
function revive({ data, errors }: FormattedExecutionResult<Record<string, unknown>, unknown>): ExecutionResult {
  const revived = errors?.map(({ message, path, extensions = {} }) => {
    const originalError = new ApiError(extensions.code as ApiErrorCode, message, extensions)
    return new GraphQLError(message, { path, originalError })
  })
  return { ...(data !== undefined && { data }), ...(revived && { errors: revived }) }
}

/** The socket is read only while an event is wanted, so a slow reader slows the subgraph and fills no memory here. */
function follow(url: string, headers: Record<string, string>, operation: Operation): AsyncIterable<ExecutionResult> {
  let socket: WebSocket | undefined
  const client = createClient({
    url: url.replace(/^http/, 'ws'),
    retryAttempts: 0,
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, { headers, maxPayload: 0 })
      }
    },
    on: { opened: (opened) => void (socket = opened as WebSocket) },
  })
  const events = client.iterate(operation)

  async function next(): Promise<IteratorResult<ExecutionResult>> {
    const wait = setImmediate(() => socket?.resume())
    try {
      const step = await events.next()
      if (step.done) return step
      socket?.pause()
      return { value: revive(step.value) }
    } catch (cause) {
      throw new Error(`The subscription to ${url} was lost`, { cause })
    } finally {
      clearImmediate(wait)
    }
  }

  function stop(): Promise<IteratorResult<ExecutionResult>> {
    socket?.resume()
    return events.return!() as Promise<IteratorResult<ExecutionResult>>
  }
  return { [Symbol.asyncIterator]: () => ({ next, return: stop }) }
}

/** A subgraph in another process. Where a caller's token stands behind a request, the subgraph gets it and verifies it itself. */
export function remoteSubgraph(origin: string, passes: Passes): Subgraph {
  const url = `${origin}/graphql`
  return async ({ document, variables, operationName, principal, authorization }) => {
    const operation = { query: print(document), variables, operationName }
    const headers = {
      ...traceHeaders(principal.trace),
      ...(authorization && { authorization }),
      [PASS_HEADER]: passes.write({ address: principal.address, principal: authorization ? undefined : principal }),
    }
    const type = getOperationAST(document, operationName)?.operation
    if (type === OperationTypeNode.SUBSCRIPTION) return follow(url, headers, operation)
    const response = await fetch(url, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify(operation),
      signal: AbortSignal.timeout(type === OperationTypeNode.QUERY ? QUERY_MS : TRANSACTION_LIMITS.timeout),
    })
    return revive((await response.json()) as FormattedExecutionResult)
  }
}
