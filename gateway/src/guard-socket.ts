import { isDeepStrictEqual } from 'node:util'
import { ApiError, hideFault, type Principal } from '@fieldgraph/platform'
import { CloseCode } from 'graphql-ws'
import type { Logger } from 'pino'
import type { WebSocket } from 'ws'

const RECHECK_MS = 1000
const TRY_AGAIN_LATER = 1013

/**
 * Admits a socket, or closes it and returns undefined. It is closed later too, once its token expires or is revoked,
 * or its holder's rights change.
 */
export async function guardSocket(
  socket: WebSocket,
  logger: Logger,
  authenticate: (() => Promise<Principal>) | undefined,
): Promise<Principal | undefined> {
  function refuse(reason: string): undefined {
    // 4403 is the one refusal after which a graphql-ws client connects again, and so can bring a new token.
    socket.close(CloseCode.Forbidden, reason.slice(0, 120))
    // A peer that never answers the close would otherwise be heard for another 30 s.
    setTimeout(() => socket.terminate(), RECHECK_MS).unref()
    return undefined
  }

  async function recheck(admitted: Principal): Promise<void> {
    if (socket.readyState !== socket.OPEN) return
    try {
      if (!isDeepStrictEqual(await authenticate!(), admitted)) refuse('Your rights have changed. Connect again.')
    } catch (error) {
      // While the database is away there are no events to withhold.
      if (error instanceof ApiError) refuse(error.message)
    }
    setTimeout(() => void recheck(admitted), RECHECK_MS).unref()
  }

  if (!authenticate) return refuse('Send an access token as connectionParams.authorization.')
  try {
    const principal = await authenticate()
    void recheck(principal)
    return principal
  } catch (error) {
    if (error instanceof ApiError) return refuse(error.message)
    socket.close(TRY_AGAIN_LATER, hideFault(error, logger).message)
    return undefined
  }
}
