import { METRICS } from '@fieldgraph/platform'
import type { WebSocket } from 'ws'

export const TRY_AGAIN_LATER = 1013

const FULL_BYTES = 2 ** 20
const STALL_MS = 10_000
const END = Buffer.from('}')
const AS_TEXT = { binary: false }

/** Where one subscription's events go. */
export interface Outlet {
  /** Takes a result as JSON. Returns false where the next one must wait for `drained`. */
  send(payload: Buffer): boolean
  drained(): Promise<void>
  /** There will be no more events. */
  end(): void
  /** Closes the socket, so that its client connects again and resumes. */
  fail(error: unknown): void
}

export function closeSocket(socket: WebSocket, code: number, reason: string): void {
  socket.close(code, reason.slice(0, 120))
  // A peer that never answers the close would otherwise be kept for another 30 s.
  setTimeout(() => socket.terminate(), 1000).unref()
}

const draining = new WeakMap<WebSocket, Promise<void>>()

/** Waits while a socket holds much that is unsent. One that stays full is cut off. */
export function drained(socket: WebSocket): Promise<void> {
  if (socket.bufferedAmount < FULL_BYTES) return Promise.resolve()
  if (draining.has(socket)) return draining.get(socket)!
  const wait = new Promise<void>((resolve) => {
    const timer = setTimeout(() => {
      METRICS.slowSockets.inc()
      closeSocket(socket, TRY_AGAIN_LATER, 'You read too slowly. Connect again, and resume from your cursor.')
    }, STALL_MS)
    // The callback runs once all that precedes the ping is written, or the socket is gone.
    socket.ping(undefined, false, () => {
      clearTimeout(timer)
      draining.delete(socket)
      resolve()
    })
  })
  draining.set(socket, wait)
  return wait
}

/** Writes the protocol's `next` message around JSON that many sockets share. */
export function eventSender(socket: WebSocket, id: string): Outlet['send'] {
  const start = Buffer.from(`{"id":${JSON.stringify(id)},"type":"next","payload":`)
  return (payload) => {
    if (socket.readyState === socket.OPEN) socket.send(Buffer.concat([start, payload, END]), AS_TEXT)
    return socket.bufferedAmount < FULL_BYTES
  }
}
