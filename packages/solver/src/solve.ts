import type { Budget } from './budget.ts'
import { insertionOrder } from './insertion-order.ts'
import { insertionFinder } from './insertion.ts'
import { createJournal } from './journal.ts'
import { tabulateLegs } from './legs.ts'
import { loadInitial } from './load-initial.ts'
import { neighbourLists } from './neighbours.ts'
import { clearRoute, createPlan, link, NONE, refreshRoute, startOf, type Plan } from './plan.ts'
import type { Problem, Solution, Visit } from './problem.ts'
import { below, seededRandom } from './random.ts'
import { removeStrings } from './ruin.ts'
import { temperature, temperatureUnit } from './temperature.ts'

export interface SolveOptions {
  seed: number
  budget: Budget
}

/** How many unserved jobs a step tries besides those it removed. Trying all would stall an overbooked problem. */
const RETRIED = 10
/** How often optional jobs go in whatever they cost: several together may pay for a detour that one does not. */
const EAGER_RATE = 0.3

interface Score {
  /** The importance of the required jobs left out. It outranks any cost. */
  missing: number
  cost: number
}

function chargeUnserved({ problem, vehicleOf }: Plan, jobs: number[], score: Score, sign: 1 | -1): void {
  for (const job of jobs) {
    if (vehicleOf[job] !== NONE) continue
    const { prize, importance = 1 } = problem.jobs[job]!
    if (prize === undefined) score.missing += sign * importance
    else score.cost += sign * prize
  }
}

function beats(a: Score, b: Score, allowance = 0): boolean {
  if (a.cost === Infinity) return false
  return a.missing === b.missing ? a.cost < b.cost + allowance : a.missing < b.missing
}

function readRoutes(plan: Plan, next: Int32Array, window: Int32Array): Visit[][] {
  return plan.problem.vehicles.map((_, vehicle) => {
    const route: Visit[] = []
    for (let job = next[startOf(plan, vehicle)]!; job < plan.jobCount; job = next[job]!) {
      route.push({ job, window: window[job]! })
    }
    return route
  })
}

/**
 * Ruin and recreate by string removal, under simulated annealing (SISR: Christiaens and Vanden Berghe, 2020).
 * Every plan that it passes through is feasible, so it can stop at any step.
 */
export function solve(problem: Problem, { seed, budget }: SolveOptions): Solution {
  const random = seededRandom(seed)
  const plan = createPlan(problem, tabulateLegs(problem.travel))
  const journal = createJournal(plan)
  const ruin = { plan, journal, random }
  const findInsertion = insertionFinder(plan)
  const neighbours = neighbourLists(plan)
  const sort = insertionOrder(plan, random)
  const everyJob = problem.jobs.map((_, job) => job)
  const unserved = (job: number): boolean => plan.vehicleOf[job] === NONE
  const hopeless = everyJob.map((job) => findInsertion(job).after === NONE)

  function recreate(jobs: number[], { blink, eager }: { blink: boolean; eager: boolean }): void {
    for (const job of jobs) {
      const { after, window, cost } = findInsertion(job, blink ? random : undefined)
      if (after === NONE || (!eager && cost > (problem.jobs[job]!.prize ?? Infinity))) continue
      const vehicle = plan.vehicleOf[after]!
      journal.touch(vehicle)
      link(plan, job, after, window)
      refreshRoute(plan, vehicle)
    }
  }

  function fill(): Score {
    const jobs = everyJob.filter((job) => unserved(job) && !hopeless[job])
    const rank = (job: number): number =>
      problem.jobs[job]!.prize === undefined ? (problem.jobs[job]!.importance ?? 1) : 0
    sort(jobs)
    jobs.sort((a, b) => rank(b) - rank(a))
    recreate(jobs, { blink: false, eager: false })
    journal.keep()
    const score = { missing: 0, cost: plan.cost.reduce((sum, cost) => sum + cost, 0) }
    chargeUnserved(plan, everyJob, score, 1)
    return score
  }

  function step(current: Score): Score {
    const near = neighbours(below(random, plan.jobCount))
    const retried: number[] = []
    for (const job of near) if (unserved(job) && !hopeless[job] && retried.push(job) === RETRIED) break
    const score = { ...current }
    chargeUnserved(plan, retried, score, -1)
    const jobs = removeStrings(ruin, near).concat(retried)
    sort(jobs)
    recreate(jobs, { blink: true, eager: random() < EAGER_RATE })
    chargeUnserved(plan, jobs, score, 1)
    score.cost += journal.costChange()
    return score
  }

  loadInitial(plan)
  let current = fill()
  let best = current
  const [bestNext, bestWindow] = [plan.next.slice(), plan.window.slice()]
  let unit = temperatureUnit(plan)
  let iterations = 0
  for (let spent = budget(0); spent < 1 && plan.jobCount > 0; spent = budget(++iterations)) {
    const candidate = step(current)
    if (!beats(candidate, current, -temperature(unit, spent) * Math.log(1 - random()))) {
      journal.undo()
      continue
    }
    journal.keep()
    current = candidate
    // With optional jobs alone, the first plan can be empty.
    unit ||= temperatureUnit(plan)
    if (!beats(current, best)) continue
    best = current
    bestNext.set(plan.next)
    bestWindow.set(plan.window)
  }

  // A step tries only a few of the unserved jobs, so the best plan may still have room for some.
  for (const vehicle of problem.vehicles.keys()) clearRoute(plan, vehicle)
  readRoutes(plan, bestNext, bestWindow).forEach((route, vehicle) => {
    for (const { job, window } of route) link(plan, job, plan.previous[startOf(plan, vehicle) + 1]!, window)
    refreshRoute(plan, vehicle)
  })
  const { cost } = fill()
  return { routes: readRoutes(plan, plan.next, plan.window), unserved: everyJob.filter(unserved), cost, iterations }
}
