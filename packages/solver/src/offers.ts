import { setFairWork } from './balance.ts'
import { Clock } from './clock.ts'
import { createJournal } from './journal.ts'
import type { Legs } from './legs.ts'
import { loadRoutes } from './load-initial.ts'
import { createPlan, routeOf, startOf } from './plan.ts'
import { insertionPricer, surchargeOf } from './price-insertion.ts'
import type { Problem, Visit } from './problem.ts'
import { windClock } from './refresh.ts'

/** The cheapest way to serve a job in one of its windows, with every other job staying in its route and order. */
export interface Offer {
  window: number
  vehicle: number
  /** How many visits come before it. */
  position: number
  cost: number
}

export interface Appraisal {
  /** Of the initial routes. Infinite where one of their jobs does not fit. */
  cost: number
  /** For a job that is in none of them, and has no ties: one offer for each window that it can be served in. */
  offers(job: number): Offer[]
  /** The offer's route with the job in it. */
  routeWith(job: number, offer: Offer): Visit[]
}

/** Prices a problem's initial routes, and additions to them, as the search would. */
export function appraise(problem: Problem, legs: Legs): Appraisal {
  const plan = createPlan(problem, legs)
  const journal = createJournal(plan)
  const price = insertionPricer(plan)
  loadRoutes(plan, journal)
  setFairWork(plan)
  journal.keep()

  function offers(job: number): Offer[] {
    const { windows, fleet, weight, volume } = problem.jobs[job]!
    const best = new Map<number, Offer>()
    for (const vehicle of problem.fleets[fleet]!) {
      if (weight > plan.weightRoom[vehicle]! || volume > plan.volumeRoom[vehicle]!) continue
      const shift = problem.vehicles[vehicle]!
      const surcharge = surchargeOf(problem.jobs[job]!, vehicle, shift)
      const start = startOf(plan, vehicle)
      windows.forEach(({ from, to, cost: windowCost }, window) => {
        if (from > shift.to || to < shift.from) return
        for (let after = start, position = 0; after !== start + 1; after = plan.next[after]!, position++) {
          const limit = (best.get(window)?.cost ?? Infinity) - windowCost - surcharge
          const cost = price(job, after, from, to, limit - 1e-9) + windowCost + surcharge
          if (cost < Infinity) best.set(window, { window, vehicle, position, cost })
        }
      })
    }
    return [...best.values()]
  }

  function routeWith(job: number, { window, vehicle, position }: Offer): Visit[] {
    const { from, to } = problem.jobs[job]!.windows[window]!
    plan.opens[job] = from
    plan.closes[job] = to
    journal.link(job, routeOf(plan, vehicle)[position - 1] ?? startOf(plan, vehicle))
    journal.refreshRoute(vehicle)
    const route = routeOf(plan, vehicle)
    const clock = new Clock(plan.legs, route.length)
    windClock(plan, clock, vehicle)
    clock.shortest(true)
    journal.undo()
    const starts = clock.starts()
    return route.map((each, index) => ({ job: each, start: starts[index + 1]! }))
  }

  const holds = (problem.initial ?? []).every((route, vehicle) => route.length === plan.size[vehicle])
  return { cost: holds ? plan.total.cost : Infinity, offers, routeWith }
}
