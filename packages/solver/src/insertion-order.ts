import type { Plan } from './plan.ts'
import type { Job } from './problem.ts'
import { below, type Random } from './random.ts'

/** Returns a function that sorts jobs in place, each time by a randomly drawn rule. */
export function insertionOrder({ problem, legs }: Plan, random: Random): (jobs: number[]) => void {
  const bases = problem.fleets.map((fleet) => [...new Set(fleet.map((index) => problem.vehicles[index]!.startPlace))])
  const opens = ({ windows }: Job): number => windows[0]?.from ?? 0
  const closes = ({ windows }: Job): number => windows.at(-1)?.to ?? 0
  const remoteness = problem.jobs.map(({ fleet, place }) =>
    bases[fleet]!.reduce((least, base) => Math.min(least, legs.distance(base, place)), Number.MAX_SAFE_INTEGER),
  )
  const rules: [share: number, keys: number[] | undefined][] = [
    [4, undefined],
    [4, problem.jobs.map(({ weight }) => -weight)],
    [2, remoteness.map((distance) => -distance)],
    [1, remoteness],
    [2, problem.jobs.map((job) => closes(job) - opens(job))],
    [1, problem.jobs.map(opens)],
    [1, problem.jobs.map((job) => -closes(job))],
  ]
  const lots = rules.flatMap(([share, keys]) => Array.from({ length: share }, () => keys))

  return (jobs) => {
    for (let last = jobs.length - 1; last > 0; last--) {
      const other = below(random, last + 1)
      const job = jobs[other]!
      jobs[other] = jobs[last]!
      jobs[last] = job
    }
    const keys = lots[below(random, lots.length)]
    if (keys) jobs.sort((a, b) => keys[a]! - keys[b]!)
  }
}
