const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000]

/** The wait after each failed try. Together they are about three days. */
const WAITS = [
  2 * SECOND,
  10 * SECOND,
  MINUTE,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  14 * HOUR,
  20 * HOUR,
  24 * HOUR,
]

/** Undefined once the tries are used up. The jitter keeps a receiver that comes back from being hit by all at once. */
export function waitAfter(tries: number, random = Math.random): number | undefined {
  const wait = WAITS[tries - 1]
  return wait && Math.round(wait * (1 + random() / 5))
}

/** A few failures may be those events' own. More in a row mean that the receiver is down, and it is left alone for a while. */
export function pauseAfter(failuresInARow: number): number {
  return failuresInARow < 5 ? 0 : Math.min(5 * MINUTE, SECOND * 2 ** (failuresInARow - 5))
}

/** Reads the header `Retry-After`, which gives seconds or a date. */
export function askedWait(header: string | null, now: number): number {
  const wait = /^\d+$/.test(header ?? '') ? Number(header) * SECOND : Date.parse(header ?? '') - now
  return wait > 0 ? Math.min(wait, HOUR) : 0
}
