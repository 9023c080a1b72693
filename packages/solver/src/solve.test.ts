import fc from 'fast-check'
import { expect, test } from 'vitest'
import { computeLegs, iterationBudget, solve, timeBudget, timeRoute } from './index.ts'

const int = (min, max) => fc.integer({ min, max })
const span = fc.tuple(int(0, 300), int(0, 200)).map(([from, length]) => ({ from, to: from + length }))
const problems = fc.record({
  travel: fc.record({
    kind: fc.constant('plane'),
    places: fc.array(fc.record({ x: int(0, 50), y: int(0, 50) }), { minLength: 8, maxLength: 8 }),
    scale: fc.constant(1),
    rounding: fc.constantFrom('down', 'nearest'),
  }),
  jobs: fc.array(
    fc.record({
      place: int(0, 7),
      duration: int(0, 30),
      weight: int(0, 5),
      windows: fc.array(
        fc.tuple(span, int(0, 20)).map(([bounds, cost]) => ({ ...bounds, cost })),
        { minLength: 1, maxLength: 2 },
      ),
      fleet: int(0, 1),
      prize: fc.option(int(0, 150), { nil: undefined, freq: 2 }),
    }),
    { maxLength: 25, size: 'max' },
  ),
  vehicles: fc.array(
    fc.record({
      startPlace: int(0, 7),
      endPlace: int(0, 7),
      from: int(0, 100),
      to: int(200, 500),
      capacity: int(5, 25),
      maxDuration: int(100, 500),
      fixedCost: int(0, 40),
    }),
    { minLength: 3, maxLength: 3 },
  ),
  fleets: fc.tuple(fc.constant([0, 1, 2]), fc.subarray([0, 1, 2])),
  costPerDistance: int(0, 3),
  costPerTime: int(0, 3),
})

/** Tries every departure time, and shares no arithmetic with the solver. Infinite where the route is not feasible. */
function naiveCost(problem, index, route) {
  if (route.length === 0) return 0
  const { distance } = computeLegs(problem.travel)
  const vehicle = problem.vehicles[index]
  const jobs = route.map(({ job, window }) => ({ ...problem.jobs[job], ...problem.jobs[job].windows[window] }))
  if (jobs.some(({ fleet }) => !problem.fleets[fleet].includes(index))) return Infinity
  if (jobs.reduce((sum, { weight }) => sum + weight, 0) > vehicle.capacity) return Infinity
  let least = Infinity
  for (let departure = vehicle.from; departure <= vehicle.to; departure++) {
    let [time, here, cost] = [departure, vehicle.startPlace, vehicle.fixedCost]
    for (const stop of [...jobs, { place: vehicle.endPlace, from: 0, to: vehicle.to, duration: 0, cost: 0 }]) {
      time = Math.max(time + distance(here, stop.place), stop.from)
      cost += time > stop.to ? Infinity : stop.cost + distance(here, stop.place) * problem.costPerDistance
      ;[time, here] = [time + stop.duration, stop.place]
    }
    if (time - departure <= vehicle.maxDuration)
      least = Math.min(least, cost + (time - departure) * problem.costPerTime)
  }
  return least
}

const run = (problem, iterations = 200) => solve(problem, { seed: 1, budget: iterationBudget(iterations) })
const holds = (check) => fc.assert(fc.property(problems, check), { seed: 2027, numRuns: 150 })

test('every job is served once or listed as unserved, at the cost that a naive validator finds', () => {
  holds((problem) => {
    const { routes, unserved, cost } = run(problem)
    const accounted = [...routes.flat().map(({ job }) => job), ...unserved].sort((a, b) => a - b)
    expect(accounted).toEqual([...problem.jobs.keys()])
    const prizes = unserved.reduce((sum, job) => sum + (problem.jobs[job].prize ?? 0), 0)
    expect(cost).toBeLessThan(Infinity)
    expect(cost).toBe(routes.reduce((sum, route, index) => sum + naiveCost(problem, index, route), prizes))
  })
})

test('a required job that fits an idle vehicle is served', () => {
  holds((problem) => {
    const { routes, unserved } = run(problem)
    const idle = [...routes.keys()].filter((index) => routes[index].length === 0)
    const fitting = unserved.filter((job) => {
      const { prize, windows } = problem.jobs[job]
      const fits = (index) => windows.some((_, window) => naiveCost(problem, index, [{ job, window }]) < Infinity)
      return prize === undefined && idle.some(fits)
    })
    expect(fitting).toEqual([])
  })
})

test('the timetable of a solved route is feasible and as short as the solver assumed', () => {
  holds((problem) => {
    run(problem).routes.forEach((route, index) => {
      if (route.length === 0) return
      const stops = route.map(({ job, window }) => ({ ...problem.jobs[job], ...problem.jobs[job].windows[window] }))
      const vehicle = problem.vehicles[index]
      const timetable = timeRoute(computeLegs(problem.travel), vehicle, stops)
      const cost =
        stops.reduce((sum, stop) => sum + stop.cost, vehicle.fixedCost) +
        timetable.distance * problem.costPerDistance +
        (timetable.return - timetable.departure) * problem.costPerTime
      expect(timetable.firstLate).toBeUndefined()
      expect(timetable.stops.every(({ start }, i) => start >= stops[i].from && start <= stops[i].to)).toBe(true)
      expect(cost).toBe(naiveCost(problem, index, route))
    })
  })
})

test('the same seed and iteration count give the same plan', () => {
  holds((problem) => void expect(run(problem, 50)).toEqual(run(problem, 50)))
})

function ring(count, vehicles) {
  const places = Array.from({ length: count + 1 }, (_, i) => {
    const angle = (2 * Math.PI * ((i * 7) % (count + 1))) / (count + 1)
    return { x: 1000 * Math.cos(angle), y: 1000 * Math.sin(angle) }
  })
  const vehicle = { startPlace: 0, endPlace: 0, from: 0, to: 1e6, capacity: count, maxDuration: Infinity, fixedCost: 0 }
  return {
    travel: { kind: 'plane', places, scale: 1, rounding: 'nearest' },
    jobs: places
      .slice(1)
      .map((_, i) => ({ place: i + 1, duration: 0, weight: 1, windows: [{ from: 0, to: 1e6, cost: 0 }], fleet: 0 })),
    vehicles: Array.from({ length: vehicles }, () => ({ ...vehicle })),
    fleets: [[...Array(vehicles).keys()]],
    costPerDistance: 1,
    costPerTime: 0,
  }
}

test('the search untangles a bad start', () => {
  const problem = ring(29, 2)
  problem.initial = [[...problem.jobs.keys()], []]
  // Thirty points on a circle: the best tour is the polygon, with sides of 2000 sin(6°) = 209.
  expect(run(problem, 0).cost).toBeGreaterThan(5 * 30 * 209)
  expect(run(problem, 3000).cost).toBe(30 * 209)
})

test('a pinned job stays with its vehicle, however much that costs', () => {
  const problem = ring(9, 2)
  problem.vehicles[1].fixedCost = 1e6
  problem.initial = [[], [4]]
  expect(run(problem).routes[1]).toEqual([])
  problem.jobs[4].pinned = true
  expect(run(problem).routes[1]).toContainEqual({ job: 4, window: 0 })
})

test('where not everything fits, the more important job is served', () => {
  const problem = ring(9, 1)
  problem.vehicles[0].capacity = 2
  Object.assign(problem.jobs[4], { weight: 2, importance: 3 })
  expect(run(problem).routes).toEqual([[{ job: 4, window: 0 }]])
})

test('a time budget ends the search by the clock that it is given', () => {
  let now = 0
  const { iterations } = solve(ring(9, 1), { seed: 1, budget: timeBudget(1, () => (now += 100)) })
  // The first reading starts the clock, and the tenth after it finds the second spent.
  expect(iterations).toBe(9)
})

test('travel on the globe is the great circle times the detour factor', () => {
  const places = [
    { latitude: 0, longitude: 179.5 },
    { latitude: 0, longitude: -179.5 },
  ]
  const legs = computeLegs({ kind: 'globe', places, speedKmh: 60, detourFactor: 2 })
  // One degree of the equator, across the date line: 6371 km × π / 180 = 111.195 km.
  expect([legs.distance(0, 1), legs.time(0, 1)]).toEqual([222_390, 13_344_000])
})
