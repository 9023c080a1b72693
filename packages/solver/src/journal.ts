import { NONE, type Plan } from './plan.ts'
import { createRefresh, type Refresh } from './refresh.ts'

/** The only way to change a plan. It notes each change, so that undoing a step costs no more than doing it. */
export interface Journal {
  /** With the job's `opens`, `closes` and `charge` as they are now. Call `refresh` afterwards. */
  link(job: number, after: number): void
  unlink(job: number): void
  refresh: Refresh
  /** Refreshes a whole route. */
  refreshRoute(vehicle: number): void
  /** The vehicles changed since the last `keep` or `undo`. */
  touched: number[]
  keep(): void
  undo(): void
}

export function createJournal(plan: Plan): Journal {
  const { next, previous, vehicleOf, place, floats, legDistance, legTime, opens, closes, charge, block } = plan
  const { size, distance, weight, volume, weightRoom, volumeRoom, blockSize, total, jobCount, legs } = plan
  const { distance: distanceOf, time: timeOf } = legs
  const { jobs, costPerSplit = 0 } = plan.problem
  const prize = Float64Array.from(jobs, (job) => job.prize ?? 0)
  const refresh = createRefresh(plan)
  const isTouched = new Uint8Array(size.length)
  const touched: number[] = []
  const keptDuration = new Float64Array(size.length)
  /** Five numbers a change: the job, the node that it lay behind or NONE, and its window and charge. */
  const changes: number[] = [0.5]
  const kept = { cost: 0, changes: 0 }

  function join(vehicle: number, from: number, to: number): void {
    next[from] = to
    previous[to] = from
    // An unused vehicle stays at home, also where its end differs from its start.
    const stays = size[vehicle] === 0
    distance[vehicle]! += legDistance[from] = stays ? 0 : distanceOf(place[from]!, place[to]!)
    legTime[from] = timeOf === distanceOf || stays ? legDistance[from]! : timeOf(place[from]!, place[to]!)
  }

  function attach(job: number, after: number): void {
    const vehicle = (vehicleOf[job] = vehicleOf[after]!)
    if (floats[job]) place[job] = place[after]!
    size[vehicle]!++
    weightRoom[vehicle]! -= weight[job]!
    volumeRoom[vehicle]! -= volume[job]!
    distance[vehicle]! -= legDistance[after]!
    join(vehicle, job, next[after]!)
    join(vehicle, after, job)
    // Each run of a block is charged in its route, and the first is free.
    total.cost -= prize[job]! + (block[job] !== NONE && blockSize[block[job]!]!++ === 0 ? costPerSplit : 0)
  }

  function detach(job: number): void {
    const vehicle = vehicleOf[job]!
    vehicleOf[job] = NONE
    size[vehicle]!--
    weightRoom[vehicle]! += weight[job]!
    volumeRoom[vehicle]! += volume[job]!
    distance[vehicle]! -= legDistance[previous[job]!]! + legDistance[job]!
    join(vehicle, previous[job]!, next[job]!)
    total.cost += prize[job]! + (block[job] !== NONE && --blockSize[block[job]!]! === 0 ? costPerSplit : 0)
  }

  function note(job: number, after: number, vehicle: number): void {
    const at = kept.changes
    changes[at] = job
    changes[at + 1] = after
    changes[at + 2] = opens[job]!
    changes[at + 3] = closes[job]!
    changes[at + 4] = charge[job]!
    kept.changes = at + 5
    if (isTouched[vehicle]) return
    isTouched[vehicle] = 1
    keptDuration[vehicle] = plan.duration[vehicle]!
    touched.push(vehicle)
  }

  function refreshRoute(vehicle: number): void {
    refresh(vehicle, jobCount + 2 * vehicle, jobCount + 2 * vehicle + 1)
  }

  function keep(): void {
    while (touched.length > 0) isTouched[touched.pop()!] = 0
    kept.changes = 0
    kept.cost = total.cost
  }

  return {
    refresh,
    refreshRoute,
    touched,
    keep,
    link(job, after) {
      note(job, NONE, vehicleOf[after]!)
      attach(job, after)
    },
    unlink(job) {
      note(job, previous[job]!, vehicleOf[job]!)
      detach(job)
    },
    undo() {
      for (let at = kept.changes - 5; at >= 0; at -= 5) {
        const job = changes[at]! | 0
        if (changes[at + 1] === NONE) {
          detach(job)
          continue
        }
        opens[job] = changes[at + 2]!
        closes[job] = changes[at + 3]!
        charge[job] = changes[at + 4]!
        attach(job, changes[at + 1]! | 0)
      }
      for (const vehicle of touched)
        refresh(vehicle, jobCount + 2 * vehicle, jobCount + 2 * vehicle + 1, keptDuration[vehicle])
      total.cost = kept.cost
      keep()
    },
  }
}
