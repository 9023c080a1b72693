import type { Geocode, GlobeTravel, PlaneTravel, Travel } from './problem.ts'

/** Travel between two places, by their indexes. */
export interface Legs {
  distance: (from: number, to: number) => number
  time: (from: number, to: number) => number
}

const EARTH_RADIUS_METRES = 6_371_000
const RADIANS = Math.PI / 180
/** Two tables of this side take 50 MB. Larger problems compute each leg when it is needed. */
const MAX_TABULATED_PLACES = 2500

function planeLegs({ places, scale, rounding }: PlaneTravel): Legs {
  const round = rounding === 'down' ? Math.floor : Math.round
  const distance = (from: number, to: number): number => {
    const a = places[from]!
    const b = places[to]!
    return round(Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2) * scale)
  }
  return { distance, time: distance }
}

function unitVector({ latitude, longitude }: Geocode): number[] {
  const radius = Math.cos(latitude * RADIANS)
  return [radius * Math.cos(longitude * RADIANS), radius * Math.sin(longitude * RADIANS), Math.sin(latitude * RADIANS)]
}

function globeLegs({ places, speedKmh, detourFactor }: GlobeTravel): Legs {
  const points = Float64Array.from(places.flatMap(unitVector))
  const distance = (from: number, to: number): number => {
    const x = points[3 * from]! - points[3 * to]!
    const y = points[3 * from + 1]! - points[3 * to + 1]!
    const z = points[3 * from + 2]! - points[3 * to + 2]!
    const halfChord = Math.min(1, Math.sqrt(x * x + y * y + z * z) / 2)
    return Math.round(2 * Math.asin(halfChord) * EARTH_RADIUS_METRES * detourFactor)
  }
  // Whole seconds, rounded up, never promise an arrival that cannot be kept.
  return { distance, time: (from, to) => 1000 * Math.ceil((distance(from, to) * 3600) / (speedKmh * 1000)) }
}

/** Computes each leg on request. */
export function computeLegs(travel: Travel): Legs {
  return travel.kind === 'plane' ? planeLegs(travel) : globeLegs(travel)
}

function tabulate(size: number, leg: Legs['distance']): Legs['distance'] {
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
  return { distance, time: legs.time === legs.distance ? distance : tabulate(size, legs.time) }
}
