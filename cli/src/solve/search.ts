import { solve, timeBudget, type Problem, type Solution } from '@fieldgraph/solver'

export interface Search {
  problem: Problem
  seed: number
  seconds: number
}

export function search({ problem, seed, seconds }: Search): Solution {
  return solve(problem, { seed, budget: timeBudget(seconds, () => performance.now()) })
}
