import { NONE } from './plan.ts'
import { below } from './random.ts'
import type { Workshop } from './workshop.ts'

// Adjacent string removal, after Christiaens and Vanden Berghe (2020).
const MEAN_REMOVED = 10
const MAX_STRING = 10
const SPLIT_RATE = 0.5
const SPLIT_STOP_RATE = 0.1

export interface Ruin {
  /** Adapts the length of strings to that of the routes. */
  calibrate(): void
  /** Cuts one string of stops out of each of a few routes that pass the given jobs, and lists what it removed. */
  removeStrings(near: Int32Array, removed: number[]): void
}

export function createRuin({ plan, journal, ties, random, remove }: Workshop): Ruin {
  const { next, previous, vehicleOf, size, block, jobCount } = plan
  const pinned = Uint8Array.from(plan.problem.jobs, (job) => Number(job.pinned ?? false))
  const bound: number[] = []
  const strings = { maxLength: 1 }

  function removeString(job: number, removed: number[]): void {
    const vehicle = vehicleOf[job]!
    const stops = size[vehicle]!
    const length = Math.min(stops, 1 + below(random, Math.min(stops, strings.maxLength)))

    // A split string spares some jobs in its middle.
    let spared = 0
    if (length > 1 && length < stops && random() < SPLIT_RATE) {
      do spared++
      while (length + spared < stops && random() > SPLIT_STOP_RATE)
    }
    const span = length + spared
    const sparedFrom = 1 + below(random, length - 1)

    // The string covers the job at a random offset, and slides where it would pass an end of the route.
    let [first, last, covered] = [job, job, 1]
    for (let back = below(random, span); back > 0 && previous[first]! < jobCount; back--, covered++)
      first = previous[first]!
    for (; covered < span && next[last]! < jobCount; covered++) last = next[last]!
    for (; covered < span; covered++) first = previous[first]!

    const [before, after] = [previous[first]!, next[last]!]
    for (let step = 0, node = first; step < span; step++, node = next[node]!) {
      if ((step >= sparedFrom && step < sparedFrom + spared) || pinned[node]) continue
      if (ties.isTied[node] || block[node] !== NONE) bound.push(node)
      else {
        journal.unlink(node)
        removed.push(node)
      }
    }
    journal.refresh(vehicle, before, after)
  }

  return {
    calibrate() {
      const served = size.reduce((sum, stops) => sum + stops, 0)
      const routes = size.reduce((sum, stops) => sum + Math.sign(stops), 0)
      strings.maxLength = Math.max(1, Math.min(MAX_STRING, served / Math.max(1, routes)))
    },

    removeStrings(near, removed) {
      let left = 1 + below(random, (4 * MEAN_REMOVED) / (1 + strings.maxLength) - 1)
      for (let index = 0; index < near.length && left > 0; index++) {
        const vehicle = vehicleOf[near[index]!]!
        if (vehicle === NONE || journal.isTouched[vehicle]) continue
        removeString(near[index]!, removed)
        left--
      }
      while (bound.length > 0) {
        const job = bound.pop()!
        remove(job, removed)
        if (random() < 0.8) for (const mate of ties.blockOf(job)) remove(mate, removed)
      }
    },
  }
}
