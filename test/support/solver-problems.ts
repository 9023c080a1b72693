// Small random problems, and a judge of their plans that tries every time and shares no arithmetic with the solver.
import fc from 'fast-check'
import { computeLegs, FLOATING } from '@fieldgraph/solver'

const int = (min, max) => fc.integer({ min, max })
const sometimes = (value, freq = 4) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: freq }, { arbitrary: value, weight: 1 })

/** Spans in order, each after a gap. */
const spans = (maxLength, gap, length, more) =>
  fc.array(fc.tuple(gap, length, more), { minLength: 1, maxLength }).map((list) => {
    let end = 0
    return list.map(([before, size, fields]) => {
      const from = end + before
      end = from + size + (fields.duration ?? 1)
      return { from, to: from + size, ...fields }
    })
  })

const job = fc.record({
  place: fc.oneof({ arbitrary: int(0, 7), weight: 9 }, { arbitrary: fc.constant(FLOATING), weight: 1 }),
  duration: int(0, 15),
  weight: int(0, 5),
  volume: int(0, 3),
  windows: spans(2, int(0, 70), int(0, 50), fc.record({ cost: int(0, 20) })),
  fleet: int(0, 1),
  prize: sometimes(int(0, 150)),
  rank: int(0, 1),
  block: sometimes(int(0, 1)),
  preference: sometimes(fc.record({ owners: fc.constant([0]), costs: fc.tuple(int(0, 5)), otherwise: int(0, 30) })),
  home: sometimes(fc.record({ vehicle: int(0, 2), cost: int(0, 20) })),
})

const vehicle = fc.record({
  startPlace: int(0, 7),
  endPlace: int(0, 7),
  from: int(0, 20),
  to: int(100, 200),
  maxWeight: int(5, 25),
  maxVolume: int(3, 20),
  maxDuration: int(50, 200),
  fixedCost: int(0, 40),
  costPerDistance: int(0, 3),
  costPerTime: int(0, 3),
  owner: int(0, 1),
  day: int(0, 2),
  rests: sometimes(spans(2, int(20, 40), int(0, 20), fc.record({ duration: int(1, 15) })), 1),
  underWay: sometimes(fc.constant(true)),
})

const rule = fc.oneof(
  fc.constant({ kind: 'after' }),
  fc.constant({ kind: 'apart' }),
  fc.tuple(int(0, 1), int(0, 1)).map(([least, more]) => ({ kind: 'days', least, most: least + more })),
)

/** Every fourth has nothing but windows, weights and distance, which the solver treats apart. */
function simplify(problem) {
  const jobs = problem.jobs.map(({ place, duration, weight, volume, windows, fleet, prize }) => ({
    place: Math.max(0, place),
    duration,
    weight,
    volume,
    fleet,
    prize,
    windows: windows.map((window) => ({ ...window, cost: 0 })),
  }))
  return {
    ...problem,
    jobs,
    vehicles: problem.vehicles.map((each) => ({ ...each, costPerTime: 0, maxDuration: Infinity, rests: undefined })),
  }
}

export const problems = fc
  .record({
    travel: fc.record({
      kind: fc.constant('plane'),
      places: fc.array(fc.record({ x: int(0, 20), y: int(0, 20) }), { minLength: 8, maxLength: 8 }),
      scale: fc.constant(1),
      rounding: fc.constantFrom('down', 'nearest'),
    }),
    jobs: fc.array(job, { maxLength: 20, size: 'max' }),
    vehicles: fc.array(vehicle, { minLength: 3, maxLength: 3 }),
    fleets: fc.tuple(fc.constant([0, 1, 2]), fc.subarray([0, 1, 2])),
    ties: fc.array(fc.tuple(int(0, 12), int(1, 5), rule), { maxLength: 4 }),
    crews: fc.subarray([
      [1, 2],
      [7, 8, 9],
    ]),
    costPerSplit: int(0, 50),
    isPlain: int(0, 3),
  })
  .map(({ isPlain, ...problem }) => {
    const exists = (index) => index < problem.jobs.length
    const ties = problem.ties
      .map(([first, ahead, each]) => ({ first, second: first + ahead, ...each }))
      .filter(({ second }) => exists(second))
    const whole = { ...problem, ties, crews: problem.crews.filter((crew) => crew.every(exists)) }
    return isPlain === 0 ? simplify(whole) : whole
  })

/** Every way to start each rest, as lists of spans. */
const restTimes = ([rest, ...later] = []) =>
  !rest
    ? [[]]
    : restTimes(later).flatMap((others) =>
        Array.from({ length: rest.to - rest.from + 1 }, (_, step) => [
          [rest.from + step, rest.from + step + rest.duration],
          ...others,
        ]),
      )

/** The cost of a route at exactly these starts, with the best departure and rests. Infinite where none holds. */
export function routeCost(problem, index, route) {
  if (route.length === 0) return 0
  const { distance } = computeLegs(problem.travel)
  const vehicle = problem.vehicles[index]
  const stops = route.map(({ job, start }) => ({ ...problem.jobs[job], start }))
  const sum = (name) => stops.reduce((total, stop) => total + stop[name], 0)
  if (stops.some(({ fleet }) => !problem.fleets[fleet].includes(index))) return Infinity
  if (sum('weight') > vehicle.maxWeight || sum('volume') > vehicle.maxVolume) return Infinity

  let [here, cost] = [vehicle.startPlace, vehicle.fixedCost]
  const legs = [...stops, { place: vehicle.endPlace }].map(({ place }) =>
    place === FLOATING ? 0 : distance(here, (here = place)),
  )
  for (const { windows, start, preference, home } of stops) {
    cost += windows.find(({ from, to }) => from <= start && start <= to)?.cost ?? Infinity
    if (preference) cost += preference.costs[preference.owners.indexOf(vehicle.owner)] ?? preference.otherwise
    if (home && home.vehicle !== index) cost += home.cost
  }
  cost += legs.reduce((total, leg) => total + leg) * vehicle.costPerDistance
  const ends = stops.map(({ start, duration }) => start + duration)
  if (cost === Infinity || stops.some(({ start }, at) => start < (ends[at - 1] ?? vehicle.from) + legs[at]))
    return Infinity

  let shortest = Infinity
  for (const rests of restTimes(vehicle.rests)) {
    const rested = (from, to) =>
      rests.reduce((total, [begin, end]) => total + Math.max(0, Math.min(to, end) - Math.max(from, begin)), 0)
    const cuts = (from, to) => rests.some(([begin, end]) => begin < to && from < end)
    if (stops.some(({ start }, at) => cuts(start, ends[at]))) continue
    if (stops.some(({ start }, at) => at > 0 && start - ends[at - 1] - rested(ends[at - 1], start) < legs[at])) continue
    let [departs, returns] = [stops[0].start, ends.at(-1)]
    while (stops[0].start - departs - rested(departs, stops[0].start) < legs[0]) departs--
    while (returns - ends.at(-1) - rested(ends.at(-1), returns) < legs.at(-1)) returns++
    if (departs < vehicle.from || returns > vehicle.to) continue
    if (vehicle.underWay) departs = vehicle.from
    if (returns - departs - rested(departs, returns) <= vehicle.maxDuration)
      shortest = Math.min(shortest, returns - departs)
  }
  return shortest === Infinity ? Infinity : cost + shortest * vehicle.costPerTime
}

/** A finite cost if any starts let a vehicle serve these jobs in this order. */
export function leastCost(problem, index, jobs, route = []) {
  if (route.length === jobs.length) return routeCost(problem, index, route)
  const job = jobs[route.length]
  for (const { from, to } of problem.jobs[job].windows) {
    for (let start = from; start <= to; start++) {
      const cost = leastCost(problem, index, jobs, [...route, { job, start }])
      if (cost < Infinity) return cost
    }
  }
  return Infinity
}

export function planCost(problem, routes) {
  const served = new Set(routes.flat().map(({ job }) => job))
  const prizes = problem.jobs.reduce((sum, { prize = 0 }, job) => sum + (served.has(job) ? 0 : prize), 0)
  const blocks = routes.map((route) => route.map(({ job }) => problem.jobs[job].block))
  const runs = blocks.flatMap((list) => list.filter((block, at) => block !== undefined && block !== list[at - 1]))
  const splits = runs.length - new Set(runs).size
  return routes.reduce(
    (sum, route, index) => sum + routeCost(problem, index, route),
    prizes + splits * problem.costPerSplit,
  )
}

export function brokenTies({ ties, crews, jobs, vehicles }, routes) {
  const at = new Map(
    routes.flatMap((route, index) => route.map(({ job, start }) => [job, { start, index, ...vehicles[index] }])),
  )
  const holds = ({ first, second, kind, least, most }) => {
    const [a, b] = [at.get(first), at.get(second)]
    if (!b || !a) return !b || kind === 'apart'
    if (kind === 'apart') return a.owner !== b.owner
    return kind === 'after'
      ? a.start + jobs[first].duration <= b.start
      : least <= b.day - a.day && b.day - a.day <= most
  }
  const isWhole = (crew) => {
    const present = crew.flatMap((job) => at.get(job) ?? [])
    const distinct = (name) => new Set(present.map((member) => member[name])).size
    return present.length === 0 || (distinct('index') === crew.length && distinct('start') === 1)
  }
  return [...ties.filter((tie) => !holds(tie)), ...crews.filter((crew) => !isWhole(crew))]
}
