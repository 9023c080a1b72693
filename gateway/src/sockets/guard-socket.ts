import { isDeepStrictEqual } from 'node:util'
import { ApiError, hideFault } from '@fieldgraph/platform'
import { CloseCode } from 'graphql-ws'
import type { Logger } from 'pino'
import type { WebSocket } from 'ws'
import type { Caller } from '../endpoint.ts'
import { closeSocket, TRY_AGAIN_LATER } from './outlet.ts'

const RECHECK_MS = 1000

/**
 * Admits a socket, or closes it and returns undefined. It is closed later too, once its token expires or is revoked,
 * or its holder's rights change.
 */
export async function guardSocket(
  socket: WebSocket,
  logger: Logger,
  identify: () => Promise<Caller>,
): Promise<Caller | undefined> {
  // 4403 is the one refusal after which a graphql-ws client connects again, and so can bring a new token.
  const refuse = (reason: string): void => closeSocket(socket, CloseCode.Forbidden, reason)

  async function recheck(known: Caller): Promise<void> {
    if (socket.readyState !== socket.OPEN) return
    let now = known
    try {
      now = await identify()
      // Rights that were not read again are the very same set.
      const isSame =
        now.principal.scopes === known.principal.scopes || isDeepStrictEqual(now.principal, known.principal)
      if (!isSame) refuse('Your rights have changed. Connect again.')
    } catch (error) {
      // While the database is away there are no events to withhold.
      if (error instanceof ApiError) refuse(error.message)
    }
    setTimeout(recheck, RECHECK_MS, now).unref()
  }

  try {
    const caller = await identify()
    // A gateway watches its own callers.
    if (!caller.isPeer) setTimeout(recheck, RECHECK_MS, caller).unref()
    return caller
  } catch (error) {
    if (error instanceof ApiError) refuse(error.message)
    else closeSocket(socket, TRY_AGAIN_LATER, hideFault(error, logger).message)
    return undefined
  }
}
