import type { Store } from '../database/store.ts'
import type { Transaction } from '../database/transaction.ts'
import type { Services } from '../subgraph/services.ts'
import { logTopic, type Change } from './change.ts'
import { decodeCursor, encodeCursor, headPosition, type Log } from './cursor.ts'

/** One committed transaction's changes, or a part of a large one. */
export interface ChangeSlice {
  cursor: string
  changes: Change[]
}

export interface Following<Event> {
  store: Store<Transaction>
  services: Services
  log: Log
  /** Without it, only what is committed from now on. */
  after: string | null | undefined
  /** Returns undefined for a slice that holds nothing for this reader. */
  toEvent(slice: ChangeSlice): Event | undefined
}

interface Entry extends Change {
  position: bigint
  commit: bigint
}

const SLICE_SIZE = 500

async function readSlices(tx: Transaction, log: Log, after: number): Promise<Entry[][]> {
  const entries = await tx.$queryRaw<Entry[]>`
    SELECT position, commit, entity, entity_id AS "entityId", state, previous FROM platform.change
    WHERE log = ${log.name} AND position > ${after} ORDER BY position LIMIT ${SLICE_SIZE}`
  const slices: Entry[][] = []
  for (const entry of entries) {
    if (slices.at(-1)?.[0]?.commit === entry.commit) slices.at(-1)?.push(entry)
    else slices.push([entry])
  }
  // A transaction that the limit cut waits for the next read, which may hold it whole.
  const last = entries.at(-1)
  return slices.length > 1 && last?.position !== last?.commit ? slices.slice(0, -1) : slices
}

/**
 * Replays a log after a cursor, then follows it live. Both read the same table from the reader's own position, so
 * nothing falls between them, and a slow reader holds no more than one read in memory.
 */
export async function followChanges<Event>(following: Following<Event>): Promise<AsyncIterableIterator<Event>> {
  const { store, services, log, after } = following
  const head = await store.read((tx) => headPosition(tx, log))
  let position = after == null ? head : decodeCursor(log, after, head)
  let slices: Entry[][] = []
  let mayHaveMore = true
  let ended = false
  let wake: (() => void) | undefined
  const stopListening = services.signals.on(logTopic(log.name, log.companyId), () => {
    mayHaveMore = true
    wake?.()
  })

  function end(): IteratorReturnResult<undefined> {
    ended = true
    stopListening()
    wake?.()
    return { done: true, value: undefined }
  }

  async function next(): Promise<IteratorResult<Event>> {
    for (;;) {
      if (ended) return end()
      const changes = slices.shift()
      if (changes) {
        position = Number(changes.at(-1)!.position)
        const value = following.toEvent({ cursor: encodeCursor(log, position), changes })
        if (value !== undefined) return { value }
      } else if (mayHaveMore) {
        mayHaveMore = false
        slices = await store
          .read((tx) => readSlices(tx, log, position))
          .catch((error: unknown) => {
            // The reader outlives a restart of the database: reconnecting wakes it again.
            services.logger.warn({ err: error }, 'Could not read the change log')
            return []
          })
        mayHaveMore ||= slices.length > 0
      } else {
        await new Promise<void>((resolve) => (wake = resolve))
      }
    }
  }

  // Written out, because an async generator cannot be ended while it waits.
  const events: AsyncIterableIterator<Event> = {
    next: () =>
      next().catch((error: unknown) => {
        end()
        throw error
      }),
    return: async () => end(),
    [Symbol.asyncIterator]: () => events,
  }
  return events
}
