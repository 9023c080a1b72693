import type { Geocode } from '@fieldgraph/solver'
import type { Resource, Task } from '../database.ts'

export function toGeocode(latitude: number | null, longitude: number | null): Geocode | null {
  return latitude === null || longitude === null ? null : { latitude, longitude }
}

export function placeOf({ latitude, longitude }: Task): Geocode | null {
  return toGeocode(latitude, longitude)
}

export function startOf({ startLatitude, startLongitude }: Resource): Geocode | null {
  return toGeocode(startLatitude, startLongitude)
}

export function endOf(resource: Resource): Geocode | null {
  return toGeocode(resource.endLatitude, resource.endLongitude) ?? startOf(resource)
}
