import { tailExchange } from './exchange-tails.ts'
import { NONE } from './plan.ts'
import { below } from './random.ts'
import type { Workshop } from './workshop.ts'

// Adjacent string removal, after Christiaens and Vanden Berghe (2020).
const MEAN_REMOVED = 10
const MAX_STRING = 9
const SPLIT_RATE = 0.5
const SPLIT_STOP_RATE = 0.1

/**
 * How often two ruined routes swap what follows their gaps, one hands that to an unused vehicle, one is appended to
 * another, and one changes its vehicle.
 */
const CROSS_RATE = 0.7
const OPEN_RATE = 0.1
const JOIN_RATE = 0.1
const TRADE_RATE = 0.05
/** In mean legs: by how much such a swap may lengthen the routes before their gaps are filled. */
const CROSS_LIMIT = 5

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

  const startOf = (node: number): number => jobCount + 2 * vehicleOf[node]!

  /** Hands what follows a node to an unused vehicle. */
  function handOn(node: number): void {
    const vehicle = next[node]! < jobCount ? find.unusedFor(next[node]!) : NONE
    if (vehicle !== NONE) tails.swap(node, jobCount + 2 * vehicle, Infinity)
  }

  /** Swaps the tail of the first ruined route with that of the next one that allows it. */
  function swapWithAny(node: number, atStart: boolean): void {
    for (let other = 1; other < gaps.length; other++) {
      if (tails.swap(node, atStart ? startOf(gaps[other]!) : gaps[other]!, CROSS_LIMIT * typical.leg)) return
    }
  }

  function reshape(): void {
    const gap = gaps[0]!
    let draw = random()
    if ((draw -= CROSS_RATE) < 0) swapWithAny(gap, false)
    else if ((draw -= OPEN_RATE) < 0) handOn(gap)
    else if ((draw -= JOIN_RATE) < 0) swapWithAny(previous[startOf(gap) + 1]!, true)
    else if (!find.hasChoice) return
    else if ((draw -= TRADE_RATE) < 0) swapWithAny(startOf(gap), true)
    else if (draw < TRADE_RATE) handOn(startOf(gap))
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
      if (gaps.length > 0 && plan.total.cost < Infinity) reshape()
      while (bound.length > 0) {
        const job = bound.pop()!
        remove(job, removed)
        if (random() < 0.8) for (const mate of ties.blockOf(job)) remove(mate, removed)
      }
    },
  }
}
