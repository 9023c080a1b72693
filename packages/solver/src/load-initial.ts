import { hasRoomFor, insertionCost } from './insertion.ts'
import { link, refreshRoute, startOf, type Plan } from './plan.ts'

function loadRoute(plan: Plan, vehicle: number, route: number[]): void {
  const { jobs, fleets } = plan.problem
  const start = startOf(plan, vehicle)
  for (const job of route) if (jobs[job]!.pinned) link(plan, job, plan.previous[start + 1]!, 0)
  refreshRoute(plan, vehicle)
  if (plan.cost[vehicle] === Infinity) throw new Error(`The pinned jobs of vehicle ${vehicle} are not feasible`)

  let after = start
  for (const job of route) {
    const { pinned, fleet, windows } = jobs[job]!
    if (!pinned) {
      if (!fleets[fleet]!.includes(vehicle) || !hasRoomFor(plan, job, vehicle)) continue
      const window = windows.findIndex((_, index) => insertionCost(plan, job, after, index) < Infinity)
      if (window < 0) continue
      link(plan, job, after, window)
      refreshRoute(plan, vehicle)
    }
    after = job
  }
}

/** Fills an empty plan with the problem's initial routes, leaving out the jobs that no longer fit there. */
export function loadInitial(plan: Plan): void {
  plan.problem.initial?.forEach((route, vehicle) => loadRoute(plan, vehicle, route))
}
