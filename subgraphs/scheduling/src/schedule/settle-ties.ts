import { MINUTE_MS } from '../calendars/wall-clock.ts'
import type { Stop } from '../database.ts'
import { brokenBy, dutyRules } from '../rules/duty-rules.ts'
import { NOBODY, type ReasonCode } from '../rules/reason.ts'
import { judgePartners } from '../rules/task-rules.ts'
import { isTied, partnerIdsOf } from '../rules/ties.ts'
import { judgeStart } from '../rules/window-rules.ts'
import { isIn, isOver } from '../statuses/categories.ts'
import { endOf, hasBegun, isStop } from '../tasks/times.ts'
import { breaksOf, type Duty } from './duty.ts'
import { liftTask } from './lay-trip.ts'
import { remainderOf } from './remainder.ts'
import { changeTask, dutyOf, stopsOf, type Schedule } from './schedule.ts'

const TIE_CODES: ReasonCode[] = ['DEPENDENCY', 'GROUP_OFFSET', 'CREW_INCOMPLETE', 'SAME_RESOURCE']

/** The stops that a change may have affected: those of changed trips, and the partners of those and of changed tasks. */
function affectedStops(schedule: Schedule): Stop[] {
  const { before, laid, ties, tasks } = schedule
  const ids = new Set([...before.keys(), ...[...laid].flatMap(({ stopIds }) => stopIds)])
  for (const id of Array.from(ids)) for (const partnerId of partnerIdsOf(ties, id)) ids.add(partnerId)
  return [...ids].flatMap((id) => tasks.get(id) ?? []).filter(isStop)
}

/** The constraints on time that a stop breaks where it is now, and that nobody has overridden. */
function risksOf(schedule: Schedule, stop: Stop): string[] {
  if (stop.actualDateTime || isOver(stop)) return []
  const duty = dutyOf(schedule, stop)
  const codes = [...judgeStart(schedule, stop, +stop.scheduled, NOBODY), ...judgePartners(schedule, stop, NOBODY)].map(
    ({ code }) => code,
  )
  if (+stop.scheduled > +stop.plannedStart) {
    const { trip, shift, resource } = duty
    const ends = stop.id === duty.stopIds.at(-1) ? +trip!.returnsAt : endOf(stop)
    const rested = breaksOf(trip!).reduce((sum, { from, to }) => sum + (from < ends ? to - from : 0), 0)
    if (stop.pinned) codes.push('PINNED')
    if (ends > shift.to) codes.push('OUTSIDE_WORKING_HOURS')
    if (ends - +trip!.departsAt - rested > (resource.maxWorkingMinutes ?? Infinity) * MINUTE_MS)
      codes.push('MAX_WORKING_TIME')
  }
  return [...new Set(codes)].filter((code) => !stop.overrides.includes(code))
}

export function flagRisks(schedule: Schedule, stops = affectedStops(schedule)): void {
  for (const stop of stops) {
    const risks = risksOf(schedule, stop)
    if (risks.join() !== stop.risks.join()) changeTask(schedule, stop.id, { risks })
  }
}

/** Flags what a trip's progress has put at risk, in it and in other trips. */
export function flagDelays(schedule: Schedule, duty: Duty): void {
  const stops = stopsOf(schedule, duty)
  const partners = stops.flatMap(({ id }) => partnerIdsOf(schedule.ties, id)).map((id) => schedule.tasks.get(id)!)
  flagRisks(schedule, [...stops, ...partners.filter(isStop)])
}

function isOrphan(schedule: Schedule, stop: Stop): boolean {
  const duty = dutyOf(schedule, stop)
  if (!isTied(schedule.ties, stop.id) || hasBegun(stop) || !isIn(stop, 'OPEN')) return false
  if (!remainderOf(schedule, duty).ahead.some(({ id }) => id === stop.id)) return false
  // Of two tasks in the wrong order, the one that waits gives way.
  const followers = new Set(
    schedule.ties.bonds
      .get(stop.id)
      ?.filter(({ follows }) => !follows)
      .map(({ partnerId }) => partnerId),
  )
  const excused = (code: string, partnerId: string): boolean => schedule.tasks.get(partnerId)!.overrides.includes(code)
  // A delay leaves a tie at risk. A partner that is gone or has failed ends it.
  const mistimed = judgeStart(schedule, stop, +stop.scheduled, followers).filter(
    ({ code }) => !stop.risks.includes(code),
  )
  return [
    ...judgePartners(schedule, stop, NOBODY),
    ...mistimed,
    ...brokenBy(duty, dutyRules(schedule, stop, followers)),
  ].some(
    ({ code }) =>
      TIE_CODES.includes(code) && ![stop.id, ...partnerIdsOf(schedule.ties, stop.id)].some((id) => excused(code, id)),
  )
}

/** Ends an edit: frees the coming stops whose crew or predecessor has left the plan, and flags what is at risk. */
export function settleTies(schedule: Schedule): void {
  for (let freed = true; freed;) {
    freed = false
    for (const { id } of affectedStops(schedule)) {
      const stop = schedule.tasks.get(id)!
      if (!isStop(stop) || !isOrphan(schedule, stop)) continue
      liftTask(schedule, id)
      freed = true
    }
  }
  flagRisks(schedule)
}
