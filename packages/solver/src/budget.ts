/** The share of the search's budget that is spent after so many iterations. The search ends at 1. */
export type Budget = (iterations: number) => number

/** With the same seed, this budget gives the same plan every time. */
export function iterationBudget(limit: number): Budget {
  return (iterations) => (iterations >= limit ? 1 : iterations / limit)
}

/** Runs from its first use, which follows the first plan, until `now` reaches the deadline. */
export function timeBudget(deadline: number, now: () => number): Budget {
  let began: number | undefined
  return () => {
    const time = now()
    began ??= time
    return time >= deadline ? 1 : (time - began) / (deadline - began)
  }
}
