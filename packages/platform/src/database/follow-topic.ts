import type { Services } from '../subgraph/services.ts'

export interface Reading<Event> {
  events: Event[]
  /** Reads again without waiting for a signal. */
  hasMore?: boolean
  /** Ends the stream after these events. */
  isLast?: boolean
  /** Moves the reader's position. It is called only once the read has succeeded. */
  advance?(): void
}

/** Reads at once, and again after each signal of a topic. A slow reader holds no more than one read in memory. */
export function followTopic<Event>(
  { signals, logger }: Services,
  topic: string,
  read: () => Promise<Reading<Event>>,
): AsyncIterableIterator<Event> {
  let reading: Reading<Event> = { events: [] }
  let mayHaveMore = true
  let ended = false
  let wake: (() => void) | undefined
  const stopListening = signals.on(topic, () => {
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
      if (reading.events.length > 0) return { value: reading.events.shift()! }
      if (reading.isLast) return end()
      if (!mayHaveMore) {
        await new Promise<void>((resolve) => (wake = resolve))
        continue
      }
      mayHaveMore = false
      try {
        reading = await read()
        reading.advance?.()
        if (reading.hasMore) mayHaveMore = true
      } catch (error) {
        // The reader outlives a restart of the database: reconnecting wakes it again.
        logger.warn({ err: error }, 'A subscription could not read')
      }
    }
  }

  // Written out, because an async generator cannot be ended while it waits.
  const events: AsyncIterableIterator<Event> = { next, return: async () => end(), [Symbol.asyncIterator]: () => events }
  return events
}
