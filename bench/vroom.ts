import { execFileSync } from 'node:child_process'
import { computeLegs, type Instance } from '@fieldgraph/solver'

/** VROOM keeps times in 32 bits. */
const MAX_TIME = 2 ** 31 - 1

/** VROOM has no prizes, and limits only the travel of a route, not its duration. */
export function suitsVroom({ problem }: Instance): boolean {
  return (
    problem.jobs.every(({ prize }) => prize === undefined) &&
    problem.vehicles.every(({ maxDuration }) => maxDuration === Infinity)
  )
}

/** The cost of VROOM's solution on one thread, at its deepest level. Infinite where it leaves a job out. */
export function runVroom(binary: string, { problem, scale }: Instance, maxSeconds: number): number {
  const { travel, jobs, vehicles, fleets } = problem
  const { distance } = computeLegs(travel)
  const places = [...travel.places.keys()]
  const capacity = (weight: number): number[] => [Math.min(weight, Number.MAX_SAFE_INTEGER)]
  const input = {
    matrices: { car: { durations: places.map((from) => places.map((to) => distance(from, to))) } },
    vehicles: vehicles.map(({ startPlace, endPlace, from, to, maxWeight }, id) => ({
      id,
      start_index: startPlace,
      end_index: endPlace,
      time_window: [from, Math.min(to, MAX_TIME)],
      capacity: capacity(maxWeight),
      skills: [...fleets.keys()].filter((fleet) => fleets[fleet]!.includes(id)),
    })),
    jobs: jobs.map(({ place, duration, weight, windows, fleet }, id) => ({
      id,
      location_index: place,
      service: duration,
      delivery: capacity(weight),
      time_windows: windows.map(({ from, to }) => [from, Math.min(to, MAX_TIME)]),
      skills: [fleet],
    })),
  }
  const output = execFileSync(binary, ['-t', '1', '-x', '5', '-l', String(maxSeconds)], {
    input: JSON.stringify(input),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const { summary } = JSON.parse(output) as { summary: { cost: number; unassigned: number } }
  return summary.unassigned > 0 ? Infinity : summary.cost / scale
}
