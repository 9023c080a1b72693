import type pg from 'pg'
import type { Logger } from 'pino'
import { keepConnection } from './kept-connection.ts'
import type { Transaction } from './transaction.ts'

/** Wake-up calls between processes. They carry no data and may be spurious: a listener reads the database. */
export interface Signals {
  /** Returns how to stop listening. */
  on(topic: string, wake: () => void): () => void
  close(): Promise<void>
}

export const CHANNEL = 'fieldgraph'

/** Covers a listening connection that has died without saying so. */
const WAKE_ALL_MS = 15_000

/** Wakes the topic's listeners once the transaction commits. */
export async function sendSignal(tx: Transaction, topic: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, ${topic})`
}

export async function listenForSignals(pool: pg.Pool, logger: Logger): Promise<Signals> {
  const listeners = new Map<string, Set<() => void>>()
  const wakeTopic = (topic: string): void => listeners.get(topic)?.forEach((wake) => wake())
  const wakeAll = (): void => [...listeners.keys()].forEach(wakeTopic)
  const disconnect = await keepConnection(pool, logger, async (client) => {
    client.on('notification', ({ payload = '' }) => wakeTopic(payload))
    await client.query(`LISTEN ${CHANNEL}`)
    wakeAll()
  })
  const timer = setInterval(wakeAll, WAKE_ALL_MS)

  return {
    on(topic, wake) {
      const waiting = listeners.get(topic) ?? new Set()
      listeners.set(topic, waiting.add(wake))
      return () => {
        if (waiting.delete(wake) && waiting.size === 0) listeners.delete(topic)
      }
    },
    close() {
      clearInterval(timer)
      return disconnect()
    },
  }
}
