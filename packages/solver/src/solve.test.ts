import fc from 'fast-check'
import { expect, test } from 'vitest'
import { appraise, computeLegs, FLOATING, iterationBudget, solve, timeBudget, timeRoute } from './index.ts'
import { brokenTies, leastCost, planCost, problems, routeCost } from '../../../test/support/solver-problems.ts'

const run = (problem, iterations = 200) => solve(problem, { seed: 1, budget: iterationBudget(iterations) })
const holds = (check) => fc.assert(fc.property(problems, check), { seed: 2027, numRuns: 200 })

test('every job is served once or listed as unserved, at the cost that a naive validator finds', () => {
  holds((problem) => {
    const { routes, unserved, cost } = run(problem)
    const accounted = [...routes.flat().map(({ job }) => job), ...unserved].sort((a, b) => a - b)
    expect(accounted).toEqual([...problem.jobs.keys()])
    expect(brokenTies(problem, routes)).toEqual([])
    expect(cost).toBeLessThan(Infinity)
    expect(cost).toBe(planCost(problem, routes))
  })
})

test('a search that starts from a solution never ends worse', () => {
  holds((problem) => {
    const first = run(problem)
    const second = run({ ...problem, initial: first.routes }, 0)
    expect(first.unserved).toEqual(expect.arrayContaining(second.unserved))
    expect(brokenTies(problem, second.routes)).toEqual([])
  })
})

const untied = (problem) => ({ ...problem, ties: [], crews: [] })

test('a required job that fits an idle vehicle is served', () => {
  holds((tied) => {
    const problem = untied(tied)
    const { routes, unserved } = run(problem)
    const idle = [...routes.keys()].filter((index) => routes[index].length === 0)
    const fitting = unserved.filter(
      (job) =>
        problem.jobs[job].prize === undefined && idle.some((index) => leastCost(problem, index, [job]) < Infinity),
    )
    expect(fitting).toEqual([])
  })
})

test('a pair of stops gets a timetable exactly where one exists, and it holds', () => {
  holds((problem) => {
    if (problem.jobs.length < 2) return
    const free = {
      ...problem,
      fleets: [[0], [0]],
      vehicles: [{ ...problem.vehicles[0], maxWeight: 99, maxVolume: 99 }],
    }
    const [first, second] = free.jobs
    for (const wish of [undefined, first.windows[0].to]) {
      const timetable = timeRoute(computeLegs(free.travel), free.vehicles[0], [{ ...first, wish }, second])
      expect(Boolean(timetable)).toBe(leastCost(free, 0, [0, 1]) < Infinity)
      const route = timetable?.starts.map((start, job) => ({ job, start })) ?? []
      expect(routeCost(free, 0, route)).toBeLessThan(Infinity)
    }
  })
})

test('an offer costs what it adds to the plan', () => {
  holds((tied) => {
    const problem = untied(tied)
    if (problem.jobs.length === 0 || problem.jobs[0].place === FLOATING) return
    problem.jobs = problem.jobs.map(({ prize: _, ...job }) => job)
    const initial = run({ ...problem, jobs: problem.jobs.with(0, { ...problem.jobs[0], windows: [] }) }).routes
    const appraisal = appraise({ ...problem, initial }, computeLegs(problem.travel))
    expect(appraisal.cost).toBe(planCost(problem, initial))
    for (const offer of appraisal.offers(0)) {
      expect(planCost(problem, initial.with(offer.vehicle, appraisal.routeWith(0, offer)))).toBe(
        appraisal.cost + offer.cost,
      )
    }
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
  const vehicle = {
    startPlace: 0,
    endPlace: 0,
    from: 0,
    to: 1e6,
    maxWeight: count,
    maxVolume: 0,
    maxDuration: Infinity,
    fixedCost: 0,
    costPerDistance: 1,
    costPerTime: 0,
    day: 0,
  }
  return {
    travel: { kind: 'plane', places, scale: 1, rounding: 'nearest' },
    jobs: places.slice(1).map((_, i) => ({
      place: i + 1,
      duration: 0,
      weight: 1,
      volume: 0,
      windows: [{ from: 0, to: 1e6, cost: 0 }],
      fleet: 0,
    })),
    vehicles: Array.from({ length: vehicles }, (_, owner) => ({ ...vehicle, owner })),
    fleets: [[...Array(vehicles).keys()]],
  }
}

test('the search untangles a bad start', () => {
  const problem = ring(29, 2)
  problem.initial = [problem.jobs.map((_, job) => ({ job, start: 0 })), []]
  // Thirty points on a circle: the best tour is the polygon, with sides of 2000 sin(6°) = 209.
  expect(run(problem, 0).cost).toBeGreaterThan(5 * 30 * 209)
  expect(run(problem, 3000).cost).toBe(30 * 209)
})

test('a pinned job stays with its vehicle, however much that costs', () => {
  const problem = ring(9, 2)
  problem.vehicles[1].fixedCost = 1e6
  problem.initial = [[], [{ job: 4, start: 0 }]]
  expect(run(problem).routes[1]).toEqual([])
  problem.jobs[4].pinned = true
  expect(run(problem).routes[1]).toContainEqual(expect.objectContaining({ job: 4 }))
})

test('where not everything fits, one job outweighs several of a lower rank', () => {
  const problem = ring(9, 1)
  problem.vehicles[0].maxWeight = 2
  Object.assign(problem.jobs[4], { weight: 2, rank: 1 })
  expect(run(problem).routes).toMatchObject([[{ job: 4 }]])
})

test('a time budget ends the search by the clock that it is given', () => {
  let now = 0
  const { iterations } = solve(ring(9, 1), { seed: 1, budget: timeBudget(1000, () => (now += 1)) })
  // Each reading takes a millisecond, and at most eight steps follow it.
  expect(iterations).toBeGreaterThan(6000)
  expect(iterations).toBeLessThanOrEqual(8000)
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
