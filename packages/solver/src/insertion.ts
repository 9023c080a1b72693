import { NONE, startOf, type Plan } from './plan.ts'
import type { Random } from './random.ts'

export interface Insertion {
  after: number
  window: number
  cost: number
}

/** How often a position is overlooked, so that recreating does not always rebuild what was ruined. */
const BLINK_RATE = 0.01

/** What it adds to put the job behind a node, in one of its windows. Infinite where it does not fit in time. */
export function insertionCost(plan: Plan, job: number, after: number, window: number): number {
  const { problem, legs, place } = plan
  const { from, to, cost } = problem.jobs[job]!.windows[window]!
  const before = plan.next[after]!
  const there = legs.time(place[after]!, place[job]!)
  const begins = Math.max(plan.leaves[after]! + there, from)
  if (begins > to) return Infinity
  const onward = plan.service[job]! + legs.time(place[job]!, place[before]!)
  if (begins + onward > plan.deadline[before]!) return Infinity

  const vehicle = plan.vehicleOf[after]!
  const { maxDuration, fixedCost } = problem.vehicles[vehicle]!
  const busy = plan.busyBefore[after]! + there
  const departs = Math.min(plan.lastDeparture[after]!, to - busy, plan.deadline[before]! - busy - onward)
  const returns = Math.max(begins + onward + plan.busyAfter[before]!, plan.firstReturn[before]!)
  const duration = Math.max(busy + onward + plan.busyAfter[before]!, returns - departs)
  if (duration > maxDuration) return Infinity

  const detour =
    legs.distance(place[after]!, place[job]!) + legs.distance(place[job]!, place[before]!) - plan.legDistance[after]!
  return (
    cost +
    detour * problem.costPerDistance +
    (duration - plan.duration[vehicle]!) * problem.costPerTime +
    (plan.size[vehicle] === 0 ? fixedCost : 0)
  )
}

export function hasRoomFor(plan: Plan, job: number, vehicle: number): boolean {
  return plan.load[vehicle]! + plan.problem.jobs[job]!.weight <= plan.problem.vehicles[vehicle]!.capacity
}

/** Numbers the vehicles so that interchangeable ones share a number. */
function vehicleKinds({ problem }: Plan): Int32Array {
  const kinds = new Map<string, number>()
  return Int32Array.from(problem.vehicles, (vehicle, index) => {
    const key = Object.entries(vehicle).join()
    if (!kinds.has(key)) kinds.set(key, index)
    return kinds.get(key)!
  })
}

/**
 * Returns a search for a job's cheapest position; `after` is NONE where there is none. It blinks only when given a
 * source of randomness. The result is overwritten by the next search.
 */
export function insertionFinder(plan: Plan): (job: number, random?: Random) => Insertion {
  const { problem, next, leaves, deadline, size } = plan
  const kinds = vehicleKinds(plan)
  const triedIn = new Float64Array(kinds.length)
  const best: Insertion = { after: NONE, window: 0, cost: Infinity }
  let search = 0

  return (job, random) => {
    const { windows, duration, fleet } = problem.jobs[job]!
    best.after = NONE
    best.cost = Infinity
    search++
    for (const vehicle of problem.fleets[fleet]!) {
      if (!hasRoomFor(plan, job, vehicle)) continue
      if (size[vehicle] === 0) {
        if (triedIn[kinds[vehicle]!] === search) continue
        triedIn[kinds[vehicle]!] = search
      }
      const start = startOf(plan, vehicle)
      for (let window = 0; window < windows.length; window++) {
        const { from, to } = windows[window]!
        for (let after = start; after !== start + 1 && leaves[after]! <= to; after = next[after]!) {
          if (deadline[next[after]!]! < from + duration) continue
          const cost = insertionCost(plan, job, after, window)
          if (cost >= best.cost || (random && random() < BLINK_RATE)) continue
          best.after = after
          best.window = window
          best.cost = cost
        }
      }
    }
    return best
  }
}
