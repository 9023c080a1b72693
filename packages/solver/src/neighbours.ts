import type { Plan } from './plan.ts'

const NEIGHBOURS = 100

/** Returns a look-up of the jobs nearest to a job, itself first. A list is made when it is first asked for. */
export function neighbourLists({ legs, place, jobCount }: Plan): (job: number) => Int32Array {
  const lists: (Int32Array | undefined)[] = Array.from({ length: jobCount })
  const keys = new Float64Array(jobCount)

  function nearest(job: number): Int32Array {
    // Distance and tie-break share one number, because a typed array sorts fastest without a comparator. Counting
    // ties from the job itself gives jobs at one address different neighbours.
    for (let step = 0; step < jobCount; step++) {
      keys[step] = legs.distance(place[job]!, place[(job + step) % jobCount]!) * jobCount + step
    }
    return Int32Array.from(keys.sort().subarray(0, NEIGHBOURS), (key) => (job + (key % jobCount)) % jobCount)
  }

  return (job) => (lists[job] ??= nearest(job))
}
