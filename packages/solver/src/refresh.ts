import { excessCost } from './balance.ts'
import { Clock } from './clock.ts'
import { NONE, startOf, type Plan } from './plan.ts'

/**
 * Brings a route's totals up to date, after a change to the nodes that lie between `first` and `last`. A caller who
 * knows the route's duration spares the clock.
 */
export type Refresh = (vehicle: number, first: number, last: number, knownDuration?: number) => void

/** Stops as soon as a total is what it was: beyond the change, all that follow from it are too. */
function plainRefresh(plan: Plan): Refresh {
  const { next, previous, opens, closes, service, legTime, leaves, deadline, size, distance, cost, total } = plan
  const { jobCount } = plan
  const { vehicles } = plan.problem
  return (vehicle, first, last) => {
    const start = jobCount + 2 * vehicle
    let late = false
    let beyond = false
    for (let node = first, time = leaves[first]!; node !== start + 1;) {
      time += legTime[node]!
      node = next[node]!
      if (time < opens[node]!) time = opens[node]!
      else if (time > closes[node]!) late = true
      time += service[node]!
      if (node === last) beyond = true
      if (beyond && leaves[node] === time) break
      leaves[node] = time
    }
    beyond = false
    for (let node = previous[last]!, time = deadline[last]!; node !== start; node = previous[node]!) {
      time -= legTime[node]! + service[node]!
      if (time > closes[node]!) time = closes[node]!
      if (node === first) beyond = true
      if (beyond && deadline[node] === time) break
      deadline[node] = time
    }
    const { fixedCost, costPerDistance } = vehicles[vehicle]!
    const now = late ? Infinity : size[vehicle] === 0 ? 0 : fixedCost + distance[vehicle]! * costPerDistance
    total.cost += now - cost[vehicle]!
    cost[vehicle] = now
  }
}

/** Gives floating jobs the place of the node before them, and measures the legs anew. */
function settleFloating(plan: Plan, vehicle: number): void {
  const { legs, next, place, floats, legDistance, legTime } = plan
  const start = startOf(plan, vehicle)
  for (let node = start; node !== start + 1 && plan.size[vehicle]! > 0; node = next[node]!) {
    const target = next[node]!
    if (!floats[target] && !floats[node]) continue
    if (floats[target]) place[target] = place[node]!
    plan.distance[vehicle]! -= legDistance[node]!
    plan.distance[vehicle]! += legDistance[node] = legs.distance(place[node]!, place[target]!)
    legTime[node] = legs.time(place[node]!, place[target]!)
  }
}

/** Puts a route on the clock. */
export function windClock(plan: Plan, clock: Clock, vehicle: number): void {
  const { next, legTime, opens, closes, service } = plan
  const start = startOf(plan, vehicle)
  clock.begin(plan.problem.vehicles[vehicle]!)
  for (let node = start; node !== start + 1; node = next[node]!) {
    const target = next[node]!
    clock.addAt(legTime[node]!, opens[target]!, closes[target]!, service[target]!)
  }
}

function fullRefresh(plan: Plan): Refresh {
  const { next, previous, opens, closes, service, legTime, leaves, deadline, size, cost, total, block, charge } = plan
  const { busyBefore, busyAfter, lastDeparture, firstReturn, restInside, jobCount, hasFloating } = plan
  const { vehicles, costPerSplit = 0, costPerExcess } = plan.problem
  const clock = new Clock(plan.legs, jobCount)

  return (vehicle, _first, _last, knownDuration) => {
    if (hasFloating) settleFloating(plan, vehicle)
    const { fixedCost, costPerDistance, costPerTime, maxDuration, rests, owner } = vehicles[vehicle]!
    const start = jobCount + 2 * vehicle
    const end = start + 1
    let late = false
    let charges = fixedCost
    for (let node = start, time = leaves[start]!, busy = 0, departs = lastDeparture[start]!; node !== end;) {
      const target = next[node]!
      time = Math.max(time + legTime[node]!, opens[target]!)
      if (time > closes[target]!) late = true
      busy += legTime[node]!
      lastDeparture[target] = departs = Math.min(departs, closes[target]! - busy)
      leaves[target] = time += service[target]!
      busyBefore[target] = busy += service[target]!
      charges += charge[target]! + (block[target] !== NONE && block[target] !== block[node] ? costPerSplit : 0)
      node = target
    }
    for (let target = end, node = previous[end]!; node !== start; target = node, node = previous[node]!) {
      const onward = service[node]! + legTime[node]!
      deadline[node] = Math.min(closes[node]!, deadline[target]! - onward)
      busyAfter[node] = busyAfter[target]! + onward
      firstReturn[node] = Math.max(firstReturn[target]!, opens[node]! + busyAfter[node]!)
    }

    // Leaving as late as the windows allow removes all the waiting that can be removed.
    let duration = size[vehicle] === 0 ? 0 : Math.max(busyBefore[end]!, leaves[end]! - lastDeparture[end]!)
    restInside[vehicle] = 0
    if (rests?.length && size[vehicle]! > 0 && !late) {
      for (const rest of rests) {
        if (leaves[end]! > rest.to && lastDeparture[end]! < rest.from + rest.duration)
          restInside[vehicle]! += rest.duration
      }
      if (knownDuration === undefined) windClock(plan, clock, vehicle)
      const exact = knownDuration ?? clock.shortest(false)
      if (exact === Infinity) late = true
      else duration = exact
    } else if (duration > maxDuration) late = true

    const longer = duration - plan.duration[vehicle]!
    if (costPerExcess) total.cost += excessCost(plan, owner, longer)
    plan.work[owner]! += longer
    plan.duration[vehicle] = duration
    plan.timeRoom[vehicle] =
      Math.min(maxDuration, closes[end]! - opens[start]! - restInside[vehicle]!) - busyBefore[end]!
    plan.idle[vehicle] = Math.max(0, duration - busyBefore[end]! - restInside[vehicle]!)
    const running = charges + plan.distance[vehicle]! * costPerDistance + duration * costPerTime
    const now = late ? Infinity : size[vehicle] === 0 ? 0 : running
    total.cost += now - cost[vehicle]!
    cost[vehicle] = now
  }
}

export function createRefresh(plan: Plan): Refresh {
  return plan.plain ? plainRefresh(plan) : fullRefresh(plan)
}
