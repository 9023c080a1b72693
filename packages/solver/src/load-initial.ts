import { fleetTest } from './fleets.ts'
import type { Journal } from './journal.ts'
import { NONE, startOf, type Plan } from './plan.ts'
import { surchargeOf } from './price-insertion.ts'
import type { Visit, Window } from './problem.ts'
import type { Workshop } from './workshop.ts'

/** The cheapest window that holds the start, or else the nearest. */
function windowAt(windows: Window[], start: number): Window | undefined {
  const miss = ({ from, to }: Window): number => Math.max(0, from - start, start - to)
  let best = windows[0]
  for (const window of windows) if ((miss(window) - miss(best!) || window.cost - best!.cost) < 0) best = window
  return best
}

/** Fills an empty plan with the problem's initial routes, leaving out the jobs that no longer fit there. */
export function loadRoutes(plan: Plan, journal: Journal, isTied?: Uint8Array): void {
  const { jobs, vehicles, initial = [] } = plan.problem
  const mayServe = fleetTest(plan.problem)

  function link({ job, start }: Visit, after: number): boolean {
    const vehicle = plan.vehicleOf[after]!
    const window = windowAt(jobs[job]!.windows, start)
    if (!window || !mayServe(job, vehicle)) return false
    const exact = Math.min(window.to, Math.max(window.from, start))
    plan.opens[job] = isTied?.[job] ? exact : window.from
    plan.closes[job] = isTied?.[job] ? exact : window.to
    plan.charge[job] = window.cost + surchargeOf(jobs[job]!, vehicle, vehicles[vehicle]!)
    journal.link(job, after)
    return true
  }

  /** Keeps the changes if the route holds. */
  function holds(vehicle: number): boolean {
    journal.refreshRoute(vehicle)
    const fits = plan.cost[vehicle]! < Infinity && plan.weightRoom[vehicle]! >= 0 && plan.volumeRoom[vehicle]! >= 0
    if (fits) journal.keep()
    else journal.undo()
    return fits
  }

  initial.forEach((route, vehicle) => {
    const start = startOf(plan, vehicle)
    for (const visit of route) link(visit, plan.previous[start + 1]!)
    if (holds(vehicle)) return
    for (const visit of route) if (jobs[visit.job]!.pinned) link(visit, plan.previous[start + 1]!)
    if (!holds(vehicle)) {
      plan.weightRoom[vehicle] = -Infinity
      return
    }
    let after = start
    for (const visit of route) if (jobs[visit.job]!.pinned || (link(visit, after) && holds(vehicle))) after = visit.job
  })
}

/** Like `loadRoutes`, and then takes out the jobs whose ties do not hold. */
export function loadInitial({ plan, journal, ties, remove }: Workshop): void {
  const { vehicleOf, opens, problem } = plan
  loadRoutes(plan, journal, ties.isTied)
  ties.isTied.forEach((isTied, job) => {
    if (!isTied || vehicleOf[job] === NONE) return
    const limits = ties.limitsOf(job)
    const { day, owner } = problem.vehicles[vehicleOf[job]!]!
    const holds =
      limits &&
      ties.crewOf(job).every((mate) => vehicleOf[mate] !== NONE) &&
      limits.from <= opens[job]! &&
      opens[job]! <= limits.to &&
      limits.firstDay <= day &&
      day <= limits.lastDay &&
      !limits.barredOwners.includes(owner) &&
      !limits.barredVehicles.includes(vehicleOf[job]!)
    if (!holds) remove(job, [])
  })
  journal.keep()
}
