import type { Legs } from './legs.ts'
import type { Problem } from './problem.ts'

export const NONE = -1

/**
 * The routes under search, as linked lists in typed arrays. Jobs are the first nodes; a start and an end node for
 * each vehicle follow. Every node carries totals of the route before and after it, so that trying an insertion takes
 * constant time.
 */
export interface Plan {
  problem: Problem
  legs: Legs
  jobCount: number

  place: Int32Array
  service: Float64Array
  /** The chosen window, by index and by its bounds. */
  window: Int32Array
  opens: Float64Array
  closes: Float64Array

  next: Int32Array
  previous: Int32Array
  vehicleOf: Int32Array
  /** Of the leg to the next node. */
  legDistance: Float64Array
  /** The earliest time at which the vehicle can leave the node. */
  leaves: Float64Array
  /** The latest arrival that keeps the rest of the route feasible. */
  deadline: Float64Array
  /** Travel and service up to leaving the node, and from arriving at it. */
  busyBefore: Float64Array
  busyAfter: Float64Array
  /** The latest departure that the windows up to the node allow, and the earliest return that those from it allow. */
  lastDeparture: Float64Array
  firstReturn: Float64Array

  size: Int32Array
  load: Float64Array
  duration: Float64Array
  /** Infinite where the route breaks a constraint. */
  cost: Float64Array
}

export function startOf(plan: Plan, vehicle: number): number {
  return plan.jobCount + 2 * vehicle
}

export function createPlan(problem: Problem, legs: Legs): Plan {
  const { jobs, vehicles } = problem
  const nodes = jobs.length + 2 * vehicles.length
  const plan: Plan = {
    problem,
    legs,
    jobCount: jobs.length,
    place: new Int32Array(nodes),
    service: new Float64Array(nodes),
    window: new Int32Array(nodes),
    opens: new Float64Array(nodes),
    closes: new Float64Array(nodes),
    next: new Int32Array(nodes),
    previous: new Int32Array(nodes),
    vehicleOf: new Int32Array(nodes).fill(NONE),
    legDistance: new Float64Array(nodes),
    leaves: new Float64Array(nodes),
    deadline: new Float64Array(nodes),
    busyBefore: new Float64Array(nodes),
    busyAfter: new Float64Array(nodes),
    lastDeparture: new Float64Array(nodes),
    firstReturn: new Float64Array(nodes),
    size: new Int32Array(vehicles.length),
    load: new Float64Array(vehicles.length),
    duration: new Float64Array(vehicles.length),
    cost: new Float64Array(vehicles.length),
  }
  jobs.forEach(({ place, duration }, job) => {
    plan.place[job] = place
    plan.service[job] = duration
  })
  vehicles.forEach(({ startPlace, endPlace, from, to }, vehicle) => {
    const start = startOf(plan, vehicle)
    plan.place.set([startPlace, endPlace], start)
    plan.opens.fill(from, start, start + 2)
    plan.closes.fill(to, start, start + 2)
    plan.vehicleOf.fill(vehicle, start, start + 2)
    plan.next[start] = start + 1
    plan.previous[start + 1] = start
    refreshRoute(plan, vehicle)
  })
  return plan
}

/** Leaves the route's totals stale until `refreshRoute`. */
export function link(plan: Plan, job: number, after: number, window: number): void {
  const { next, previous } = plan
  const before = next[after]!
  const { from, to } = plan.problem.jobs[job]!.windows[window]!
  next[after] = previous[before] = job
  previous[job] = after
  next[job] = before
  plan.vehicleOf[job] = plan.vehicleOf[after]!
  plan.window[job] = window
  plan.opens[job] = from
  plan.closes[job] = to
}

/** Leaves the route's totals stale until `refreshRoute`. */
export function unlink(plan: Plan, job: number): void {
  const { next, previous } = plan
  next[previous[job]!] = next[job]!
  previous[next[job]!] = previous[job]!
  plan.vehicleOf[job] = NONE
}

/** Leaves the route's totals stale until `refreshRoute`. */
export function clearRoute(plan: Plan, vehicle: number): void {
  const start = startOf(plan, vehicle)
  while (plan.next[start] !== start + 1) unlink(plan, plan.next[start]!)
}

export function refreshRoute(plan: Plan, vehicle: number): void {
  const { problem, legs, place, service, opens, closes, next, previous } = plan
  const { leaves, deadline, busyBefore, busyAfter, lastDeparture, firstReturn } = plan
  const { from, to, capacity, maxDuration, fixedCost } = problem.vehicles[vehicle]!
  const start = startOf(plan, vehicle)
  const end = start + 1
  let size = 0
  let load = 0
  let distance = 0
  let windowCost = 0
  let late = false

  leaves[start] = from
  lastDeparture[start] = to
  for (let node = start; node !== end; node = next[node]!) {
    const target = next[node]!
    const time = legs.time(place[node]!, place[target]!)
    const begins = Math.max(leaves[node]! + time, opens[target]!)
    distance += plan.legDistance[node] = legs.distance(place[node]!, place[target]!)
    late ||= begins > closes[target]!
    leaves[target] = begins + service[target]!
    busyBefore[target] = busyBefore[node]! + time + service[target]!
    lastDeparture[target] = Math.min(lastDeparture[node]!, closes[target]! - busyBefore[node]! - time)
    if (target === end) break
    const job = problem.jobs[target]!
    size++
    load += job.weight
    windowCost += job.windows[plan.window[target]!]!.cost
  }

  deadline[end] = to
  firstReturn[end] = from
  for (let node = previous[end]!; node !== start; node = previous[node]!) {
    const target = next[node]!
    busyAfter[node] = busyBefore[end]! - busyBefore[node]! + service[node]!
    deadline[node] = Math.min(closes[node]!, deadline[target]! - (busyAfter[node]! - busyAfter[target]!))
    firstReturn[node] = Math.max(firstReturn[target]!, opens[node]! + busyAfter[node]!)
  }

  plan.size[vehicle] = size
  plan.load[vehicle] = load
  if (size === 0) {
    // An unused vehicle stays at home, also where its end differs from its start.
    plan.legDistance[start] = plan.duration[vehicle] = plan.cost[vehicle] = 0
    return
  }
  // Leaving as late as the windows allow removes all the waiting that can be removed.
  const duration = (plan.duration[vehicle] = Math.max(busyBefore[end]!, leaves[end]! - lastDeparture[end]!))
  plan.cost[vehicle] =
    late || load > capacity || duration > maxDuration
      ? Infinity
      : fixedCost + windowCost + distance * problem.costPerDistance + duration * problem.costPerTime
}
