import { excessCost } from './balance.ts'
import { Clock } from './clock.ts'
import { NONE, type Plan } from './plan.ts'
import type { Job, Vehicle } from './problem.ts'

/** What a job's preference and home add on a vehicle. */
export function surchargeOf({ preference, home }: Job, vehicle: number, { owner }: Vehicle): number {
  const moved = home && home.vehicle !== vehicle ? home.cost : 0
  if (!preference) return moved
  const choice = preference.owners.indexOf(owner)
  return moved + (choice < 0 ? preference.otherwise : preference.costs[choice]!)
}

/**
 * What it adds to a route's distance, time and blocks to put the job behind a node, starting within some bounds.
 * Infinite where it does not fit in time, and wherever it would add `limit` or more.
 */
export type PriceInsertion = (job: number, after: number, from: number, to: number, limit: number) => number

export function insertionPricer(plan: Plan): PriceInsertion {
  const { next, place, floats, block, service, opens, closes, vehicleOf, legDistance, legTime, leaves, deadline } = plan
  const { busyBefore, busyAfter, lastDeparture, firstReturn, restInside, size, jobCount, plain, hasFloating } = plan
  const { distance, time, symmetric } = plan.legs
  const { vehicles, costPerSplit = 0, costPerExcess } = plan.problem
  const allRest = Float64Array.from(vehicles, ({ rests = [] }) => rests.reduce((sum, rest) => sum + rest.duration, 0))
  const clock = new Clock(plan.legs, jobCount)

  function exactDuration(job: number, after: number, from: number, to: number): number {
    const start = jobCount + 2 * vehicleOf[after]!
    clock.begin(vehicles[vehicleOf[after]!]!)
    let here = NONE
    for (let node = start; node !== start + 1; node = next[node]!) {
      if (node === after) {
        here = floats[job] ? place[after]! : place[job]!
        clock.addAt(time(place[after]!, here), from, to, service[job]!)
      }
      const target = next[node]!
      let leg = legTime[node]!
      if (here !== NONE && !floats[target]) {
        leg = time(here, place[target]!)
        here = NONE
      }
      clock.addAt(leg, opens[target]!, closes[target]!, service[target]!)
    }
    return clock.shortest(false)
  }

  function timeCost(vehicle: number, duration: number): number {
    const { costPerTime, owner } = vehicles[vehicle]!
    const longer = duration - plan.duration[vehicle]!
    return longer * costPerTime + (costPerExcess ? excessCost(plan, owner, longer) : 0)
  }

  function splitCost(job: number, after: number, before: number): number {
    const begins = (node: number, behind: number): number =>
      Number(block[node] !== NONE && block[node] !== block[behind])
    const isFirst = block[job] !== NONE && plan.blockSize[block[job]!] === 0
    return costPerSplit * (begins(job, after) + begins(before, job) - begins(before, after) - Number(isFirst))
  }

  return (job, after, from, to, limit) => {
    const vehicle = vehicleOf[after]!
    const { costPerDistance, fixedCost, maxDuration } = vehicles[vehicle]!
    const before = next[after]!
    const here = hasFloating && floats[job] ? place[after]! : place[job]!
    // Floating jobs that follow move along, so the way leads on from the last of them.
    let leaving = after
    if (hasFloating) while (floats[next[leaving]!]) leaving = next[leaving]!
    const onwardPlace = place[next[leaving]!]!
    // Reading both legs from the job's own row of a table keeps them in the processor's cache.
    const inbound = symmetric ? distance(here, place[after]!) : distance(place[after]!, here)
    const outbound = distance(here, onwardPlace)
    let cost = (inbound + outbound - legDistance[leaving]!) * costPerDistance + (size[vehicle] === 0 ? fixedCost : 0)
    if (costPerSplit > 0 && (block[job] !== NONE || block[before] !== NONE)) cost += splitCost(job, after, before)
    if (cost >= limit) return Infinity

    const there = time === distance ? inbound : symmetric ? time(here, place[after]!) : time(place[after]!, here)
    const begins = Math.max(leaves[after]! + there, from)
    if (begins > to) return Infinity
    if (leaving === after) {
      const onward = service[job]! + (time === distance ? outbound : time(here, onwardPlace))
      if (begins + onward > deadline[before]!) return Infinity
      if (plain) return cost

      const busy = busyBefore[after]! + there
      const departs = Math.min(lastDeparture[after]!, to - busy, deadline[before]! - busy - onward)
      const returns = Math.max(begins + onward + busyAfter[before]!, firstReturn[before]!)
      const whole = busy + onward + busyAfter[before]!
      // Exact without rests, and otherwise a bound that spares most positions the clock.
      const duration = Math.max(whole + restInside[vehicle]!, returns - departs)
      const start = jobCount + 2 * vehicle
      if (whole > maxDuration || duration - allRest[vehicle]! > maxDuration) return Infinity
      if (duration > closes[start + 1]! - opens[start]!) return Infinity
      const least = cost + timeCost(vehicle, duration)
      if (least >= limit) return Infinity
      if (allRest[vehicle] === 0) return least
    }
    const duration = exactDuration(job, after, from, to)
    if (duration === Infinity) return Infinity
    cost += timeCost(vehicle, duration)
    return cost < limit ? cost : Infinity
  }
}
