import { setFairWork } from './balance.ts'
import { trackBest } from './best-plan.ts'
import type { Budget } from './budget.ts'
import { handOverRoutes } from './hand-over.ts'
import { insertionOrder } from './insertion-order.ts'
import { loadInitial } from './load-initial.ts'
import { NONE, routeOf } from './plan.ts'
import type { Problem, Solution, Visit } from './problem.ts'
import { below } from './random.ts'
import { recreator } from './recreate.ts'
import { windClock } from './refresh.ts'
import { createRuin } from './ruin.ts'
import { compareShortfalls, rankJobs } from './shortfall.ts'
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
  /** Called with the first plan, about 50 times on the way, and with the last. */
  onProgress?(progress: Progress): void
}

/** How many unserved jobs a step tries besides those it removed. Trying all would stall an overbooked problem. */
const RETRIED = 10
/** How often optional jobs go in whatever they cost: several together may pay for a detour that one does not. */
const EAGER_RATE = 0.3
const STAGES = 50

function readRoutes({ plan, clock }: Workshop): Visit[][] {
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
export function solve(problem: Problem, { seed, budget, onProgress }: SolveOptions): Solution {
  const workshop = openWorkshop(problem, seed)
  const { plan, journal, ties, neighbours, find, random } = workshop
  const { vehicleOf, total, jobCount } = plan
  const order = insertionOrder(workshop)
  const ruin = createRuin(workshop)
  const recreate = recreator(workshop)
  const ranks = rankJobs(plan)
  const { tierOf } = ranks
  const prize = Float64Array.from(problem.jobs, (job) => job.prize ?? Infinity)
  const allPrizes = problem.jobs.reduce((sum, job) => sum + (job.prize ?? 0), 0)
  const everyJob = problem.jobs.map((_, job) => job)
  const isPlaceable = Uint8Array.from(problem.jobs, ({ pinned }, job) => Number(!pinned && find.fitsAlone(job)))
  const isWanted = (job: number): boolean => vehicleOf[job] === NONE && isPlaceable[job] === 1

  function fill(): void {
    const jobs = everyJob.filter(isWanted)
    order.byRank(jobs)
    jobs.forEach(recreate.thoroughly)
    journal.keep()
  }

  loadInitial(workshop)
  setFairWork(plan)
  fill()
  const best = trackBest(workshop)
  const shortfall = ranks.count()
  const [candidate, bestShortfall] = [shortfall.slice(), shortfall.slice()]
  const state = { bestCost: total.cost, unit: 0, wanted: everyJob.filter(isWanted).length }
  const jobs: number[] = []

  function retry(job: number): void {
    if (!isWanted(job) || jobs.includes(job)) return
    jobs.push(job)
    if (tierOf[job] !== NONE) candidate[tierOf[job]!]!--
    if (ties.isTied[job]) [...ties.crewOf(job), ...ties.seconds(job)].forEach(retry)
  }

  /** Returns whether the changed plan is accepted. It gives up as soon as it cannot be. */
  function step(allowance: number): boolean {
    const maxCost = total.cost + allowance
    const near = neighbours.around(below(random, jobCount))
    jobs.length = 0
    for (let tier = 0; tier < shortfall.length; tier++) candidate[tier] = shortfall[tier]!
    for (let index = 0; state.wanted > 0 && index < near.length && jobs.length < RETRIED; index++) retry(near[index]!)
    const retried = jobs.length
    const mayGain = compareShortfalls(candidate, shortfall) < 0
    ruin.removeStrings(near, jobs)
    if (total.cost === Infinity) return false
    order.shuffle(jobs)

    const eager = allPrizes > 0 && random() < EAGER_RATE
    // What the jobs that are still to come can take off the cost.
    let toGain = 0
    if (allPrizes > 0) for (const job of jobs) if (tierOf[job] === NONE) toGain += prize[job]!
    let unserved = 0
    for (let index = 0; index < jobs.length; index++) {
      const job = jobs[index]!
      const affordable = mayGain ? Infinity : maxCost - total.cost + toGain
      recreate.quickly(job, eager ? affordable : Math.min(affordable, prize[job]!))
      if (tierOf[job] === NONE) toGain -= prize[job]!
      if (vehicleOf[job] !== NONE) continue
      unserved++
      if (tierOf[job] === NONE) continue
      candidate[tierOf[job]!]!++
      if (compareShortfalls(candidate, shortfall) > 0) return false
    }
    if (!(total.cost < Infinity) || (compareShortfalls(candidate, shortfall) === 0 && total.cost > maxCost))
      return false
    state.wanted += unserved - retried
    shortfall.set(candidate)
    return true
  }

  function beginStage(spent: number): void {
    onProgress?.({
      spent,
      cost: state.bestCost + allPrizes,
      unserved: bestShortfall.reduce((sum, count) => sum + count, 0),
    })
    ruin.calibrate()
    state.unit = temperatureUnit(plan)
    if (!problem.costPerExcess || spent > 0.9) return
    // Costs from before a change of the fair shares cannot be compared with those after it.
    setFairWork(plan)
    journal.keep()
    best.save()
    state.bestCost = total.cost
  }

  let iterations = 0
  let stage = -1
  for (let spent = budget(0); spent < 1 && jobCount > 0; spent = budget(++iterations)) {
    if (Math.floor(spent * STAGES) > stage) {
      stage = Math.floor(spent * STAGES)
      beginStage(spent)
    }
    if (!step(-temperature(state.unit, spent) * Math.log(1 - random()))) {
      journal.undo()
      continue
    }
    best.noteChanges()
    journal.keep()
    if ((compareShortfalls(shortfall, bestShortfall) || total.cost - state.bestCost) >= 0) continue
    best.save()
    bestShortfall.set(shortfall)
    state.bestCost = total.cost
  }

  // A step tries only a few of the unserved jobs, so the best plan may still have room for some.
  best.restore()
  fill()
  if (iterations > 0) handOverRoutes(workshop)
  const unserved = everyJob.filter((job) => vehicleOf[job] === NONE)
  onProgress?.({
    spent: 1,
    cost: total.cost + allPrizes,
    unserved: ranks.count().reduce((sum, count) => sum + count, 0),
  })
  return { routes: readRoutes(workshop), unserved, cost: total.cost + allPrizes, iterations }
}
