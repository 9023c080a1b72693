import { startOf, type Plan } from './plan.ts'

const FIRST_TEMPERATURE = 5
const LAST_TEMPERATURE = 0.05

/** The mean cost of driving from one stop to the next. Temperatures in this unit suit any weights and any density of jobs. */
export function temperatureUnit(plan: Plan): number {
  const { problem, next, legDistance, legTime } = plan
  let total = 0
  let count = 0
  problem.vehicles.forEach(({ costPerDistance, costPerTime }, vehicle) => {
    if (plan.size[vehicle] === 0) return
    const start = startOf(plan, vehicle)
    for (let node = start; node !== start + 1; node = next[node]!) {
      if (plan.size[vehicle]! > 1 && (node === start || next[node] === start + 1)) continue
      count++
      total += legDistance[node]! * costPerDistance + legTime[node]! * costPerTime
    }
  })
  return count === 0 ? 0 : total / count
}

/** Falls geometrically as the budget is spent. */
export function temperature(unit: number, spent: number): number {
  return unit * FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** spent
}
