import { groupBy, type Services } from '@fieldgraph/platform'
import { FLOATING } from '@fieldgraph/solver'
import type { Resource, Task } from '../database.ts'
import { basesOf, placeOf } from '../places/atlas.ts'
import { fetchRoads, type Need } from '../places/fetch-roads.ts'
import { likelyLegs } from '../places/regions.ts'
import { roadList, type RoadList } from '../places/road-list.ts'
import { isStop } from '../tasks/times.ts'
import type { World } from './world.ts'

/** Which legs an operation may use. Those within each trip are implied. */
export interface Measuring {
  /** Tasks that may go into any trip. Their crews come along. */
  placing?: Task[]
  /** Tasks that may each go into a trip of one resource on one day, or the day before. */
  assigning?: { task: Task; resourceId: string; date: string }[]
  edits?: Task[]
  /** Any task may go anywhere. */
  everything?: boolean
  /** Does not keep the legs that the trips were planned with. */
  afresh?: boolean
  /** No stop leaves its trip or its order, so the planned legs are enough. */
  addsOnly?: boolean
}

/** A trip's legs hold until it is planned anew, also when the speed changes or the routing service is down. */
function addPlannedLegs({ atlas, trips, tasks, resources, now }: World, roads: RoadList): void {
  const stopsOf = groupBy(tasks.filter(isStop), ({ tripId }) => tripId)
  const bases = new Map(resources.map((resource) => [resource.id, basesOf(atlas, resource)]))
  const { places } = atlas.travel
  const add = (from: number, to: number, metres: number, seconds: number): void => {
    const walked = (measure: 'distance' | 'time'): number =>
      (places[from]!.walk?.[measure] ?? 0) + (places[to]!.walk?.[measure] ?? 0)
    roads.add(from, to, Math.max(0, metres - walked('distance')), Math.max(0, seconds * 1000 - walked('time')))
  }
  for (const trip of trips) {
    const base = bases.get(trip.resourceId)
    // A trip that is over may have had another start.
    if (!base || +trip.returnsAt < now) continue
    let [here, metres, seconds] = [base.start, trip.distanceMetres, trip.travelSeconds]
    const stops = (stopsOf.get(trip.id) ?? []).sort((a, b) => a.positionInTrip - b.positionInTrip)
    for (const stop of stops) {
      const place = placeOf(atlas, stop)
      metres -= stop.travelMetres
      seconds -= stop.travelSeconds
      if (place === FLOATING) continue
      add(here, place, stop.travelMetres, stop.travelSeconds)
      here = place
    }
    add(here, base.end, metres, seconds)
  }
}

function needsOf(world: World, { placing = [], assigning = [], edits = [], everything, addsOnly }: Measuring): Need[] {
  const { atlas, trips, resources } = world
  const placesOf = (tasks: Task[]): number[] =>
    tasks.map((task) => placeOf(atlas, task)).filter((place) => place !== FLOATING)
  const square = (places: number[]): Need => ({ from: [...new Set(places)], to: [...new Set(places)] })
  const basePlaces = (resource: Resource): number[] => Object.values(basesOf(atlas, resource) ?? {})
  const bases = new Map(resources.map((resource) => [resource.id, basePlaces(resource)]))
  const stopsOf = groupBy([...world.tasks, ...edits].filter(isStop), ({ tripId }) => tripId)
  const onTrip = (id: string): number[] => placesOf(stopsOf.get(id) ?? [])
  const needs = addsOnly ? [] : trips.map(({ id, resourceId }) => square([...bases.get(resourceId)!, ...onTrip(id)]))

  const tripsOf = groupBy(trips, ({ resourceId }) => resourceId)
  for (const batch of groupBy(assigning, ({ resourceId, date }) => resourceId + date).values()) {
    const { resourceId, date } = batch[0]!
    const near = tripsOf.get(resourceId)?.filter((trip) => Math.abs(+trip.date - Date.parse(date)) <= 86_400_000) ?? []
    needs.push(
      square([
        ...bases.get(resourceId)!,
        ...near.flatMap(({ id }) => onTrip(id)),
        ...placesOf(batch.map(({ task }) => task)),
      ]),
    )
  }

  const groups = new Set(placing.flatMap(({ taskGroupId, subGroup }) => (subGroup === null ? [] : taskGroupId)))
  const roaming = placesOf([...placing, ...world.tasks.filter(({ taskGroupId }) => groups.has(taskGroupId))])
  const all = [...atlas.travel.places.keys()]
  if (roaming.length > 0) needs.push({ from: roaming, to: all }, { from: all, to: roaming })
  return everything ? [...likelyLegs(atlas.travel.places), ...needs] : needs
}

/** Gives the world's atlas the legs that are known, from its trips and from the company's routing service. */
export async function measureWorld({ fetch }: Services, world: World, measuring: Measuring): Promise<void> {
  const { atlas, settings, resources } = world
  const roads = roadList(atlas.travel.places.length)
  if (!measuring.afresh) addPlannedLegs(world, roads)
  if (settings.routingUrl && resources[0]) {
    atlas.shortcoming = await fetchRoads(
      { fetch, settings, companyId: resources[0].companyId },
      atlas,
      needsOf(world, measuring),
      roads,
    )
  }
  atlas.travel.roads = roads.pack()
}
