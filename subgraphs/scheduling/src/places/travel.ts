import { computeLegs, type Geocode, type GlobeTravel } from '@fieldgraph/solver'
import type { Settings } from '../settings/settings.ts'

export interface Leg {
  metres: number
  ms: number
}

export function travelBetween(places: Geocode[], { speedKmh, detourFactor }: Settings): GlobeTravel {
  return { kind: 'globe', places, speedKmh, detourFactor }
}

/** The same leg that the optimiser would use. A place that is unknown takes no travel. */
export function measureLeg(from: Geocode | null, to: Geocode | null, settings: Settings): Leg {
  if (!from || !to) return { metres: 0, ms: 0 }
  const legs = computeLegs(travelBetween([from, to], settings))
  return { metres: legs.distance(0, 1), ms: legs.time(0, 1) }
}
