import { fleetTest, vehicleKinds } from './fleets.ts'
import { leastRates } from './least-rates.ts'
import type { Limits } from './limits.ts'
import type { Neighbours } from './neighbours.ts'
import { NONE, type Plan } from './plan.ts'
import { insertionPricer, surchargeOf } from './price-insertion.ts'
import { below, type Random } from './random.ts'

export interface Insertion {
  /** NONE where there is no position. */
  after: number
  opens: number
  closes: number
  charge: number
  cost: number
}

/** Each search overwrites the result of the last. */
export interface InsertionFinder {
  /** Looks beside the job's neighbours, and now and then overlooks a position. It must cost less than `limit`. */
  nearby(job: number, limit: number, limits?: Limits): Insertion
  /** Looks everywhere. */
  anywhere(job: number, limit: number, limits?: Limits): Insertion
  /** Looks only at unused vehicles. */
  alone(job: number): Insertion
  /** Whether the vehicles are of more than one kind. */
  hasChoice: boolean
  /** An unused vehicle that could serve the job, or NONE. */
  unusedFor(job: number): number
  /** Whether the job would fit some vehicle that had no other. */
  fitsAlone(job: number): boolean
}

/** How often a position is overlooked, so that recreating does not always rebuild what was ruined. */
const BLINK_RATE = 0.01
/** Where the neighbours offer nothing: how often, and in how many routes, every position is tried. */
const WIDER_RATE = 0.5
const WIDER_SEARCH = 40
/** How many kinds of unused vehicle are remembered for each job, and how many of them a search tries. */
const KINDS_KEPT = 256
const KINDS_TRIED = 3

/** The plan must be empty. */
export function insertionFinder(plan: Plan, neighbours: Neighbours, random: Random): InsertionFinder {
  const { next, previous, vehicleOf, leaves, deadline, size, service, jobCount, plain } = plan
  const { weight, volume, weightRoom, volumeRoom, timeRoom, isForeign } = plan
  const { jobs, vehicles, fleets, costPerExcess } = plan.problem
  const { place, block, legDistance, idle } = plan
  const { distance } = plan.legs
  const { costPerSplit = 0 } = plan.problem
  const { perDistance, perTime } = leastRates(plan.problem)
  const idleReach = perTime / perDistance
  const price = insertionPricer(plan)
  const mayServe = fleetTest(plan.problem)
  const kinds = vehicleKinds(plan.problem)
  const lastStart = Float64Array.from(jobs, ({ windows }) => windows.at(-1)?.to ?? -Infinity)
  const firstEnd = Float64Array.from(jobs, ({ windows, duration }) => (windows[0]?.from ?? Infinity) + duration)
  const best: Insertion = { after: NONE, opens: 0, closes: 0, charge: 0, cost: Infinity }
  /** The number of the search that last looked at a vehicle, and at the position behind a node. */
  const seenVehicle = new Int32Array(vehicles.length)
  const seenNode = new Int32Array(next.length)
  /** For the vehicles of this search: the job's surcharge, or infinity where the vehicle cannot take it. */
  const surcharge = new Float64Array(vehicles.length)
  const search = { number: 0, blinks: false, limits: undefined as Limits | undefined, earliest: Infinity }

  function withinLimits(job: number, vehicle: number, limits: Limits): boolean {
    const { day, owner } = vehicles[vehicle]!
    if (day < limits.firstDay || day > limits.lastDay || weight[job]! + limits.spareWeight > weightRoom[vehicle]!)
      return false
    return !limits.barredOwners.includes(owner) && !limits.barredVehicles.includes(vehicle)
  }

  function admit(job: number, vehicle: number): boolean {
    seenVehicle[vehicle] = search.number
    const fits =
      weight[job]! <= weightRoom[vehicle]! &&
      service[job]! <= timeRoom[vehicle]! &&
      isForeign[vehicle] === 0 &&
      volume[job]! <= volumeRoom[vehicle]! &&
      mayServe(job, vehicle) &&
      (search.limits === undefined || withinLimits(job, vehicle, search.limits))
    surcharge[vehicle] = !fits ? Infinity : plain ? 0 : surchargeOf(jobs[job]!, vehicle, vehicles[vehicle]!)
    return fits
  }

  function tryAfter(job: number, after: number): void {
    if (leaves[after]! > lastStart[job]! || deadline[next[after]!]! < firstEnd[job]!) return
    if (seenNode[after] === search.number) return
    seenNode[after] = search.number
    const { windows } = jobs[job]!
    const { limits } = search
    for (let index = 0; index < windows.length; index++) {
      let { from, to } = windows[index]!
      if (to < leaves[after]!) continue
      const room = deadline[next[after]!]! - service[job]!
      if (from > room && !plan.floats[next[after]!]) return
      const charge = windows[index]!.cost + surcharge[vehicleOf[after]!]!
      let limit = best.cost - charge
      if (limits) {
        from = Math.max(from, limits.from)
        to = Math.min(to, limits.to)
        const soonest = Math.max(from, leaves[after]!)
        if (from > to || (limits.spareTime > 0 && soonest + limits.spareTime > room)) continue
        if (limits.hurried && soonest > search.earliest) return
        if (limits.hurried && soonest < search.earliest) limit = Infinity
      }
      const cost = price(job, after, from, to, limit)
      if (cost === Infinity || (search.blinks && random() < BLINK_RATE)) continue
      search.earliest = Math.max(from, leaves[after]!)
      best.after = after
      best.opens = from
      best.closes = to
      best.charge = charge
      best.cost = cost + charge
    }
  }

  const admits = (job: number, vehicle: number): boolean =>
    seenVehicle[vehicle] === search.number ? surcharge[vehicle]! < Infinity : admit(job, vehicle)

  function tryPosition(job: number, after: number, vehicle: number): void {
    if (admits(job, vehicle)) tryAfter(job, after)
  }

  function tryRoute(job: number, vehicle: number): void {
    if (!admits(job, vehicle)) return
    const start = jobCount + 2 * vehicle
    for (let after = start; after !== start + 1 && leaves[after]! <= lastStart[job]!; after = next[after]!) {
      tryAfter(job, after)
    }
  }

  function begin(limit: number, limits: Limits | undefined, blinks: boolean): void {
    // Small integers stay unboxed.
    if (++search.number === 2 ** 30) {
      search.number = 1
      seenVehicle.fill(0)
      seenNode.fill(0)
    }
    search.blinks = blinks
    search.limits = limits
    search.earliest = Infinity
    best.after = NONE
    best.cost = limit
  }

  /** Per job, the kinds of vehicle that could serve it alone, cheapest first, and the least that this costs. */
  const loneCost = new Float64Array(jobCount)
  const loneKinds = jobs.map((_, job) => {
    const costs = new Float64Array(kinds.length)
    const usable: number[] = []
    for (let kind = 0; kind < kinds.length; kind++) {
      begin(Infinity, undefined, false)
      tryRoute(job, kinds[kind]![0]!)
      if (best.after !== NONE) costs[usable[usable.push(kind) - 1]!] = best.cost
    }
    usable.sort((a, b) => costs[a]! - costs[b]!)
    // Balancing and blocks change with the plan what an unused vehicle costs.
    loneCost[job] = costPerExcess ? 0 : (costs[usable[0]!] ?? Infinity)
    return Int32Array.from(usable.slice(0, KINDS_KEPT))
  })

  function tryUnused(job: number): void {
    let left = costPerExcess || search.limits ? KINDS_KEPT : KINDS_TRIED
    const list = loneKinds[job]!
    for (let index = 0; index < list.length && left > 0; index++) {
      for (const vehicle of kinds[list[index]!]!) {
        if (size[vehicle] !== 0) continue
        tryRoute(job, vehicle)
        if (surcharge[vehicle] === Infinity) continue
        left--
        break
      }
    }
  }

  /** Most of the search's time goes here, so a position gets the cheapest tests first. */
  function tryBeside(job: number): void {
    const { jobs: list, distances } = neighbours.beside(job)
    const load = weight[job]!
    const opens = firstEnd[job]!
    const closes = lastStart[job]!
    const here = place[job]!
    const rebate = (block[job] === NONE ? 0 : costPerSplit) - service[job]! * perTime
    // The longest detour that could still beat the best position, in a route without idle time.
    let reach = (best.cost + rebate) / perDistance
    for (let index = 0; index < list.length; index++) {
      const other = list[index]!
      const vehicle = vehicleOf[other]!
      if (vehicle === NONE || load > weightRoom[vehicle]!) continue
      if (!plain && (service[job]! > timeRoom[vehicle]! || !admits(job, vehicle))) continue
      const away = distances[index]!
      const free = plain ? 0 : idle[vehicle]! * idleReach
      const before = previous[other]!
      const after = next[other]!
      // A leg's far end is at most its length nearer to the job than this one.
      if (2 * (away - legDistance[other]!) < reach + free && leaves[other]! <= closes && deadline[after]! >= opens) {
        if (away + distance(here, place[after]!) - legDistance[other]! < reach + free) {
          tryPosition(job, other, vehicle)
          reach = (best.cost + rebate) / perDistance
        }
      }
      if (2 * (away - legDistance[before]!) < reach + free && leaves[before]! <= closes && deadline[other]! >= opens) {
        if (away + distance(here, place[before]!) - legDistance[before]! < reach + free) {
          tryPosition(job, before, vehicle)
          reach = (best.cost + rebate) / perDistance
        }
      }
    }
  }

  function tryWider(job: number): void {
    const fleet = fleets[jobs[job]!.fleet]!
    for (let step = 0, at = below(random, fleet.length), left = WIDER_SEARCH; step < fleet.length && left > 0; step++) {
      const vehicle = fleet[at]!
      if (++at === fleet.length) at = 0
      if (size[vehicle] === 0) continue
      tryRoute(job, vehicle)
      left -= surcharge[vehicle] === Infinity && service[job]! <= timeRoom[vehicle]! ? 0.2 : 1
    }
  }

  return {
    unusedFor(job) {
      const list = loneKinds[job]!
      for (let index = below(random, Math.min(list.length, KINDS_TRIED)); index < list.length; index++) {
        for (const vehicle of kinds[list[index]!]!) if (size[vehicle] === 0 && !isForeign[vehicle]) return vehicle
      }
      return NONE
    },

    hasChoice: kinds.length > 1,

    alone(job) {
      begin(Infinity, undefined, false)
      tryUnused(job)
      return best
    },

    fitsAlone: (job) => loneKinds[job]!.length > 0,

    anywhere(job, limit, limits) {
      begin(limit, limits, false)
      for (const vehicle of fleets[jobs[job]!.fleet]!) tryRoute(job, vehicle)
      return best
    },

    nearby(job, limit, limits) {
      begin(limit, limits, true)
      tryBeside(job)
      const { home } = jobs[job]!
      if (home) tryRoute(job, home.vehicle)
      if (best.after === NONE && (limit === Infinity || random() < WIDER_RATE)) tryWider(job)
      if (loneCost[job]! < best.cost) tryUnused(job)
      return best
    },
  }
}
