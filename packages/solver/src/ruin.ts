import type { Journal } from './journal.ts'
import { NONE, refreshRoute, startOf, unlink, type Plan } from './plan.ts'
import { below, type Random } from './random.ts'

// Adjacent string removal, with the parameters of Christiaens and Vanden Berghe (2020).
const MEAN_REMOVED = 10
const MAX_STRING = 10
const SPLIT_RATE = 0.5
const SPLIT_STOP_RATE = 0.01

export interface Ruin {
  plan: Plan
  journal: Journal
  random: Random
}

function removeString({ plan, journal, random }: Ruin, job: number, maxLength: number, removed: number[]): void {
  const { next, previous } = plan
  const vehicle = plan.vehicleOf[job]!
  const size = plan.size[vehicle]!
  const start = startOf(plan, vehicle)
  const length = Math.min(size, 1 + below(random, Math.min(size, maxLength)))

  // A split string spares some jobs in its middle.
  let spared = 0
  if (length > 1 && length < size && random() < SPLIT_RATE) {
    do spared++
    while (length + spared < size && random() > SPLIT_STOP_RATE)
  }
  const span = length + spared
  const sparedFrom = 1 + below(random, length - 1)

  let position = 0
  for (let node = previous[job]!; node !== start; node = previous[node]!) position++
  const lowest = Math.max(0, position - span + 1)
  const first = lowest + below(random, Math.min(position, size - span) - lowest + 1)
  let node = job
  for (; position > first; position--) node = previous[node]!

  journal.touch(vehicle)
  for (let step = 0; step < span; step++, node = next[node]!) {
    if ((step >= sparedFrom && step < sparedFrom + spared) || plan.problem.jobs[node]!.pinned) continue
    unlink(plan, node)
    removed.push(node)
  }
  refreshRoute(plan, vehicle)
}

/** Cuts one string of stops out of each of a few routes that pass the given jobs, and returns what it removed. */
export function removeStrings(ruin: Ruin, near: Int32Array): number[] {
  const { plan, journal, random } = ruin
  let served = 0
  let routes = 0
  for (const size of plan.size) {
    served += size
    if (size > 0) routes++
  }
  const maxLength = Math.min(MAX_STRING, served / Math.max(1, routes))
  let strings = 1 + below(random, (4 * MEAN_REMOVED) / (1 + maxLength) - 1)

  const removed: number[] = []
  for (const job of near) {
    const vehicle = plan.vehicleOf[job]!
    if (vehicle === NONE || journal.touched(vehicle)) continue
    removeString(ruin, job, maxLength, removed)
    if (--strings === 0) break
  }
  return removed
}
