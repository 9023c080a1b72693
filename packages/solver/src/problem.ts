/** Times, distances and loads are whole numbers, so that feasibility never hangs on a rounding error. */
export interface Problem {
  travel: Travel
  jobs: Job[]
  vehicles: Vehicle[]
  /** Lists of vehicle indexes. Each job names the list of those that may serve it. */
  fleets: number[][]
  /** They must form no cycle. */
  ties?: Tie[]
  /** Jobs that start together on distinct vehicles, all or none. */
  crews?: number[][]
  /** Charged for each further run of stops into which a block falls. */
  costPerSplit?: number
  /** Times the square of the time that an owner works beyond a fair share. */
  costPerExcess?: number
  /** Per vehicle, the visits to start from, in order. Whatever does not fit is placed anew. */
  initial?: Visit[][]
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

/** In metres and milliseconds: by road where a leg is known, otherwise estimated from the great circle. */
export interface GlobeTravel {
  kind: 'globe'
  places: Place[]
  speedKmh: number
  detourFactor: number
  roads?: Roads
}

export interface Geocode {
  latitude: number
  longitude: number
}

/** Where the vehicle stops, and the way from there to the door. */
export interface Place extends Geocode {
  walk?: { distance: number; time: number }
}

/** Known legs. Those from place p lie from `offsets[p]` up to `offsets[p + 1]`, sorted by `to`. */
export interface Roads {
  offsets: Int32Array
  to: Int32Array
  distance: Uint32Array
  time: Uint32Array
}

/** The time of a leg that cannot be driven: seven weeks, which no shift holds. */
export const NO_ROUTE = 4_200_000_000

/** The place of a job that is done wherever the vehicle is. */
export const FLOATING = -1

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
  volume: number
  /** Alternatives, in order of time. */
  windows: Window[]
  fleet: number
  /** With a prize the job is optional, and leaving it out costs that much. */
  prize?: number
  /** Where not every required job fits, one job outweighs any number of a lower rank. 0 by default. */
  rank?: number
  /** Never leaves its route in `initial`. A vehicle whose pinned jobs are not feasible serves nothing. */
  pinned?: boolean
  /** Jobs with the same number should follow each other in one route. */
  block?: number
  preference?: Preference
  /** The vehicle that has the job now, and the cost of any other. */
  home?: { vehicle: number; cost: number }
}

/** The owners that should serve a job, each with a cost, and the cost of all others. */
export interface Preference {
  owners: number[]
  costs: number[]
  otherwise: number
}

/** A bond between two jobs. Except under `apart`, the second is served only if the first is. */
export type Tie = { first: number; second: number } & TieRule

export type TieRule =
  /** The second starts after the first has ended. */
  | { kind: 'after' }
  /** The second's vehicle works so many days after the first's. */
  | { kind: 'days'; least: number; most: number }
  /** Their vehicles have different owners. */
  | { kind: 'apart' }

/** Time without work or travel, which starts within the bounds. It may interrupt a leg, or lie outside the route. */
export interface Rest {
  from: number
  to: number
  duration: number
}

/** One route's worth of capacity: a vehicle for one shift. */
export interface Vehicle {
  startPlace: number
  endPlace: number
  from: number
  to: number
  maxWeight: number
  maxVolume: number
  /** From departure to return, less the rests in between. */
  maxDuration: number
  /** Charged once it serves a job. */
  fixedCost: number
  costPerDistance: number
  /** Charged from departure to return. */
  costPerTime: number
  /** Whose shift it is, counted from 0, and on which day. */
  owner: number
  day: number
  /** In order. One must be over before the next can start. */
  rests?: Rest[]
  /** It is already out, so its time counts from `from`. */
  underWay?: boolean
}

export interface Visit {
  job: number
  start: number
}

export interface Solution {
  /** Per vehicle, with the shortest timetable, and of equally short ones the earliest. */
  routes: Visit[][]
  unserved: number[]
  /** Route costs plus the prizes left out. */
  cost: number
  /** Per rank, from the highest, how many required jobs are unserved. It outranks the cost. */
  shortfall: number[]
  iterations: number
}
