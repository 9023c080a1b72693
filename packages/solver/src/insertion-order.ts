import { NONE } from './plan.ts'
import { FLOATING, type Job } from './problem.ts'
import { below } from './random.ts'
import type { Ties } from './ties.ts'
import type { Workshop } from './workshop.ts'

/** Reorders jobs so that each comes after those that it and its crew wait for, and a block stays together. */
function honourTies(jobs: number[], ties: Ties): void {
  const waiting = new Set(jobs)
  const take = (job: number): void => {
    if (!waiting.delete(job)) return
    for (const mate of ties.crewOf(job)) ties.firsts(mate).forEach(take)
    jobs.push(job)
    ties.blockOf(job).forEach(take)
  }
  jobs.splice(0).forEach(take)
}

export interface InsertionOrder {
  /** Sorts a few jobs in place, each time by a randomly drawn rule. */
  shuffle(jobs: number[]): void
  /** Sorts any number of jobs: by rank, and then those first that are hard to fit. */
  byRank(jobs: number[]): void
}

export function insertionOrder({ plan, ties, random }: Workshop): InsertionOrder {
  const { problem, legs, block } = plan
  const bases = problem.fleets.map((fleet) => [...new Set(fleet.map((index) => problem.vehicles[index]!.startPlace))])
  const keysOf = (key: (job: Job, index: number) => number): Float64Array => Float64Array.from(problem.jobs, key)
  const opens = ({ windows }: Job): number => windows[0]?.from ?? 0
  const closes = ({ windows }: Job): number => windows.at(-1)?.to ?? 0
  const nearness = keysOf(({ fleet, place }) =>
    place === FLOATING ? 0 : bases[fleet]!.reduce((least, base) => Math.min(least, legs.distance(base, place)), 1e15),
  )
  const remoteness = nearness.map((distance) => -distance)
  const width = keysOf((job) => closes(job) - opens(job))
  const rules: [share: number, keys: Float64Array | undefined][] = [
    [4, undefined],
    [4, keysOf(({ weight }) => -weight)],
    [2, remoteness],
    [1, nearness],
    [2, width],
    [1, keysOf(opens)],
    [1, keysOf((job) => -closes(job))],
  ]
  const lots = rules.flatMap(([share, keys]) => Array.from({ length: share }, () => keys))
  const rank = keysOf((job) => (job.prize === undefined ? (job.rank ?? 0) : -Infinity))
  const isBound = (job: number): boolean => ties.isTied[job] === 1 || block[job] !== NONE
  const anyBound = problem.jobs.some((_, job) => isBound(job))

  function mix(jobs: number[]): void {
    for (let last = jobs.length - 1; last > 0; last--) {
      const other = below(random, last + 1)
      const job = jobs[other]!
      jobs[other] = jobs[last]!
      jobs[last] = job
    }
  }

  return {
    shuffle(jobs) {
      mix(jobs)
      const keys = lots[below(random, lots.length)]
      // For a dozen jobs, this beats the built-in sort with its calls to a comparator.
      for (let index = 1; keys && index < jobs.length; index++) {
        const job = jobs[index]!
        let at = index
        for (; at > 0 && keys[jobs[at - 1]!]! > keys[job]!; at--) jobs[at] = jobs[at - 1]!
        jobs[at] = job
      }
      if (anyBound && jobs.some(isBound)) honourTies(jobs, ties)
    },
    byRank(jobs) {
      // Blurring the order a little gives each seed a start of its own.
      const blurred = remoteness.map((key) => key * (1 + 0.2 * random()))
      jobs.sort((a, b) => rank[b]! - rank[a]! || Number(isBound(b)) - Number(isBound(a)) || blurred[a]! - blurred[b]!)
      if (anyBound) honourTies(jobs, ties)
    },
  }
}
