import { fleetTest } from './fleets.ts'
import { routeOf, startOf } from './plan.ts'
import { insertionPricer, surchargeOf } from './price-insertion.ts'
import type { Workshop } from './workshop.ts'

/** How many unused vehicles are offered each route. */
const TAKERS = 20

/**
 * Gives whole routes to unused vehicles with a lower fixed cost, such as the same van on an earlier day. The search
 * rarely does: a route that is half moved costs two trips.
 */
export function handOverRoutes({ plan, journal, ties, insert, remove }: Workshop): void {
  const { jobs, vehicles } = plan.problem
  const [price, mayServe] = [insertionPricer(plan), fleetTest(plan.problem)]

  function append(job: number, vehicle: number): boolean {
    const { windows, weight, volume } = jobs[job]!
    if (!mayServe(job, vehicle) || weight > plan.weightRoom[vehicle]! || volume > plan.volumeRoom[vehicle]!)
      return false
    const after = plan.previous[startOf(plan, vehicle) + 1]!
    const window = windows.find(({ from, to }) => price(job, after, from, to, Infinity) < Infinity)
    if (!window) return false
    const charge = window.cost + surchargeOf(jobs[job]!, vehicle, vehicles[vehicle]!)
    insert(job, { after, opens: window.from, closes: window.to, charge, cost: 0 })
    return true
  }

  const byCost = [...vehicles.keys()].sort((a, b) => vehicles[a]!.fixedCost - vehicles[b]!.fixedCost)
  for (const giver of byCost) {
    const route = routeOf(plan, giver)
    if (route.length === 0 || route.some((job) => ties.isTied[job] || jobs[job]!.pinned)) continue
    const { fixedCost, owner } = vehicles[giver]!
    const cheaper = byCost.filter((vehicle) => plan.size[vehicle] === 0 && vehicles[vehicle]!.fixedCost < fixedCost)
    for (const taker of [...cheaper.filter((vehicle) => vehicles[vehicle]!.owner === owner), ...cheaper].slice(
      0,
      TAKERS,
    )) {
      const before = plan.total.cost
      for (const job of route) remove(job, [])
      if (route.every((job) => append(job, taker)) && plan.total.cost < before) break
      journal.undo()
    }
    journal.keep()
  }
}
