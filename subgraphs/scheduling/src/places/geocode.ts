import type { Geocode } from '@fieldgraph/solver'
import type { Resource, Task } from '../database.ts'

export function toGeocode(latitude: number | null, longitude: number | null): Geocode | null {
  return latitude === null || longitude === null ? null : { latitude, longitude }
}

export function geocodeOf({ latitude, longitude }: Task): Geocode | null {
  return toGeocode(latitude, longitude)
}

export function parkingOf({ parkingLatitude, parkingLongitude }: Task): Geocode | null {
  return toGeocode(parkingLatitude, parkingLongitude)
}

export function startPointOf({ startLatitude, startLongitude }: Resource): Geocode | null {
  return toGeocode(startLatitude, startLongitude)
}

export function endPointOf(resource: Resource): Geocode | null {
  return toGeocode(resource.endLatitude, resource.endLongitude) ?? startPointOf(resource)
}
