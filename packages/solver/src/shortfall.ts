import { NONE, type Plan } from './plan.ts'
import type { Solution } from './problem.ts'

/** Per rank, from the highest, how many required jobs are unserved. */
export type Shortfall = Int32Array

export interface Ranks {
  /** Per job, its index in a shortfall. NONE for an optional one. */
  tierOf: Int32Array
  count(): Shortfall
}

export function rankJobs({ problem: { jobs }, vehicleOf }: Plan): Ranks {
  const ranks = [...new Set(jobs.map(({ rank = 0 }) => rank))].sort((a, b) => b - a)
  const tierOf = Int32Array.from(jobs, ({ rank = 0, prize }) => (prize === undefined ? ranks.indexOf(rank) : NONE))
  return {
    tierOf,
    count() {
      const shortfall = new Int32Array(ranks.length)
      tierOf.forEach((tier, job) => {
        if (tier !== NONE && vehicleOf[job] === NONE) shortfall[tier]!++
      })
      return shortfall
    },
  }
}

/** Negative where the first is the better. */
export function compareShortfalls(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let tier = 0; tier < a.length; tier++) if (a[tier] !== b[tier]) return a[tier]! - b[tier]!
  return 0
}

export function bestOf(solutions: Solution[]): Solution {
  const [best] = solutions.toSorted((a, b) => compareShortfalls(a.shortfall, b.shortfall) || a.cost - b.cost)
  return { ...best!, iterations: solutions.reduce((sum, { iterations }) => sum + iterations, 0) }
}
