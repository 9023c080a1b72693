import { followTopic, type Reading } from '../database/follow-topic.ts'
import type { Store } from '../database/store.ts'
import type { Transaction } from '../database/transaction.ts'
import type { Services } from '../subgraph/services.ts'
import { logTopic, type Change } from './change.ts'
import { decodeCursor, encodeCursor, logBounds, type Log } from './cursor.ts'

/** One committed transaction's changes, or a part of a large one. */
export interface ChangeSlice {
  cursor: string
  changes: Change[]
}

export interface Following<Tx, Event> {
  store: Store<Tx>
  services: Services
  log: Log
  /** Without it, only what is committed from now on. */
  after: string | null | undefined
  /** Runs with each read. What it returns gives undefined for a slice that holds nothing for this reader. */
  prepare(tx: Tx): Promise<(slice: ChangeSlice) => Event | undefined>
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
export async function followChanges<Tx extends Transaction, Event>(
  following: Following<Tx, Event>,
): Promise<AsyncIterableIterator<Event>> {
  const { store, services, log, after } = following
  const bounds = await store.read((tx) => logBounds(tx, log.name))
  let position = after == null ? bounds.head : decodeCursor(log, after, bounds)
  const endOf = (changes: Entry[]): number => Number(changes.at(-1)!.position)

  async function read(tx: Tx): Promise<Reading<Event>> {
    const slices = await readSlices(tx, log, position)
    if (slices.length === 0) return { events: [] }
    const toEvent = await following.prepare(tx)
    const events = slices.flatMap(
      (changes) => toEvent({ cursor: encodeCursor(log, bounds, endOf(changes)), changes }) ?? [],
    )
    return { events, hasMore: true, advance: () => (position = endOf(slices.at(-1)!)) }
  }

  return followTopic(services, logTopic(log.name, log.companyId), () => store.read(read))
}
