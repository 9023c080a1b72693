interface Point {
  latitude: number
  longitude: number
}

interface Stop {
  start: string
  travelMinutes: number
  task: { id: string; statusCategory: string; estimatedDuration: number; geocode: Point | null }
}

export interface Trip {
  start: string
  end: string
  resource: { id: string; start: Point | null }
  stops: Stop[]
}

export const TRIP_FIELDS = `start end resource { id start { latitude longitude } }
  stops { start travelMinutes task { id statusCategory estimatedDuration geocode { latitude longitude } } }`

export interface Moves {
  report?: { name: 'departForTask' | 'startTask' | 'finishTask'; input: object }
  position?: { resource: { id: string }; geocode: Point }
}

const MINUTE_MS = 60_000

/** From 0.7 to 1.3 times the estimate, and the same for a task whenever it is asked. */
const paceOf = (id: string): number => 0.7 + (0.6 * parseInt(id.slice(-2), 16)) / 255

function between(from: Point, to: Point, share: number): Point {
  const part = Math.max(0, Math.min(1, share))
  return {
    latitude: from.latitude + (to.latitude - from.latitude) * part,
    longitude: from.longitude + (to.longitude - from.longitude) * part,
  }
}

/** What a trip's technician reports now, and where they are. Work that was due while the server was off is reported with its time. */
export function nextMoves({ start: departure, end, resource, stops }: Trip, now: number): Moves {
  const index = stops.findIndex(({ task }) => ['OPEN', 'EN_ROUTE', 'STARTED'].includes(task.statusCategory))
  const origin = stops[(index < 0 ? stops.length : index) - 1]?.task.geocode ?? resource.start
  const at = (geocode: Point): Moves['position'] =>
    now > Date.parse(departure) && now < Date.parse(end) + MINUTE_MS
      ? { resource: { id: resource.id }, geocode }
      : undefined
  const stop = stops[index]
  if (!origin || !resource.start) return {}
  if (!stop) return { position: at(between(resource.start, origin, (Date.parse(end) - now) / (15 * MINUTE_MS))) }

  const { id, statusCategory, estimatedDuration, geocode } = stop.task
  const start = Date.parse(stop.start)
  const leaves = start - stop.travelMinutes * MINUTE_MS
  // A trip that has just been planned sets off at once, so that a newcomer need not wait for it.
  const setsOff = index === 0 && leaves - now < 2 * MINUTE_MS ? Math.min(now, leaves) : leaves
  const [name, due] =
    statusCategory === 'OPEN'
      ? (['departForTask', setsOff] as const)
      : statusCategory === 'EN_ROUTE'
        ? (['startTask', start] as const)
        : (['finishTask', start + estimatedDuration * paceOf(id) * MINUTE_MS] as const)
  return {
    report: due <= now ? { name, input: { task: { id }, at: new Date(due).toISOString() } } : undefined,
    position: at(between(origin, geocode ?? origin, now >= start ? 1 : (now - leaves) / Math.max(1, start - leaves))),
  }
}
