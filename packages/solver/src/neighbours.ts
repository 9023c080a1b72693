import type { Plan } from './plan.ts'

/** How much a unit of unavoidable waiting between two jobs counts against their nearness, next to one of travel. */
const WAITING_WEIGHT = 0.03

const AROUND = 100
const BESIDE = 30

export interface Neighbours {
  /** The jobs nearest to a job, itself first. */
  around(job: number): Int32Array
  /** The nearest of those that can be its neighbours in a route. */
  beside(job: number): { jobs: Int32Array; distances: Float64Array }
}

/** Returns a function that picks the jobs with the lowest keys, in order. Keys that are infinite are left out. */
function lowest(
  jobCount: number,
  count: number,
  keyOf: (job: number, other: number, worst: number) => number,
): (job: number) => Int32Array {
  const lists: (Int32Array | undefined)[] = Array.from({ length: jobCount })
  const keys = new Float64Array(count)

  function pick(job: number): Int32Array {
    const list = new Int32Array(count)
    let size = 0
    // Counting from the job itself gives jobs at one address different neighbours.
    for (let step = 0, worst = Infinity; step < jobCount; step++) {
      const other = job + step < jobCount ? job + step : job + step - jobCount
      const key = keyOf(job, other, worst)
      if (key >= worst) continue
      let at = size < count ? size++ : count - 1
      for (; at > 0 && keys[at - 1]! > key; at--) {
        keys[at] = keys[at - 1]!
        list[at] = list[at - 1]!
      }
      keys[at] = key
      list[at] = other
      if (size === count) worst = keys[count - 1]!
    }
    return list.subarray(0, size)
  }

  return (job) => (lists[job] ??= pick(job))
}

/** A list is made when it is first asked for. A floating job is near to no job in particular. */
export function neighbourLists({ problem, legs, jobCount, service, floats }: Plan): Neighbours {
  const place = Int32Array.from(problem.jobs, (job) => job.place)
  const opens = Float64Array.from(problem.jobs, ({ windows }) => windows[0]?.from ?? Infinity)
  const closes = Float64Array.from(problem.jobs, ({ windows }) => windows.at(-1)?.to ?? -Infinity)
  const { time } = legs

  function apart(job: number, other: number): number {
    if (floats[job] || floats[other]) return floats[job] ? 0 : Infinity
    return time(place[job]!, place[other]!)
  }

  function waiting(first: number, second: number, travel: number): number {
    const gap = service[first]! + travel
    return opens[first]! + gap > closes[second]! ? Infinity : Math.max(0, opens[second]! - closes[first]! - gap)
  }

  const besides: (ReturnType<Neighbours['beside']> | undefined)[] = Array.from({ length: jobCount })
  const pickBeside = lowest(jobCount, BESIDE, (job, other, worst) => {
    const travel = apart(job, other)
    if (travel >= worst || job === other) return Infinity
    return travel + WAITING_WEIGHT * Math.min(waiting(job, other, travel), waiting(other, job, travel))
  })

  function measure(job: number): ReturnType<Neighbours['beside']> {
    const jobs = pickBeside(job)
    return {
      jobs,
      distances: Float64Array.from(jobs, (other) => (floats[job] ? 0 : legs.distance(place[job]!, place[other]!))),
    }
  }

  return { around: lowest(jobCount, AROUND, apart), beside: (job) => (besides[job] ??= measure(job)) }
}
