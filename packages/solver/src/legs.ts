import { NO_ROUTE, type Geocode, type GlobeTravel, type PlaneTravel, type Roads, type Travel } from './problem.ts'

type Measure = (from: number, to: number) => number

/** Travel between two places, by their indexes. */
export interface Legs {
  distance: Measure
  time: Measure
  /** Whether each leg equals its reverse. */
  symmetric: boolean
}

const EARTH_RADIUS_METRES = 6_371_000
const RADIANS = Math.PI / 180
/** Two tables of this side take 18 MB. Larger problems compute each leg when it is needed. */
const MAX_TABULATED_PLACES = 1500

function planeLegs({ places, scale, rounding }: PlaneTravel): Legs {
  const points = Float64Array.from(places.flatMap(({ x, y }) => [x, y]))
  const half = rounding === 'down' ? 0 : 0.5
  const distance: Measure = (from, to) => {
    const x = points[2 * from]! - points[2 * to]!
    const y = points[2 * from + 1]! - points[2 * to + 1]!
    return Math.floor(Math.sqrt(x * x + y * y) * scale + half)
  }
  return { distance, time: distance, symmetric: true }
}

/** Returns the great-circle distance between two of the places, in metres. */
export function greatCircle(places: readonly Geocode[]): Measure {
  const points = new Float64Array(3 * places.length)
  places.forEach(({ latitude, longitude }, index) => {
    const radius = Math.cos(latitude * RADIANS)
    points[3 * index] = radius * Math.cos(longitude * RADIANS)
    points[3 * index + 1] = radius * Math.sin(longitude * RADIANS)
    points[3 * index + 2] = Math.sin(latitude * RADIANS)
  })
  return (from, to) => {
    const x = points[3 * from]! - points[3 * to]!
    const y = points[3 * from + 1]! - points[3 * to + 1]!
    const z = points[3 * from + 2]! - points[3 * to + 2]!
    const sine = Math.sqrt(x * x + y * y + z * z) / 2
    // Up to 250 km, two terms of the arcsine's series are exact to 3 mm, and much quicker.
    const angle = sine < 0.02 ? sine + (sine * sine * sine) / 6 : Math.asin(Math.min(1, sine))
    return 2 * angle * EARTH_RADIUS_METRES
  }
}

/** The index of a known leg, or -1. */
export function findRoad({ offsets, to: targets }: Roads, from: number, to: number): number {
  let [low, high] = [offsets[from]!, offsets[from + 1]! - 1]
  while (low <= high) {
    const middle = (low + high) >>> 1
    if (targets[middle] === to) return middle
    if (targets[middle]! < to) low = middle + 1
    else high = middle - 1
  }
  return -1
}

function withRoads(estimate: Measure, roads: Roads, known: Uint32Array): Measure {
  return (from, to) => {
    const index = findRoad(roads, from, to)
    return index < 0 ? estimate(from, to) : known[index]!
  }
}

function withWalks(drive: Measure, walks: Float64Array): Measure {
  return (from, to) => (from === to ? 0 : Math.min(NO_ROUTE, walks[from]! + drive(from, to) + walks[to]!))
}

function globeLegs({ places, speedKmh, detourFactor, roads }: GlobeTravel): Legs {
  const direct = greatCircle(places)
  const metres: Measure = (from, to) => Math.floor(direct(from, to) * detourFactor + 0.5)
  // Whole seconds, rounded up, never promise an arrival that cannot be kept.
  const ms: Measure = (from, to) => 1000 * Math.ceil((metres(from, to) * 3600) / (speedKmh * 1000))
  const legs = { distance: metres, time: ms, symmetric: !roads }
  const hasWalks = places.some(({ walk }) => walk)
  for (const measure of ['distance', 'time'] as const) {
    if (roads) legs[measure] = withRoads(legs[measure], roads, roads[measure])
    if (hasWalks)
      legs[measure] = withWalks(
        legs[measure],
        Float64Array.from(places, ({ walk }) => walk?.[measure] ?? 0),
      )
  }
  return legs
}

/** Computes each leg on request. */
export function computeLegs(travel: Travel): Legs {
  return travel.kind === 'plane' ? planeLegs(travel) : globeLegs(travel)
}

function tabulate(size: number, leg: Measure): Measure {
  const table = new Uint32Array(size * size)
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      const value = leg(from, to)
      if (value > 0xffff_ffff) return leg
      table[from * size + to] = value
    }
  }
  return (from, to) => table[from * size + to]!
}

/** The same legs, looked up in tables where those fit. */
export function tabulateLegs(travel: Travel): Legs {
  const legs = computeLegs(travel)
  const size = travel.places.length
  if (size > MAX_TABULATED_PLACES) return legs
  const distance = tabulate(size, legs.distance)
  return { ...legs, distance, time: legs.time === legs.distance ? distance : tabulate(size, legs.time) }
}
