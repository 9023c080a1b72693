import type { Geocode } from '@fieldgraph/solver'
import { LRUCache } from 'lru-cache'
import { DAY_MS } from '../calendars/wall-clock.ts'
import { pointKey } from './atlas.ts'

/** What a routing service has said of one point. */
export interface KnownPoint {
  id: number
  key: string
  geocode: Geocode
  isUnplaceable: boolean
  /** By the id of the destination: an index into `values`, which holds metres and milliseconds in turn. */
  legs: Map<number, number>
  values: number[]
}

/** About 50 bytes each. */
const MAX_LEGS = 3_000_000

const points = new LRUCache<string, KnownPoint>({
  maxSize: MAX_LEGS,
  sizeCalculation: ({ legs }) => 10 + legs.size,
  ttl: 7 * DAY_MS,
  noUpdateTTL: true,
})
let lastId = 0

export function knownPoint(service: string, geocode: Geocode): KnownPoint {
  const key = `${service} ${pointKey(geocode)}`
  let point = points.get(key)
  if (!point)
    points.set(key, (point = { id: ++lastId, key, geocode, isUnplaceable: false, legs: new Map(), values: [] }))
  return point
}

/** Call after adding legs. The cache measures an entry only when it is a new object. */
export function weighAgain(point: KnownPoint): void {
  points.set(point.key, { ...point })
}
