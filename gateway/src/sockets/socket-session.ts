import type { IncomingMessage } from 'node:http'
import { ApiError, beginStep, limitExceeded, METRICS, observedOf, PASS_HEADER } from '@fieldgraph/platform'
import { SpanKind } from '@opentelemetry/api'
import { GraphQLError, type ExecutionArgs, type ExecutionResult } from 'graphql'
import type { SubscribePayload } from 'graphql-ws'
import type { WebSocket } from 'ws'
import type { Admitted } from '../admission/admit.ts'
import { errorsOf, showErrors } from '../admission/refused.ts'
import { turnForCost } from '../admission/take-turns.ts'
import type { Caller, Endpoint } from '../endpoint.ts'
import { LIMITS } from '../limits.ts'
import type { Follow } from './follow.ts'
import { guardSocket } from './guard-socket.ts'
import { closeSocket, drained, eventSender, TRY_AGAIN_LATER } from './outlet.ts'

/** What the protocol library runs for an operation that was admitted. */
export type Start = () => Promise<ExecutionResult> | AsyncIterableIterator<never>

/** One socket's caller and operations. */
export interface Session {
  connect(parameters: Record<string, unknown> | undefined): Promise<boolean>
  admit(id: string, payload: SubscribePayload): ExecutionArgs | GraphQLError[]
}

export function openSession(endpoint: Endpoint, follow: Follow, socket: WebSocket, request: IncomingMessage): Session {
  const { graph, usage, logger } = endpoint
  const { trace } = observedOf(request)
  let [caller, subscriptions]: [Caller | undefined, number] = [undefined, 0]
  const show = (errors: readonly unknown[]): GraphQLError[] =>
    showErrors(errors, logger, trace.requestId).map((shown) =>
      Object.assign(new GraphQLError(shown.message), { toJSON: () => shown }),
    )

  async function query({ document, operation, operationName, variables, cost }: Admitted): Promise<ExecutionResult> {
    async function run(): Promise<ExecutionResult> {
      await drained(socket)
      const step = beginStep(trace, `${operation.operation} over a socket`, SpanKind.SERVER)
      const principal = { ...caller!.principal, trace: step.trace }
      const result = await graph.execute({
        document,
        operationName,
        variables,
        principal,
        authorization: caller!.authorization,
      })
      step.end({ attributes: { 'graphql.operation.name': operationName } })
      return result.errors ? { ...result, errors: show(result.errors) } : result
    }
    const release = await turnForCost(caller!.principal.companyId, cost)
    return run().finally(release)
  }

  /** Throws beyond a limit. Returns how to give the place back. */
  function takePlace(): () => void {
    if (subscriptions >= LIMITS.subscriptionsPerSocket)
      throw limitExceeded(
        'SUBSCRIPTIONS_PER_SOCKET',
        `This socket has reached the limit of ${LIMITS.subscriptionsPerSocket} subscriptions.`,
      )
    const release = caller!.isPeer ? undefined : usage.subscription(caller!.principal)
    subscriptions++
    METRICS.subscriptions.inc()
    return () => {
      release?.()
      subscriptions--
      METRICS.subscriptions.dec()
    }
  }

  /** Events go straight to the socket. The library is given a stream that only ends, and at once, so that the next message finds it. */
  function subscribe(id: string, admitted: Admitted, leavePlace: () => void): AsyncIterableIterator<never> {
    let end = (): void => {}
    const ended = new Promise<IteratorReturnResult<undefined>>(
      (resolve) => (end = () => resolve({ done: true, value: undefined })),
    )
    let isOver = false
    void ended.then(() => (isOver = true)).then(leavePlace)
    function fail(error: unknown): void {
      if (isOver) return
      logger.warn({ err: error, requestId: trace.requestId }, 'A subscription failed')
      closeSocket(
        socket,
        TRY_AGAIN_LATER,
        'A subscription was interrupted. Connect again, and resume from your cursor.',
      )
      end()
    }
    const send = eventSender(socket, id)
    const outlet = { send: (payload: Buffer) => isOver || send(payload), drained: () => drained(socket), end, fail }
    void follow(admitted, { ...caller!.principal, trace: { requestId: trace.requestId } }, outlet).then(
      (stop) => void ended.then(stop),
      fail,
    )
    const stream: AsyncIterableIterator<never> = {
      next: () => ended,
      return: () => (end(), ended),
      [Symbol.asyncIterator]: () => stream,
    }
    return stream
  }

  return {
    async connect(parameters) {
      // A browser adds remembered Basic credentials to another site's upgrade request, so those do not count.
      const header = /^basic /i.test(request.headers.authorization ?? '') ? undefined : request.headers.authorization
      const given = parameters?.authorization ?? parameters?.Authorization ?? header
      const authorization = typeof given === 'string' && given ? given : undefined
      caller = await guardSocket(socket, logger, async () => {
        if (authorization || request.headers[PASS_HEADER]) return endpoint.identify(request, authorization)
        throw new ApiError('UNAUTHENTICATED', 'Send an access token as connectionParams.authorization.')
      })
      return caller !== undefined
    },
    admit(id, payload) {
      try {
        if (!caller!.isPeer) usage.request(caller!.principal)
        const admitted = endpoint.admit(payload, caller!.isPeer)
        const leavePlace = admitted.operation.operation === 'subscription' && takePlace()
        const contextValue: Start = () => (leavePlace ? subscribe(id, admitted, leavePlace) : query(admitted))
        return {
          schema: graph.schema,
          document: admitted.document,
          operationName: admitted.operationName,
          contextValue,
        }
      } catch (thrown) {
        return show(errorsOf(thrown))
      }
    },
  }
}
