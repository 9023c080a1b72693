import { setFairWork } from './balance.ts'
import { trackBest } from './best-plan.ts'
import type { Budget } from './budget.ts'
import { handOverRoutes } from './hand-over.ts'
import { loadInitial } from './load-initial.ts'
import { NONE, routeOf } from './plan.ts'
import type { Problem, Solution, Visit } from './problem.ts'
import { seededRandom } from './random.ts'
import { windClock } from './refresh.ts'
import { shareRegions } from './regions.ts'
import { createStepper } from './step.ts'
import type { Team } from './team.ts'
import { temperature, temperatureUnit } from './temperature.ts'
import { openWorkshop, type Workshop } from './workshop.ts'

export interface Progress {
  /** The share of the budget that is spent. */
  spent: number
  /** Of the best plan so far. */
  cost: number
  unserved: number
}

export interface SolveOptions {
  seed: number
  budget: Budget
  /** Every member must be given the same problem and seed. Of their solutions, take the best. */
  team?: Team
  /** Called with the first plan, 50 times on the way, and with the last. */
  onProgress?(progress: Progress): void
}

const STAGES = 50
/** With fewer jobs for each member, regions are too narrow, and the members search on their own. */
const MIN_REGION = 250
/** Reading a clock takes as long as a tenth of a step. */
const STEPS_PER_LOOK = 8

function timeRoutes({ plan, clock }: Workshop): Visit[][] {
  return plan.problem.vehicles.map((_, vehicle) => {
    windClock(plan, clock, vehicle)
    clock.shortest(true)
    const starts = clock.starts()
    return routeOf(plan, vehicle).map((job, index) => ({ job, start: starts[index + 1]! }))
  })
}

/**
 * Ruin and recreate by string removal, under simulated annealing (SISR: Christiaens and Vanden Berghe, 2020).
 * Every plan that it passes through is feasible, so it can stop at any step.
 */
export function solve(problem: Problem, { seed, budget, team, onProgress }: SolveOptions): Solution {
  const workshop = openWorkshop(problem, seed + 7919 * (team?.member ?? 0))
  const { plan, journal, random } = workshop
  const { shortfall, fill, prepare, step } = createStepper(workshop)
  const allPrizes = problem.jobs.reduce((sum, job) => sum + (job.prize ?? 0), 0)
  const everyJob = [...problem.jobs.keys()]

  loadInitial(workshop)
  setFairWork(plan)
  fill()
  const isShared = team && team.size > 1 && everyJob.length >= MIN_REGION * team.size
  const regions = isShared ? shareRegions(workshop, team, seededRandom(seed)) : undefined
  journal.keep()
  prepare(everyJob)
  const best = trackBest(workshop, shortfall)
  const report = (spent: number): void =>
    onProgress?.({
      spent,
      cost: best.score.cost + allPrizes,
      unserved: best.score.shortfall.reduce((sum, count) => sum + count, 0),
    })
  let iterations = 0

  function anneal(until: number): void {
    const unit = temperatureUnit(plan)
    for (let spent = budget(iterations); spent < until; spent = budget(iterations)) {
      const heat = temperature(unit, spent)
      for (let left = STEPS_PER_LOOK; left > 0; left--, iterations++) {
        if (step(-heat * Math.log(1 - random()))) best.keep()
        else journal.undo()
      }
    }
  }

  report(0)
  for (let stage = 1; stage <= STAGES && (regions || budget(iterations) < 1); stage++) {
    if (problem.costPerExcess && stage < 0.9 * STAGES) {
      // Costs from before a change of the fair shares cannot be compared with those after it.
      setFairWork(plan)
      journal.keep()
      best.save()
    }
    const seeds = regions?.divide() ?? everyJob
    prepare(seeds)
    if (seeds.length > 0) anneal(stage / STAGES)
    if (regions) {
      regions.merge()
      prepare(everyJob)
      best.keep()
    }
    if (stage < STAGES) report(stage / STAGES)
  }

  if (iterations > 0) {
    // A step tries only a few of the unserved jobs, so the best plan may still have room for some.
    best.restore()
    fill()
    handOverRoutes(workshop)
    best.save()
  }
  report(1)
  const unserved = everyJob.filter((job) => plan.vehicleOf[job] === NONE)
  return {
    routes: timeRoutes(workshop),
    unserved,
    cost: plan.total.cost + allPrizes,
    shortfall: [...shortfall],
    iterations,
  }
}
