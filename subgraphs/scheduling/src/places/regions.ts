import { greatCircle, type Geocode } from '@fieldgraph/solver'
import type { Need } from './fetch-roads.ts'
import { MAX_TABLE_SIDE } from './osrm.ts'

/** Up to this many legs, a plan run asks for all of them. */
const MAX_LEGS = 2_250_000

/** Halves the places along their longer side until each part fits a request. */
function cut(places: Geocode[], members: number[]): number[][] {
  if (members.length <= MAX_TABLE_SIDE) return [members]
  const spread = (axis: keyof Geocode): number => {
    const values = members.map((place) => places[place]![axis]).sort((a, b) => a - b)
    return values.at(-1)! - values[0]!
  }
  const squeeze = Math.cos((places[members[0]!]!.latitude * Math.PI) / 180)
  const axis = spread('latitude') > spread('longitude') * squeeze ? 'latitude' : 'longitude'
  const sorted = members.toSorted((a, b) => places[a]![axis] - places[b]![axis])
  const half = Math.ceil(members.length / MAX_TABLE_SIDE / 2) * MAX_TABLE_SIDE
  return [...cut(places, sorted.slice(0, half)), ...cut(places, sorted.slice(half))]
}

/** The legs that a search among all places is likely to use: every one, or those between neighbouring regions. */
export function likelyLegs(places: Geocode[]): Need[] {
  const all = [...places.keys()]
  if (all.length ** 2 <= MAX_LEGS) return [{ from: all, to: all }]
  const regions = cut(places, all)
  const mean = (region: number[], axis: keyof Geocode): number =>
    region.reduce((sum, place) => sum + places[place]![axis], 0) / region.length
  const apart = greatCircle(
    regions.map((region) => ({ latitude: mean(region, 'latitude'), longitude: mean(region, 'longitude') })),
  )
  const reach = Math.max(3, Math.floor(MAX_LEGS / all.length / MAX_TABLE_SIDE))
  return regions.map((from, index) => {
    const nearest = [...regions.keys()].sort((a, b) => apart(index, a) - apart(index, b)).slice(0, reach)
    return { from, to: nearest.flatMap((other) => regions[other]!) }
  })
}
