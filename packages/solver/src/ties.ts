import { noLimits, type Limits } from './limits.ts'
import { NONE, type Plan } from './plan.ts'
import type { Tie } from './problem.ts'

/** A problem's ties, crews and blocks, by job. A tied job is served at one exact time, on which its partners rely. */
export interface Ties {
  isTied: Uint8Array
  /** The job's crew, or the job alone. */
  crewOf(job: number): number[]
  blockOf(job: number): number[]
  /** The jobs that must be served before this one can be, and those that wait for it. */
  firsts(job: number): number[]
  seconds(job: number): number[]
  /** Undefined while a job that it waits for is unserved. */
  limitsOf(job: number): Limits | undefined
}

const NOTHING: never[] = []

export function indexTies({ problem, jobCount, vehicleOf, opens, service, block }: Plan): Ties {
  const isTied = new Uint8Array(jobCount)
  const [firsts, seconds, blocks] = [
    new Map<number, number[]>(),
    new Map<number, number[]>(),
    new Map<number, number[]>(),
  ]
  const tiesOf = new Map<number, Tie[]>()
  const add = <Value>(lists: Map<number, Value[]>, key: number, value: Value): unknown =>
    lists.get(key)?.push(value) ?? lists.set(key, [value])

  for (const tie of problem.ties ?? []) {
    for (const job of [tie.first, tie.second]) add(tiesOf, job, tie)
    if (tie.kind === 'apart') continue
    add(firsts, tie.second, tie.first)
    add(seconds, tie.first, tie.second)
  }
  const crews = new Map(problem.crews?.flatMap((crew) => crew.map((job) => [job, crew])))
  for (const job of [...tiesOf.keys(), ...crews.keys()]) isTied[job] = 1
  for (let job = 0; job < jobCount; job++) if (block[job] !== NONE) add(blocks, block[job]!, job)

  function limitsOf(job: number): Limits | undefined {
    const limits = noLimits()
    for (const tie of tiesOf.get(job) ?? NOTHING) {
      const follows = tie.second === job
      const partner = follows ? tie.first : tie.second
      if (vehicleOf[partner] === NONE) {
        if (follows && tie.kind !== 'apart') return undefined
        continue
      }
      const { day, owner } = problem.vehicles[vehicleOf[partner]!]!
      if (tie.kind === 'apart') limits.barredOwners.push(owner)
      else if (tie.kind === 'days') {
        limits.firstDay = Math.max(limits.firstDay, follows ? day + tie.least : day - tie.most)
        limits.lastDay = Math.min(limits.lastDay, follows ? day + tie.most : day - tie.least)
      } else if (follows) limits.from = Math.max(limits.from, opens[partner]! + service[partner]!)
      else limits.to = Math.min(limits.to, opens[partner]! - service[job]!)
    }
    for (const mate of crews.get(job) ?? NOTHING) {
      if (mate === job || vehicleOf[mate] === NONE) continue
      limits.barredVehicles.push(vehicleOf[mate]!)
      limits.from = Math.max(limits.from, opens[mate]!)
      limits.to = Math.min(limits.to, opens[mate]!)
    }
    return limits
  }

  return {
    isTied,
    crewOf: (job) => crews.get(job) ?? [job],
    blockOf: (job) => blocks.get(block[job]!) ?? NOTHING,
    firsts: (job) => firsts.get(job) ?? NOTHING,
    seconds: (job) => seconds.get(job) ?? NOTHING,
    limitsOf,
  }
}
