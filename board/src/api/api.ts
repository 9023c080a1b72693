import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core'
import { CloseCode, createClient } from 'graphql-ws'
import { SignedOut, type Session } from './session.ts'
import { createStore, type Store } from './store.ts'

export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string }

export type Connection = 'connecting' | 'live' | 'lost' | 'renewing' | 'signed out'

export interface Api {
  /** A field that the user's role may not see is null. Any other error is thrown. */
  ask<Data, Variables>(operation: Operation<Data, Variables>, variables: Variables): Promise<Data>
  /** Subscribes again after each break, with the variables as they are then. Returns how to stop. */
  follow<Data, Variables>(
    operation: Operation<Data, Variables>,
    variables: () => Variables,
    sink: { next(data: Data): void; refused?(message: string): void },
  ): () => void
  connection: Store<Connection>
}

interface Answer {
  data?: unknown
  errors?: readonly { message: string; extensions?: { code?: unknown } }[]
}

const PING_MS = 10_000
const MAX_WAIT_MS = 5000

export const messageOf = (error: unknown): string =>
  error instanceof TypeError ? 'The server cannot be reached.' : error instanceof Error ? error.message : String(error)

export function createApi(session: Session): Api {
  const connection = createStore<Connection>('connecting')
  const socket = { token: '', isRefused: false, failures: 0, silence: 0 }

  async function token(stale?: string): Promise<string> {
    return session.token(stale).catch((error: unknown) => {
      if (error instanceof SignedOut) connection.set('signed out')
      throw error
    })
  }

  const client = createClient({
    url: `${location.origin.replace(/^http/, 'ws')}/graphql`,
    // The library would subscribe again with the first cursor, so `follow` does the retrying.
    retryAttempts: 0,
    lazyCloseTimeout: 60_000,
    keepAlive: PING_MS,
    connectionParams: async () => ({
      authorization: `Bearer ${(socket.token = await token(socket.isRefused ? socket.token : undefined))}`,
    }),
    on: {
      connected() {
        Object.assign(socket, { isRefused: false, failures: 0 })
        connection.set('live')
      },
      // A network that has gone silent closes no socket by itself.
      ping: (received) => void (received || (socket.silence = window.setTimeout(() => client.terminate(), PING_MS))),
      pong: (received) => void (received && clearTimeout(socket.silence)),
      closed(event) {
        clearTimeout(socket.silence)
        socket.isRefused ||= (event as CloseEvent).code === CloseCode.Forbidden
        socket.failures++
        if (connection.get() !== 'signed out')
          connection.set(socket.isRefused && socket.failures < 3 ? 'renewing' : 'lost')
      },
    },
  })

  async function post(body: string, stale?: string): Promise<Answer> {
    const bearer = await token(stale)
    const response = await fetch('/graphql', {
      method: 'POST',
      headers: { authorization: `Bearer ${bearer}`, 'content-type': 'application/json' },
      body,
    })
    if (response.status === 401 && !stale) return post(body, bearer)
    return response
      .json()
      .catch(() => ({ errors: [{ message: `The server answered ${response.status}.` }] })) as Promise<Answer>
  }

  return {
    connection,
    async ask<Data, Variables>(operation: Operation<Data, Variables>, variables: Variables) {
      const { data, errors = [] } = await post(JSON.stringify({ query: operation.toString(), variables }))
      const fault = errors.find(({ extensions }) => !data || extensions?.code !== 'FORBIDDEN')
      if (fault) throw new Error(fault.message)
      return data as Data
    },
    follow<Data, Variables>(
      operation: Operation<Data, Variables>,
      variables: () => Variables,
      sink: Parameters<typeof this.follow<Data, Variables>>[2],
    ) {
      let stop = (): void => {}
      function subscribe(): void {
        if (connection.get() === 'signed out') return
        stop = client.subscribe<Data>(
          { query: operation.toString(), variables: variables() as Record<string, unknown> },
          {
            next: ({ data, errors }) => (data ? sink.next(data) : sink.refused?.(errors![0]!.message)),
            complete() {},
            error(error) {
              if (Array.isArray(error)) return sink.refused?.((error as Error[])[0]!.message)
              const timer = setTimeout(subscribe, Math.min(MAX_WAIT_MS, 250 * 2 ** socket.failures))
              stop = () => clearTimeout(timer)
            },
          },
        )
      }
      subscribe()
      return () => stop()
    },
  }
}
