/** Times, distances and weights are whole numbers, so that feasibility never hangs on a rounding error. */
export interface Problem {
  travel: Travel
  jobs: Job[]
  vehicles: Vehicle[]
  /** Lists of vehicle indexes. Each job names the list of those that may serve it. */
  fleets: number[][]
  costPerDistance: number
  /** Charged from departure to return, waiting included. */
  costPerTime: number
  /** Per vehicle, the jobs to start from, in order. Whatever does not fit is placed anew. */
  initial?: number[][]
}

export type Travel = PlaneTravel | GlobeTravel

/** Straight lines. A leg takes as long as it is long. */
export interface PlaneTravel {
  kind: 'plane'
  places: { x: number; y: number }[]
  /** Whole units per unit of the coordinates. */
  scale: number
  rounding: 'down' | 'nearest'
}

/** Great circles, in metres and milliseconds. */
export interface GlobeTravel {
  kind: 'globe'
  places: Geocode[]
  speedKmh: number
  detourFactor: number
}

export interface Geocode {
  latitude: number
  longitude: number
}

/** A span in which a job may start, and what using it costs. */
export interface Window {
  from: number
  to: number
  cost: number
}

export interface Job {
  place: number
  duration: number
  weight: number
  /** Alternatives, in order of time. */
  windows: Window[]
  fleet: number
  /** With a prize the job is optional, and leaving it out costs that much. */
  prize?: number
  /** Where not every required job fits, the search serves the greatest sum of this. 1 by default. */
  importance?: number
  /** Never leaves its route in `initial`. The pinned jobs of a route must be feasible by themselves. */
  pinned?: boolean
}

/** One route's worth of capacity: a vehicle for one shift. */
export interface Vehicle {
  startPlace: number
  endPlace: number
  from: number
  to: number
  capacity: number
  maxDuration: number
  /** Charged once it serves a job. */
  fixedCost: number
}

export interface Visit {
  job: number
  /** Index of the job's window that is used. */
  window: number
}

export interface Solution {
  /** Per vehicle. */
  routes: Visit[][]
  unserved: number[]
  /** Route costs plus the prizes left out. */
  cost: number
  iterations: number
}
