import type { Legs } from './legs.ts'
import { FLOATING, type Job, type Problem, type Vehicle } from './problem.ts'

export const NONE = -1

/**
 * The routes under search, as linked lists in typed arrays. Jobs are the first nodes; a start and an end node for
 * each vehicle follow. Every node carries totals of the route before and after it, so that trying an insertion takes
 * constant time. These totals leave rests out.
 */
export interface Plan {
  problem: Problem
  legs: Legs
  jobCount: number
  /** Only windows, loads and distance matter, so the totals that concern a route's duration are not kept. */
  plain: boolean
  hasFloating: boolean

  /** A floating job has the place of the node before it. */
  place: Int32Array
  floats: Uint8Array
  block: Int32Array
  /** The jobs that the search must leave as they are, and the vehicles that another member of its team has. */
  isPinned: Uint8Array
  isForeign: Uint8Array
  service: Float64Array
  weight: Float64Array
  volume: Float64Array
  /** The bounds of the chosen window, and what it and the chosen vehicle cost. */
  opens: Float64Array
  closes: Float64Array
  charge: Float64Array

  next: Int32Array
  previous: Int32Array
  vehicleOf: Int32Array
  /** Of the leg to the next node. */
  legDistance: Float64Array
  legTime: Float64Array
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
  weightRoom: Float64Array
  volumeRoom: Float64Array
  /** At most so much more work and travel fits. Infinite in a plain plan. */
  timeRoom: Float64Array
  distance: Float64Array
  duration: Float64Array
  /** The length of the rests that cannot lie before or after the route. */
  restInside: Float64Array
  /** The part of the duration that a further job could use up for free. */
  idle: Float64Array
  /** Infinite where the route breaks a constraint. */
  cost: Float64Array

  /** Per owner: the duration of their routes, and how much of it is free of `costPerExcess`. */
  work: Float64Array
  fairWork: Float64Array
  /** Per block: how many of its jobs are served. */
  blockSize: Int32Array
  /** The cost of the whole plan, less the prizes of the optional jobs in it. */
  total: { cost: number }
}

export function startOf(plan: Plan, vehicle: number): number {
  return plan.jobCount + 2 * vehicle
}

export function routeOf(plan: Plan, vehicle: number): number[] {
  const route: number[] = []
  for (let job = plan.next[startOf(plan, vehicle)]!; job < plan.jobCount; job = plan.next[job]!) route.push(job)
  return route
}

const countsTime = ({ costPerTime, maxDuration, rests }: Vehicle): boolean =>
  costPerTime > 0 || maxDuration < Infinity || Boolean(rests?.length)

const hasExtras = ({ place, block, preference, home, windows }: Job): boolean =>
  place === FLOATING || block !== undefined || Boolean(preference ?? home) || windows.some(({ cost }) => cost > 0)

/** One more than the greatest of some indexes. */
const countOf = (indexes: number[]): number => indexes.reduce((count, index) => Math.max(count, index + 1), 0)

function setNodes(plan: Plan): void {
  plan.problem.jobs.forEach(({ place, duration, weight, volume, block = NONE, pinned = false }, job) => {
    plan.isPinned[job] = Number(pinned)
    plan.place[job] = place
    plan.floats[job] = Number(place === FLOATING)
    plan.block[job] = block
    plan.service[job] = duration
    plan.weight[job] = weight
    plan.volume[job] = volume
  })
  plan.problem.vehicles.forEach(({ startPlace, endPlace, from, to, maxWeight, maxVolume, underWay }, vehicle) => {
    const start = startOf(plan, vehicle)
    const end = start + 1
    plan.place[start] = startPlace
    plan.place[end] = endPlace
    plan.next[start] = end
    plan.previous[end] = start
    plan.vehicleOf[start] = plan.vehicleOf[end] = vehicle
    plan.opens[start] = plan.opens[end] = plan.leaves[start] = plan.firstReturn[end] = from
    plan.closes[end] = plan.deadline[end] = to
    plan.closes[start] = plan.lastDeparture[start] = underWay ? from : to
    plan.weightRoom[vehicle] = maxWeight
    plan.volumeRoom[vehicle] = maxVolume
  })
}

/** A plan in which no job is served. */
export function createPlan(problem: Problem, legs: Legs): Plan {
  const { jobs, vehicles } = problem
  const nodes = jobs.length + 2 * vehicles.length
  const owners = countOf(vehicles.map(({ owner }) => owner))
  const perNode = (): Float64Array => new Float64Array(nodes)
  const perVehicle = (): Float64Array => new Float64Array(vehicles.length)
  const links = (): Int32Array => new Int32Array(nodes).fill(NONE)
  const plan: Plan = {
    problem,
    legs,
    jobCount: jobs.length,
    plain: !problem.costPerExcess && !vehicles.some(countsTime) && !jobs.some(hasExtras),
    hasFloating: jobs.some(({ place }) => place === FLOATING),
    place: new Int32Array(nodes),
    floats: new Uint8Array(nodes),
    block: links(),
    isPinned: new Uint8Array(nodes),
    isForeign: new Uint8Array(vehicles.length),
    service: perNode(),
    weight: perNode(),
    volume: perNode(),
    opens: perNode(),
    closes: perNode(),
    charge: perNode(),
    next: links(),
    previous: links(),
    vehicleOf: links(),
    legDistance: perNode(),
    legTime: perNode(),
    leaves: perNode(),
    deadline: perNode(),
    busyBefore: perNode(),
    busyAfter: perNode(),
    lastDeparture: perNode(),
    firstReturn: perNode(),
    size: new Int32Array(vehicles.length),
    weightRoom: perVehicle(),
    volumeRoom: perVehicle(),
    timeRoom: perVehicle().fill(Infinity),
    distance: perVehicle(),
    duration: perVehicle(),
    restInside: perVehicle(),
    idle: perVehicle(),
    cost: perVehicle(),
    work: new Float64Array(owners),
    fairWork: new Float64Array(owners),
    blockSize: new Int32Array(countOf(jobs.map(({ block = NONE }) => block))),
    total: { cost: 0 },
  }
  setNodes(plan)
  return plan
}
