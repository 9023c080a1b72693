import { fleetTest } from './fleets.ts'
import { surchargeOf } from './price-insertion.ts'
import type { Workshop } from './workshop.ts'

export interface TailExchange {
  /** Gives each of two routes what follows a node of the other, if that fits and adds less than `limit` in distance. */
  swap(first: number, second: number, limit: number): boolean
}

/** Strings of a few stops cannot join, split or cross long routes. This can, at the gaps that they leave. */
export function tailExchange({ plan, journal, ties }: Workshop): TailExchange {
  const { next, place, vehicleOf, leaves, deadline, legDistance, weight, volume, weightRoom, volumeRoom, isPinned } =
    plan
  const { charge, jobCount, plain } = plan
  const { distance, time } = plan.legs
  const { jobs, vehicles } = plan.problem
  const mayServe = fleetTest(plan.problem)
  const tails: [number[], number[]] = [[], []]
  const load = { weight: 0, volume: 0 }

  /** Lists the jobs behind a node, and counts their load onto the other vehicle. False where one must not go there. */
  function collect(after: number, tail: number[], taker: number, sign: number): boolean {
    tail.length = 0
    for (let job = next[after]!; job < jobCount; job = next[job]!) {
      if (isPinned[job] || ties.isTied[job] || !mayServe(job, taker)) return false
      tail.push(job)
      load.weight += sign * weight[job]!
      load.volume += sign * volume[job]!
    }
    return true
  }

  function append(tail: number[], after: number, giver: number): void {
    const taker = vehicleOf[after]!
    for (const job of tail) {
      if (!plain)
        charge[job]! +=
          surchargeOf(jobs[job]!, taker, vehicles[taker]!) - surchargeOf(jobs[job]!, giver, vehicles[giver]!)
      journal.link(job, after)
      after = job
    }
  }

  /** The node that would follow: the other route's next job, or the route's own end. */
  const onward = (own: number, other: number): number =>
    next[other]! < jobCount ? next[other]! : jobCount + 2 * vehicleOf[own]! + 1

  return {
    swap(first, second, limit) {
      const a = vehicleOf[first]!
      const b = vehicleOf[second]!
      const afterFirst = onward(first, second)
      const afterSecond = onward(second, first)
      if (a === b || (afterFirst >= jobCount && afterSecond >= jobCount)) return false
      if (leaves[first]! + time(place[first]!, place[afterFirst]!) > deadline[afterFirst]!) return false
      if (leaves[second]! + time(place[second]!, place[afterSecond]!) > deadline[afterSecond]!) return false
      const added =
        distance(place[first]!, place[afterFirst]!) +
        distance(place[second]!, place[afterSecond]!) -
        legDistance[first]! -
        legDistance[second]!
      if (added > limit) return false

      load.weight = load.volume = 0
      if (!collect(first, tails[0], b, 1) || !collect(second, tails[1], a, -1)) return false
      if (
        load.weight > weightRoom[b]! ||
        -load.weight > weightRoom[a]! ||
        load.volume > volumeRoom[b]! ||
        -load.volume > volumeRoom[a]!
      )
        return false
      for (const tail of tails) for (const job of tail) journal.unlink(job)
      append(tails[0], second, a)
      append(tails[1], first, b)
      journal.refreshRoute(a)
      journal.refreshRoute(b)
      return true
    },
  }
}
