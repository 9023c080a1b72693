import type { Insertion } from './find-insertion.ts'
import type { Limits } from './limits.ts'
import { NONE, startOf } from './plan.ts'
import { windClock } from './refresh.ts'
import type { Workshop } from './workshop.ts'

export type Search = (job: number, limit: number, limits?: Limits) => Insertion

/** How often a crew moves on to a later time before it gives up. */
const LEAPS = { quick: 3, thorough: 40 }

/** Narrows a served job's window to one start: that of its route's shortest timetable, or the earliest. */
function fixStart({ plan, clock, journal }: Workshop, job: number, hurried: boolean): void {
  const vehicle = plan.vehicleOf[job]!
  let stop = 0
  for (let node = job; node !== startOf(plan, vehicle); node = plan.previous[node]!) stop++
  const latest = plan.closes[job]!
  const timed = (closes: number): boolean => {
    plan.closes[job] = closes
    windClock(plan, clock, vehicle)
    return clock.shortest(true) < Infinity
  }
  if (!hurried || !timed(plan.leaves[job]! - plan.service[job]!)) timed(latest)
  plan.opens[job] = plan.closes[job] = clock.starts()[stop]!
  journal.refreshRoute(vehicle)
}

function insertWithin(workshop: Workshop, job: number, search: Search, limits: Limits): boolean {
  const insertion = search(job, Infinity, limits)
  if (insertion.after === NONE) return false
  workshop.insert(job, insertion)
  if (insertion.opens < insertion.closes) fixStart(workshop, job, limits.hurried)
  return true
}

/**
 * Serves a crew, or a tied job alone. The first member sets the time. One that cannot make it proposes a later time,
 * or else goes first itself, and the others try again.
 */
function insertCrew(
  workshop: Workshop,
  members: number[],
  search: Search,
  how: { hurried: boolean; leaps: number },
): boolean {
  const { plan, ties, journal } = workshop
  let notBefore = -Infinity
  for (let leap = 0; leap <= how.leaps; leap++) {
    const failed = members.findIndex((job, index) => {
      const limits = ties.limitsOf(job)
      const hurried = index === 0 && (how.hurried || leap > 0)
      return (
        !limits || !insertWithin(workshop, job, search, { ...limits, from: Math.max(limits.from, notBefore), hurried })
      )
    })
    if (failed <= 0) return failed < 0
    const [job, limits] = [members[failed]!, ties.limitsOf(members[failed]!)]
    const hasLater = limits && insertWithin(workshop, job, search, { ...limits, to: Infinity, hurried: true })
    if (hasLater) notBefore = plan.opens[job]!
    for (const member of members.slice(0, hasLater ? failed + 1 : failed)) {
      const vehicle = plan.vehicleOf[member]!
      journal.unlink(member)
      journal.refreshRoute(vehicle)
    }
    if (!limits) return false
    if (!hasLater) members.unshift(...members.splice(failed, 1))
  }
  return false
}

/** Serves a tied job with its crew, if all that they wait for is served. */
export function insertTied(workshop: Workshop, job: number, thorough: boolean): void {
  const { plan, ties, find, random } = workshop
  const members = [job, ...ties.crewOf(job).filter((mate) => mate !== job && plan.vehicleOf[mate] === NONE)]
  // The cheapest time of a job can leave none for those that wait for it.
  const isAwaited = members.some((member) => ties.seconds(member).length > 0)
  if (!thorough) {
    insertCrew(workshop, members, find.nearby, { hurried: random() < (isAwaited ? 0.5 : 0.1), leaps: LEAPS.quick })
  } else if (isAwaited || !insertCrew(workshop, members, find.anywhere, { hurried: false, leaps: LEAPS.quick })) {
    insertCrew(workshop, members, find.anywhere, { hurried: true, leaps: LEAPS.thorough })
  }
}
