import { setImmediate } from 'node:timers/promises'

/** Callers that ask for one key in the same turn of the event loop share a load. It begins after they have all asked, so none gets a stale value. */
export function sameTurn<Value>(): (key: string, load: () => Promise<Value>) => Promise<Value> {
  const waiting = new Map<string, Promise<Value>>()
  return (key, load) => {
    if (!waiting.has(key))
      waiting.set(
        key,
        setImmediate().then(() => {
          waiting.delete(key)
          return load()
        }),
      )
    return waiting.get(key)!
  }
}
