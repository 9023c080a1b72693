/** What a job's ties allow, given where its partners are. */
export interface Limits {
  /** Bounds of the start. */
  from: number
  to: number
  firstDay: number
  lastDay: number
  barredOwners: number[]
  barredVehicles: number[]
  /** Time and weight to leave free in the route, for jobs that should follow. */
  spareTime: number
  spareWeight: number
  /** Takes the earliest window and position, whatever they cost. */
  hurried: boolean
}

export function noLimits(): Limits {
  return {
    from: -Infinity,
    to: Infinity,
    firstDay: -Infinity,
    lastDay: Infinity,
    barredOwners: [],
    barredVehicles: [],
    spareTime: 0,
    spareWeight: 0,
    hurried: false,
  }
}
