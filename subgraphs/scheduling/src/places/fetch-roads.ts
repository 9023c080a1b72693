import { OutboundError, type GuardedFetch } from '@fieldgraph/platform'
import { LRUCache } from 'lru-cache'
import type { Settings } from '../settings/settings.ts'
import type { Atlas } from './atlas.ts'
import { findUnplaceable, MAX_TABLE_SIDE, requestTable, type Osrm } from './osrm.ts'
import { knownPoint, weighAgain, type KnownPoint } from './road-cache.ts'
import type { RoadList } from './road-list.ts'

/** The legs from each of some places of an atlas to each of some others. */
export interface Need {
  from: number[]
  to: number[]
}

interface Block {
  from: KnownPoint[]
  to: KnownPoint[]
}

/** A service that has failed is left alone for a while, so that not every request waits for its timeout. */
const failures = new LRUCache<string, string>({ max: 1000, ttl: 10_000 })

function slices<Entry>(list: Entry[]): Entry[][] {
  return Array.from({ length: Math.ceil(list.length / MAX_TABLE_SIDE) }, (_, index) =>
    list.slice(index * MAX_TABLE_SIDE, (index + 1) * MAX_TABLE_SIDE),
  )
}

/** The smallest block that holds all legs that are not known yet. */
function unknownOf(block: Block): Block {
  const [from, to] = [new Set<KnownPoint>(), new Set<KnownPoint>()]
  for (const source of block.from) {
    for (const destination of block.to) {
      if (
        source.id === destination.id ||
        source.isUnplaceable ||
        destination.isUnplaceable ||
        source.legs.has(destination.id)
      )
        continue
      from.add(source)
      to.add(destination)
    }
  }
  return { from: [...from], to: [...to] }
}

async function fetchBlock(osrm: Osrm, block: Block, mayRetry = true): Promise<void> {
  const { from, to } = unknownOf(block)
  if (from.length === 0) return
  const geocodes = (points: KnownPoint[]): KnownPoint['geocode'][] => points.map(({ geocode }) => geocode)
  const table = await requestTable(osrm, geocodes(from), geocodes(to))
  if (!table) {
    if (!mayRetry) throw new OutboundError(`${new URL(osrm.url).host} answered with NoSegment.`)
    const points = [...new Set([...from, ...to])]
    const unplaceable = await findUnplaceable(osrm, geocodes(points))
    for (const point of points.filter(({ geocode }) => unplaceable.includes(geocode))) {
      point.isUnplaceable = true
      weighAgain(point)
    }
    return fetchBlock(osrm, block, false)
  }
  from.forEach((source, row) => {
    to.forEach(({ id }, column) => {
      const { metres, ms } = table(row, column)
      if (!source.legs.has(id)) source.legs.set(id, source.values.push(metres, ms) - 2)
    })
    weighAgain(source)
  })
}

/** Cuts large blocks to the size of a request, and joins small ones. */
function toRequests(blocks: Block[]): Block[] {
  const requests: Block[] = []
  for (const block of blocks.map(unknownOf)) {
    for (const from of slices(block.from)) {
      for (const to of slices(block.to)) {
        const last = requests.at(-1)
        if (last && last.from.length + from.length <= MAX_TABLE_SIDE && last.to.length + to.length <= MAX_TABLE_SIDE) {
          requests[requests.length - 1] = { from: [...last.from, ...from], to: [...last.to, ...to] }
        } else requests.push({ from, to })
      }
    }
  }
  return requests
}

/** Adds the legs that are needed to the list, from the cache or the service. Returns why any are missing. */
export async function fetchRoads(
  { fetch, companyId, settings }: { fetch: GuardedFetch; companyId: string; settings: Settings },
  { travel: { places } }: Atlas,
  needs: Need[],
  roads: RoadList,
): Promise<string | undefined> {
  const osrm = { fetch, url: `${settings.routingUrl!.replace(/\/+$/, '')}/table/v1/${settings.routingProfile}` }
  const service = `${companyId} ${osrm.url}`
  const points = new Map<number, KnownPoint>()
  const shared = new Map<number, KnownPoint>()
  for (const place of new Set(needs.flatMap(({ from, to }) => [...from, ...to]))) {
    const { latitude, longitude } = places[place]!
    const point = knownPoint(service, { latitude, longitude })
    points.set(place, shared.get(point.id) ?? shared.set(point.id, point).get(point.id)!)
  }
  const known = (list: number[]): KnownPoint[] => list.map((place) => points.get(place)!)

  let failure: string | undefined
  for (const request of toRequests(needs.map(({ from, to }) => ({ from: known(from), to: known(to) })))) {
    if ((failure = failures.get(service))) break
    try {
      await fetchBlock(osrm, request)
    } catch (error) {
      if (!(error instanceof OutboundError)) throw error
      failures.set(service, (failure = `The routing service failed, so travel is estimated. ${error.message}`))
      break
    }
  }

  for (const { from, to } of needs) {
    const ids = known(to).map(({ id }) => id)
    for (const source of from) {
      const { legs, values } = points.get(source)!
      ids.forEach((id, column) => {
        const at = legs.get(id)
        if (at !== undefined) roads.add(source, to[column]!, values[at]!, values[at + 1]!)
      })
    }
  }
  const lost = [...shared.values()].filter(({ isUnplaceable }) => isUnplaceable).length
  return (
    failure ??
    (lost > 0
      ? `The routing service finds no road near ${lost} of the places, so their legs are estimated.`
      : undefined)
  )
}
