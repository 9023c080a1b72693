import { FLOATING, greatCircle, type Geocode, type GlobeTravel, type Place } from '@fieldgraph/solver'
import type { Resource, Task } from '../database.ts'
import type { Settings } from '../settings/settings.ts'
import { endPointOf, geocodeOf, parkingOf, startPointOf } from './geocode.ts'

/** Numbers the places of some tasks and resources, and knows the travel between them. */
export interface Atlas {
  travel: GlobeTravel
  indexes: Map<string, number>
  /** Why legs are estimated although the company has a routing service. */
  shortcoming?: string
}

export const pointKey = ({ latitude, longitude }: Geocode): string => `${latitude} ${longitude}`

/** Printing numbers is slow, and rows never change. */
const keys = new WeakMap<Task, string>()

/** Empty for a task that is done wherever the resource is, or that has no place. */
function keyOf(task: Task): string {
  let key = keys.get(task)
  if (key === undefined) {
    const [door, parking] = [geocodeOf(task), parkingOf(task)]
    keys.set(task, (key = task.floating || !door ? '' : pointKey(door) + (parking ? ` ${pointKey(parking)}` : '')))
  }
  return key
}

export function placeOf({ indexes }: Atlas, task: Task): number {
  return indexes.get(keyOf(task)) ?? FLOATING
}

/** Undefined for a resource that has no start. */
export function basesOf({ indexes }: Atlas, resource: Resource): { start: number; end: number } | undefined {
  const [start, end] = [startPointOf(resource), endPointOf(resource)]
  return start && end ? { start: indexes.get(pointKey(start))!, end: indexes.get(pointKey(end))! } : undefined
}

function toPlace(task: Task, { walkKmh }: Settings): Place {
  const [door, parking] = [geocodeOf(task)!, parkingOf(task)]
  if (!parking) return door
  const distance = Math.round(greatCircle([door, parking])(0, 1))
  return { ...parking, walk: { distance, time: 1000 * Math.ceil((distance * 3.6) / walkKmh) } }
}

/** With estimated legs. */
export function drawAtlas(resources: Resource[], tasks: Task[], settings: Settings): Atlas {
  const places: Place[] = []
  const indexes = new Map<string, number>()
  for (const point of resources.flatMap((resource) => [startPointOf(resource), endPointOf(resource)])) {
    if (point && !indexes.has(pointKey(point))) indexes.set(pointKey(point), places.push(point) - 1)
  }
  for (const task of tasks) {
    const key = keyOf(task)
    if (key && !indexes.has(key)) indexes.set(key, places.push(toPlace(task, settings)) - 1)
  }
  const { speedKmh, detourFactor } = settings
  return { travel: { kind: 'globe', places, speedKmh, detourFactor }, indexes }
}
