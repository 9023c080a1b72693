import type { Legs } from './legs.ts'
import type { Vehicle } from './problem.ts'

export interface RouteStop {
  place: number
  duration: number
  /** Bounds of the start. */
  from: number
  to: number
}

export interface TimedStop {
  start: number
  /** Of the leg that leads here. */
  distance: number
  travelTime: number
}

export interface Timetable {
  departure: number
  return: number
  /** Totals, the way home included. */
  distance: number
  travelTime: number
  stops: TimedStop[]
  /** When each stop would start if the vehicle left at once. */
  earliestStarts: number[]
  /** The first stop that cannot be reached in time; the number of stops where only the return is too late. */
  firstLate: number | undefined
}

type Shift = Pick<Vehicle, 'startPlace' | 'endPlace' | 'from' | 'to'>

/** Gives stops in a fixed order the shortest timetable, and of equally short ones the earliest. */
export function timeRoute(legs: Legs, shift: Shift, route: RouteStop[]): Timetable {
  const stops = [...route, { place: shift.endPlace, duration: 0, from: shift.from, to: shift.to }]

  function drive(departure: number): TimedStop[] {
    let [time, here] = [departure, shift.startPlace]
    return stops.map(({ place, duration, from }) => {
      const [distance, travelTime] = [legs.distance(here, place), legs.time(here, place)]
      const start = Math.max(time + travelTime, from)
      ;[time, here] = [start + duration, place]
      return { start, distance, travelTime }
    })
  }

  const earliest = drive(shift.from)
  const late = earliest.findIndex(({ start }, index) => start > stops[index]!.to)
  let busy = 0
  let lastDeparture = Infinity
  stops.forEach(({ duration, to }, index) => {
    busy += earliest[index]!.travelTime
    lastDeparture = Math.min(lastDeparture, to - busy)
    busy += duration
  })
  const departure = Math.max(shift.from, Math.min(lastDeparture, earliest.at(-1)!.start - busy))
  const timed = drive(departure)
  return {
    departure,
    return: timed.at(-1)!.start,
    distance: timed.reduce((sum, { distance }) => sum + distance, 0),
    travelTime: timed.reduce((sum, { travelTime }) => sum + travelTime, 0),
    stops: timed.slice(0, -1),
    earliestStarts: earliest.slice(0, -1).map(({ start }) => start),
    firstLate: late < 0 ? undefined : late,
  }
}
