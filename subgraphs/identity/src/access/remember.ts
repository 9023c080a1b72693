import { LRUCache } from 'lru-cache'

export type Memory<Value> = (key: string, load: () => Promise<Value>) => Promise<Value>

/** Callers that ask at once share one load. A failure is not remembered. */
export function remember<Value>(milliseconds: number): Memory<Value> {
  const cache = new LRUCache<string, Promise<Value>>({ max: 20_000, ttl: milliseconds })
  return (key, load) => {
    const known = cache.get(key)
    if (known) return known
    const loading = load()
    cache.set(key, loading)
    loading.catch(() => cache.delete(key))
    return loading
  }
}
