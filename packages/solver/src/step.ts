import { NONE } from './plan.ts'
import { below } from './random.ts'
import { recreator } from './recreate.ts'
import { createRuin } from './ruin.ts'
import { compareShortfalls, rankJobs, type Shortfall } from './shortfall.ts'
import { insertionOrder } from './insertion-order.ts'
import type { Workshop } from './workshop.ts'

/** How many unserved jobs a step tries besides those it removed. Trying all would stall an overbooked problem. */
const RETRIED = 10
/** How often optional jobs go in whatever they cost: several together may pay for a detour that one does not. */
const EAGER_RATE = 0.8
/** How often a job is made to open a route, which it would never do where another route has room. */
const FOUNDING_RATE = 0.02
/** How often a step works around a required job that is unserved. */
const FOCUS_RATE = 0.3

export interface Stepper {
  /** Of the plan as the journal last kept it. */
  shortfall: Shortfall
  /** Serves whatever fits somewhere. */
  fill(): void
  /** Call after the plan has changed by other means. A step ruins the plan around one of the seeds. */
  prepare(seeds: number[]): void
  /** Changes the plan, and returns whether that is accepted. It gives up as soon as it cannot be. */
  step(allowance: number): boolean
}

export function createStepper(workshop: Workshop): Stepper {
  const { plan, journal, ties, neighbours, find, random } = workshop
  const { vehicleOf, isPinned, total, problem } = plan
  const order = insertionOrder(workshop)
  const ruin = createRuin(workshop)
  const recreate = recreator(workshop)
  const ranks = rankJobs(plan)
  const { tierOf } = ranks
  const prize = Float64Array.from(problem.jobs, (job) => job.prize ?? Infinity)
  const hasPrizes = tierOf.includes(NONE)
  const fitsAlone = Uint8Array.from(problem.jobs, (_, job) => Number(find.fitsAlone(job)))
  const isWanted = (job: number): boolean => vehicleOf[job] === NONE && fitsAlone[job] === 1 && isPinned[job] === 0
  const wantedJobs = (): number[] => [...problem.jobs.keys()].filter(isWanted)

  const shortfall = ranks.count()
  const candidate = shortfall.slice()
  const state = { seeds: [0], wanted: 0, missing: [0] }
  const jobs: number[] = []

  function retry(job: number): void {
    if (!isWanted(job) || jobs.includes(job)) return
    jobs.push(job)
    if (tierOf[job] !== NONE) candidate[tierOf[job]!]!--
    if (ties.isTied[job]) [...ties.crewOf(job), ...ties.seconds(job)].forEach(retry)
  }

  function step(allowance: number): boolean {
    const maxCost = total.cost + allowance
    const seeds = state.missing.length > 0 && random() < FOCUS_RATE ? state.missing : state.seeds
    const near = neighbours.around(seeds[below(random, seeds.length)]!)
    jobs.length = 0
    for (let tier = 0; tier < shortfall.length; tier++) candidate[tier] = shortfall[tier]!
    for (let index = 0; state.wanted > 0 && index < near.length && jobs.length < RETRIED; index++) retry(near[index]!)
    const retried = jobs.length
    const mayGain = compareShortfalls(candidate, shortfall) < 0
    ruin.removeStrings(near, jobs)
    if (!(total.cost < Infinity)) return false
    order.shuffle(jobs)

    const eager = hasPrizes && random() < EAGER_RATE
    if (jobs.length > 0 && random() < FOUNDING_RATE) recreate.alone(jobs[0]!)
    // What the jobs that are still to come can take off the cost.
    let toGain = 0
    if (hasPrizes) for (const job of jobs) if (tierOf[job] === NONE) toGain += prize[job]!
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
    for (let tier = 0; tier < shortfall.length; tier++) shortfall[tier] = candidate[tier]!
    if (mayGain)
      state.missing = state.missing
        .filter(isWanted)
        .concat(jobs.filter((job) => isWanted(job) && tierOf[job] !== NONE && !state.missing.includes(job)))
    return true
  }

  return {
    shortfall,
    step,
    fill() {
      const wanted = wantedJobs()
      order.byRank(wanted)
      wanted.forEach(recreate.thoroughly)
      journal.keep()
      shortfall.set(ranks.count())
    },
    prepare(seeds) {
      ruin.calibrate()
      shortfall.set(ranks.count())
      const wanted = wantedJobs()
      Object.assign(state, { seeds, wanted: wanted.length, missing: wanted.filter((job) => tierOf[job] !== NONE) })
    },
  }
}
