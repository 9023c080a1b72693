import { tailExchange } from './exchange-tails.ts'
import { NONE } from './plan.ts'
import { below } from './random.ts'
import type { Workshop } from './workshop.ts'

// Adjacent string removal, after Christiaens and Vanden Berghe (2020).
const MEAN_REMOVED = 10
const MAX_STRING = 9
const SPLIT_RATE = 0.5
const SPLIT_STOP_RATE = 0.1

/** How often two ruined routes swap what follows their gaps, and how often one hands that to an unused vehicle. */
const CROSS_RATE = 0.7
const OPEN_RATE = 0.1
const JOIN_RATE = 0.1
/** In mean legs: by how much such a swap may lengthen the routes before their gaps are filled. */
const CROSS_LIMIT = 5
const OPEN_LIMIT = 30

export interface Ruin {
  /** Adapts to the length of the routes and of their legs. */
  calibrate(): void
  /** Cuts one string of stops out of each of a few routes that pass the given jobs, and lists what it removed. */
  removeStrings(near: Int32Array, removed: number[]): void
}

export function createRuin(workshop: Workshop): Ruin {
  const { plan, journal, ties, find, random, remove } = workshop
  const { next, previous, vehicleOf, size, block, jobCount, isPinned, isForeign } = plan
  const tails = tailExchange(workshop)
  const bound: number[] = []
  /** The nodes behind which strings were cut out. */
  const gaps: number[] = []
  const typical = { maxLength: 1, leg: 0 }

  function removeString(job: number, removed: number[]): void {
    const vehicle = vehicleOf[job]!
    const stops = size[vehicle]!
    const length = Math.min(stops, 1 + below(random, Math.min(stops, typical.maxLength)))

    // A split string spares some jobs in its middle.
    let spared = 0
    if (length > 1 && length < stops && random() < SPLIT_RATE) {
      do spared++
      while (length + spared < stops && random() > SPLIT_STOP_RATE)
    }
    const span = length + spared
    const sparedFrom = 1 + below(random, length - 1)

    // The string covers the job at a random offset, and slides where it would pass an end of the route.
    let first = job
    let last = job
    let covered = 1
    for (let back = below(random, span); back > 0 && previous[first]! < jobCount; back--, covered++)
      first = previous[first]!
    for (; covered < span && next[last]! < jobCount; covered++) last = next[last]!
    for (; covered < span; covered++) first = previous[first]!

    const before = previous[first]!
    const after = next[last]!
    for (let step = 0, node = first; step < span; step++, node = next[node]!) {
      if ((step >= sparedFrom && step < sparedFrom + spared) || isPinned[node]) continue
      if (ties.isTied[node] || block[node] !== NONE) bound.push(node)
      else {
        journal.unlink(node)
        removed.push(node)
      }
    }
    journal.refresh(vehicle, before, after)
    gaps.push(before)
  }

  function isRuined(vehicle: number): boolean {
    for (const gap of gaps) if (vehicleOf[gap] === vehicle) return true
    return false
  }

  function cross(): void {
    const draw = random()
    const gap = gaps[0]!
    if (draw < OPEN_RATE) {
      const vehicle = next[gap]! < jobCount ? find.unusedFor(next[gap]!) : NONE
      if (vehicle !== NONE) tails.swap(gap, jobCount + 2 * vehicle, OPEN_LIMIT * typical.leg)
    } else if (draw < OPEN_RATE + JOIN_RATE) {
      for (let other = 1; other < gaps.length; other++) {
        if (
          tails.swap(
            previous[jobCount + 2 * vehicleOf[gap]! + 1]!,
            jobCount + 2 * vehicleOf[gaps[other]!]!,
            CROSS_LIMIT * typical.leg,
          )
        )
          return
      }
    } else if (draw < OPEN_RATE + JOIN_RATE + CROSS_RATE) {
      for (let other = 1; other < gaps.length; other++)
        if (tails.swap(gap, gaps[other]!, CROSS_LIMIT * typical.leg)) return
    }
  }

  return {
    calibrate() {
      const served = size.reduce((sum, stops) => sum + stops, 0)
      const routes = size.reduce((sum, stops) => sum + Math.sign(stops), 0)
      typical.maxLength = Math.max(1, Math.min(MAX_STRING, served / Math.max(1, routes)))
      typical.leg = plan.distance.reduce((sum, distance) => sum + distance, 0) / Math.max(1, served + routes)
    },

    removeStrings(near, removed) {
      const strings = 1 + below(random, (4 * MEAN_REMOVED) / (1 + typical.maxLength) - 1)
      gaps.length = 0
      for (let index = 0; index < near.length && gaps.length < strings; index++) {
        const vehicle = vehicleOf[near[index]!]!
        if (vehicle === NONE || isForeign[vehicle] || isRuined(vehicle)) continue
        removeString(near[index]!, removed)
      }
      if (gaps.length > 0 && plan.total.cost < Infinity) cross()
      while (bound.length > 0) {
        const job = bound.pop()!
        remove(job, removed)
        if (random() < 0.8) for (const mate of ties.blockOf(job)) remove(mate, removed)
      }
    },
  }
}
