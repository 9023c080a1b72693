import { insertTied } from './insert-tied.ts'
import { noLimits, type Limits } from './limits.ts'
import { NONE } from './plan.ts'
import type { Workshop } from './workshop.ts'

export interface Recreator {
  /** Serves a job nearby for less than `limit`, if it can. */
  quickly(job: number, limit: number): void
  /** Gives a job without ties an unused vehicle, if there is one. */
  alone(job: number): void
  /** Serves a job at its cheapest place of all, if there is one. */
  thoroughly(job: number): void
}

export function recreator(workshop: Workshop): Recreator {
  const { plan, ties, find, random, insert } = workshop
  const { vehicleOf, block, blockSize, service, weight } = plan
  const { isTied } = ties

  /** The first job of a block to be served goes where the others will have room too. */
  function roomForBlock(job: number): Limits {
    const limits = noLimits()
    for (const mate of ties.blockOf(job)) {
      if (mate === job) continue
      limits.spareTime += service[mate]!
      limits.spareWeight += weight[mate]!
    }
    return limits
  }

  function serve(job: number, limit: number, thorough: boolean): void {
    if (vehicleOf[job] !== NONE) return
    if (isTied[job]) return insertTied(workshop, job, thorough)
    const search = thorough ? find.anywhere : find.nearby
    const leads = block[job] !== NONE && blockSize[block[job]!] === 0 && (thorough || random() < 0.8)
    let insertion = search(job, limit, leads ? roomForBlock(job) : undefined)
    if (leads && insertion.after === NONE) insertion = search(job, limit)
    if (insertion.after !== NONE) insert(job, insertion)
  }

  return {
    alone(job) {
      const insertion = isTied[job] ? undefined : find.alone(job)
      if (insertion && insertion.after !== NONE) insert(job, insertion)
    },
    quickly: (job, limit) => serve(job, limit, false),
    thoroughly: (job) => serve(job, plan.problem.jobs[job]!.prize ?? Infinity, true),
  }
}
