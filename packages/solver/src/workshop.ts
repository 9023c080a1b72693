import { Clock } from './clock.ts'
import { insertionFinder, type Insertion, type InsertionFinder } from './find-insertion.ts'
import { createJournal, type Journal } from './journal.ts'
import { tabulateLegs } from './legs.ts'
import { neighbourLists, type Neighbours } from './neighbours.ts'
import { createPlan, NONE, type Plan } from './plan.ts'
import type { Problem } from './problem.ts'
import { seededRandom, type Random } from './random.ts'
import { indexTies, type Ties } from './ties.ts'

/** A plan, with the tools that the steps of the search share. */
export interface Workshop {
  plan: Plan
  journal: Journal
  ties: Ties
  neighbours: Neighbours
  find: InsertionFinder
  clock: Clock
  random: Random
  insert(job: number, insertion: Insertion): void
  /** Takes a job out, with its crew and all that wait for it, and adds them to the list. Pinned jobs stay. */
  remove(job: number, removed: number[]): void
}

export function openWorkshop(problem: Problem, seed: number): Workshop {
  const plan = createPlan(problem, tabulateLegs(problem.travel))
  const { next, previous, vehicleOf, opens, closes, charge } = plan
  const random = seededRandom(seed)
  const journal = createJournal(plan)
  const ties = indexTies(plan)
  const neighbours = neighbourLists(plan)

  function insert(job: number, insertion: Insertion): void {
    const { after } = insertion
    opens[job] = insertion.opens
    closes[job] = insertion.closes
    charge[job] = insertion.charge
    journal.link(job, after)
    journal.refresh(vehicleOf[after]!, after, next[job]!)
  }

  function remove(job: number, removed: number[]): void {
    const vehicle = vehicleOf[job]!
    if (vehicle === NONE || plan.isPinned[job]) return
    journal.unlink(job)
    journal.refresh(vehicle, previous[job]!, next[job]!)
    removed.push(job)
    if (ties.isTied[job]) for (const partner of [...ties.crewOf(job), ...ties.seconds(job)]) remove(partner, removed)
  }

  const find = insertionFinder(plan, neighbours, random)
  return { plan, journal, ties, neighbours, find, clock: new Clock(plan.legs, plan.jobCount), random, insert, remove }
}
