import type { Plan } from './plan.ts'

/** What it costs that an owner works so much longer than now. Less work never costs more, so padding never pays. */
export function excessCost({ problem, work, fairWork }: Plan, owner: number, more: number): number {
  const excess = work[owner]! - fairWork[owner]!
  return problem.costPerExcess! * (Math.max(0, excess + more) ** 2 - Math.max(0, excess) ** 2)
}

/** Shares the plan's working time out in proportion to the time that each owner has. */
export function setFairWork(plan: Plan): void {
  const { problem, work, fairWork } = plan
  if (!problem.costPerExcess) return
  const allExcess = (): number => work.reduce((sum, time, owner) => sum - excessCost(plan, owner, -time), 0)
  plan.total.cost -= allExcess()
  fairWork.fill(0)
  for (const { owner, from, to, maxDuration } of problem.vehicles) fairWork[owner]! += Math.min(to - from, maxDuration)
  const sum = (times: Float64Array): number => times.reduce((total, time) => total + time, 0)
  const share = sum(work) / Math.max(1, sum(fairWork))
  for (const owner of fairWork.keys()) fairWork[owner]! *= share
  plan.total.cost += allExcess()
}
