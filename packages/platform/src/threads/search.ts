import {
  iterationBudget,
  solve,
  timeBudget,
  type Problem,
  type Progress,
  type Solution,
  type Team,
} from '@fieldgraph/solver'

/** So many steps for each thread, or a deadline on the clock that all threads share. */
export type Limit = { iterations: number } | { until: number }

export interface Assignment {
  problem: Problem
  seed: number
  limit: Limit
  team?: Team
}

const now = (): number => performance.timeOrigin + performance.now()

export function forSeconds(seconds: number): Limit {
  return { until: now() + seconds * 1000 }
}

export function search(
  { problem, seed, limit, team }: Assignment,
  onProgress?: (progress: Progress) => void,
): Solution {
  const budget = 'iterations' in limit ? iterationBudget(limit.iterations) : timeBudget(limit.until, now)
  return solve(problem, { seed, budget, team, onProgress })
}
