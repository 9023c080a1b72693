import { OutboundError, type GuardedFetch } from '@fieldgraph/platform'
import { NO_ROUTE, type Geocode } from '@fieldgraph/solver'
import { z } from 'zod'

/** OSRM's default limit on each side of a table. */
export const MAX_TABLE_SIDE = 100

export interface Osrm {
  fetch: GuardedFetch
  /** Up to the profile: `https://osrm.example.com/table/v1/driving`. */
  url: string
}

export type Table = (source: number, destination: number) => { metres: number; ms: number }

const matrix = z.array(z.array(z.number().nullable()))
const answerSchema = z.object({
  code: z.string(),
  message: z.string().optional(),
  durations: matrix.optional(),
  distances: matrix.optional(),
})

/** Undefined where OSRM cannot place one of the points, which fails the whole request. */
export async function requestTable(
  { fetch, url }: Osrm,
  sources: Geocode[],
  destinations: Geocode[],
): Promise<Table | undefined> {
  const points = [...sources, ...destinations].map(
    ({ latitude, longitude }) => `${longitude.toFixed(6)},${latitude.toFixed(6)}`,
  )
  const indexes = (list: Geocode[], first: number): string => list.map((_, index) => first + index).join(';')
  const query = `sources=${indexes(sources, 0)}&destinations=${indexes(destinations, sources.length)}&annotations=duration,distance`
  const response = await fetch(`${url}/${points.join(';')}?${query}`)
  const answer = answerSchema.safeParse(await response.json().catch(() => undefined)).data
  if (answer?.code === 'NoSegment') return undefined

  const { durations, distances } = answer ?? {}
  const isWhole = (rows?: unknown[][]): boolean =>
    rows?.length === sources.length && rows.every((row) => row.length === destinations.length)
  const noRoute = { metres: NO_ROUTE, ms: NO_ROUTE }
  if (answer?.code === 'NoTable') return () => noRoute
  if (answer?.code !== 'Ok' || !isWhole(durations) || !isWhole(distances)) {
    const what = answer && answer.code !== 'Ok' ? answer.code.slice(0, 40) : `status ${response.status} and no table`
    throw new OutboundError(`${new URL(url).host} answered with ${what}.`)
  }
  return (source, destination) => {
    const [seconds, metres] = [durations![source]![destination], distances![source]![destination]]
    if (seconds == null || metres == null) return noRoute
    return {
      metres: Math.min(NO_ROUTE, Math.max(0, Math.round(metres))),
      ms: Math.min(NO_ROUTE, Math.max(0, 1000 * Math.ceil(seconds))),
    }
  }
}

/** Halves a list that OSRM has refused, until the points at fault stand alone. */
export async function findUnplaceable(osrm: Osrm, points: Geocode[]): Promise<Geocode[]> {
  if (points.length <= MAX_TABLE_SIDE && (await requestTable(osrm, points.slice(0, 1), points))) return []
  if (points.length === 1) return points
  const half = Math.ceil(points.length / 2)
  return [...(await findUnplaceable(osrm, points.slice(0, half))), ...(await findUnplaceable(osrm, points.slice(half)))]
}
