/** The share of the search's budget that is spent after so many iterations. The search ends at 1. */
export type Budget = (iterations: number) => number

/** With the same seed, this budget gives the same plan every time. */
export function iterationBudget(limit: number): Budget {
  return (iterations) => (iterations >= limit ? 1 : iterations / limit)
}

/** Counts from this call. `now` gives milliseconds. */
export function timeBudget(seconds: number, now: () => number): Budget {
  const started = now()
  return () => (seconds === 0 ? 1 : (now() - started) / (seconds * 1000))
}
