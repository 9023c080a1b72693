import { BEFORE_DEPARTURE, Clock, type Shift } from './clock.ts'
import type { Legs } from './legs.ts'
import { FLOATING } from './problem.ts'

export interface Span {
  from: number
  to: number
}

export interface RouteStop {
  place: number
  duration: number
  /** Where its start may lie, in order. */
  windows: readonly Span[]
  /** The start to keep, as far as the others allow. */
  wish?: number
}

export interface Timetable {
  departure: number
  return: number
  starts: number[]
  /** The rests between departure and return, by their index in the shift. */
  rests: { rest: number; start: number }[]
}

/** The earliest time at which a vehicle can leave a stop, and the windows that lead to it. */
interface Label {
  leaves: number
  windows: Span[]
}

/** Picks windows that hold if any do, the limit on the duration aside. It keeps one label per number of rests taken. */
function earliestWindows(legs: Legs, shift: Shift, stops: readonly RouteStop[]): Span[] | undefined {
  const { rests = [] } = shift
  let labels: (Label | undefined)[] = [{ leaves: shift.from, windows: [] }]
  let here = shift.startPlace
  for (const { place, duration, windows } of [...stops, { place: shift.endPlace, duration: 0, windows: [shift] }]) {
    const travel = place === FLOATING ? 0 : legs.time(here, place)
    if (place !== FLOATING) here = place
    const reached: (Label | undefined)[] = []
    labels.forEach((label, taken) => {
      for (let arrives = (label?.leaves ?? 0) + travel, notBefore = -Infinity; label; taken++) {
        const window = windows.find(({ to }) => to >= Math.max(arrives, notBefore))
        if (!window) return
        const leaves = Math.max(arrives, notBefore, window.from) + duration
        const rest = rests[taken]
        if (leaves <= (rest?.to ?? Infinity) && leaves < (reached[taken]?.leaves ?? Infinity)) {
          reached[taken] = { leaves, windows: [...label.windows, window] }
        }
        if (!rest) return
        arrives += rest.duration
        notBefore = rest.from + rest.duration
      }
    })
    labels = reached
  }
  return labels.find(Boolean)?.windows
}

function* windowChoices(legs: Legs, shift: Shift, stops: readonly RouteStop[]): Generator<Span[] | undefined> {
  const wished = stops.map((stop) => {
    const { windows, wish = NaN } = stop
    const window = windows.find(({ from, to }) => from <= wish && wish <= to)
    return window ? { ...stop, windows: [window] } : stop
  })
  yield earliestWindows(legs, shift, wished)
  yield earliestWindows(legs, shift, stops)
  // Leaving later can keep the route within its greatest duration.
  const openings = stops.flatMap(({ windows }) => windows.map(({ to }) => to + 1)).filter((time) => time < shift.to)
  if (shift.maxDuration === Infinity || stops.length === 0) return
  for (const time of new Set(openings.sort((a, b) => a - b))) {
    const later = stops.map((stop) => ({ ...stop, windows: stop.windows.filter(({ to }) => to >= time) }))
    yield earliestWindows(legs, shift, later)
  }
}

/** Moves a feasible timetable towards the wishes. Undefined where that would make it too long. */
function grantWishes(clock: Clock, shift: Shift, stops: readonly RouteStop[]): number[] | undefined {
  const { rests = [], maxDuration, underWay } = shift
  const { last, restAfter, service, legTime, closes } = clock
  const behind = (stop: number): typeof rests => rests.filter((_, index) => restAfter[index] === stop)
  /** The latest start of a stop, given that of the next. */
  const latestBefore = (stop: number, next: number): number => {
    const leaves = behind(stop).reduce((time, { duration }) => time - duration, next - legTime[stop]!)
    return Math.min(leaves, behind(stop)[0]?.to ?? Infinity) - service[stop]!
  }
  const deadlines = [Math.min(shift.to, behind(last)[0]?.to ?? Infinity)]
  for (let stop = last - 1; stop > 0; stop--)
    deadlines.unshift(Math.min(closes[stop]!, latestBefore(stop, deadlines[0]!)))

  const starts = [
    behind(BEFORE_DEPARTURE).reduce((time, rest) => Math.max(time, rest.from) + rest.duration, shift.from),
  ]
  deadlines.forEach((deadline, stop) => {
    starts.push(Math.max(clock.reaches(stop, starts[stop]!), Math.min(deadline, stops[stop]?.wish ?? -Infinity)))
  })
  // The stops before the first wish close up to it.
  for (let stop = stops.findIndex(({ wish }) => wish !== undefined); stop >= 0 && !underWay; stop--) {
    starts[stop] = Math.min(stop === 0 ? Infinity : closes[stop]!, latestBefore(stop, starts[stop + 1]!))
  }
  const rested = rests.reduce(
    (sum, { duration }, index) => sum + (restAfter[index]! >= 0 && restAfter[index]! < last ? duration : 0),
    0,
  )
  return starts[last]! - starts[0]! - rested <= maxDuration ? starts : undefined
}

function timeWithin(legs: Legs, shift: Shift, stops: readonly RouteStop[], windows: Span[]): Clock | undefined {
  const clock = new Clock(legs, stops.length)
  clock.begin(shift)
  stops.forEach(({ place, duration }, index) => clock.add(place, windows[index]!.from, windows[index]!.to, duration))
  clock.end()
  return clock.shortest(true) < Infinity ? clock : undefined
}

function toTimetable({ restAfter, service, legTime, last }: Clock, { rests = [] }: Shift, starts: number[]): Timetable {
  let free = -Infinity
  const taken = rests.flatMap(({ from, to, duration }, rest) => {
    const stop = restAfter[rest]!
    if (stop === BEFORE_DEPARTURE || stop === last) return []
    const leaves = Math.max(free, starts[stop]! + service[stop]!)
    // On leaving where that is possible, otherwise on arriving, and failing that on the way.
    const start =
      leaves >= from ? leaves : Math.max(from, Math.min(to, leaves + legTime[stop]!, starts[stop + 1]! - duration))
    free = start + duration
    return { rest, start }
  })
  return { departure: starts[0]!, return: starts.at(-1)!, starts: starts.slice(1, -1), rests: taken }
}

/**
 * Times stops in a given order: near their wishes, and without any the shortest way. Undefined where no timetable
 * holds.
 */
export function timeRoute(legs: Legs, shift: Shift, stops: readonly RouteStop[]): Timetable | undefined {
  const keeping = (keeps: (wish: number, index: number) => Span | undefined): RouteStop[] =>
    stops.map((stop, index) => {
      const { wish, windows } = stop
      const kept =
        wish !== undefined && windows.some(({ from, to }) => from <= wish && wish <= to) && keeps(wish, index)
      if (!kept) return stop
      const within = windows.map(({ from, to }) => ({ from: Math.max(from, kept.from), to: Math.min(to, kept.to) }))
      return { ...stop, windows: within.filter(({ from, to }) => from <= to) }
    })
  const hasWishes = stops.some(({ wish }) => wish !== undefined)
  // Stops keep their times if they can, and otherwise rather move later than earlier.
  const attempts = hasWishes
    ? [keeping((wish) => ({ from: wish, to: wish })), keeping((from) => ({ from, to: Infinity })), stops]
    : [stops]
  for (const attempt of attempts) {
    for (const windows of windowChoices(legs, shift, attempt)) {
      const clock = windows && timeWithin(legs, shift, attempt, windows)
      if (clock)
        return toTimetable(clock, shift, (hasWishes ? grantWishes(clock, shift, attempt) : undefined) ?? clock.starts())
    }
  }
  return undefined
}
