import { addDays, daysBetween } from '@fieldgraph/platform'
import type { Vehicle } from '@fieldgraph/solver'
import { dateIn } from '../calendars/wall-clock.ts'
import type { Stop } from '../database.ts'
import type { Duty } from '../schedule/duty.ts'
import { remainderOf, type Remainder } from '../schedule/remainder.ts'
import type { Schedule } from '../schedule/schedule.ts'
import { ratesOf } from './costs.ts'
import { LOADS, roomLeft } from './loads.ts'
import { termsOf, type Terms } from './trip-terms.ts'

/** The rest of a duty, as one of the solver's vehicles. */
export interface Opening {
  duty: Duty
  remainder: Remainder
  vehicle: Vehicle & Terms
}

/** Too small to outweigh a real cost, it keeps work on the earlier of two equal days. */
const COST_PER_DAY_AHEAD = 1e-6

/** Whether the day lies within the company's day offset, where only a dispatcher changes the plan. */
export function isFrozen(
  { settings, now, timeZone }: Pick<Schedule, 'settings' | 'now' | 'timeZone'>,
  date: string,
): boolean {
  if (settings.dayOffset === 0) return false
  const today = dateIn(now, timeZone)
  return addDays(today, -1) <= date && date < addDays(today, settings.dayOffset)
}

const withoutRisks = (stop: Stop): Stop => (stop.risks.length > 0 ? { ...stop, risks: [] } : stop)

/** Leaves out the duties that have neither time nor stops left. */
export function openingsOf(schedule: Schedule, duties: Duty[]): Opening[] {
  const { settings, legs, dates } = schedule
  const owners = new Map([...schedule.duties.keys()].map((id, owner) => [id, owner]))
  return duties.flatMap((duty) => {
    const { resource, shift } = duty
    const remainder = remainderOf(schedule, duty)
    const { behind, ahead } = remainder
    // The overtime that a delay has caused is no time to plan in.
    const terms = termsOf(schedule, duty, {
      ...remainder,
      behind: behind.map(withoutRisks),
      ahead: ahead.map(withoutRisks),
    })
    if (!terms || (terms.from >= Math.min(terms.to, shift.to) && ahead.length === 0)) return []

    const { costPerDistance, costPerTime, costPerTrip } = ratesOf(resource, settings)
    const day = daysBetween(dates[0]!, shift.date)
    const [maxWeight = 0, maxVolume = 0] = LOADS.map((load) => Math.max(0, roomLeft(resource, behind, load)))
    // A resource that is out drives home with or without further stops.
    const wayHome = (): number =>
      legs.distance(terms.startPlace, terms.endPlace) * costPerDistance +
      legs.time(terms.startPlace, terms.endPlace) * costPerTime
    const fixedCost = terms.underWay ? -wayHome() : costPerTrip + COST_PER_DAY_AHEAD * day
    // Written out, so that all vehicles share one layout, which the solver's inner loop relies on for its speed.
    const { startPlace, endPlace, from, to, maxDuration, rests, underWay } = terms
    const owner = owners.get(resource.id)!
    const vehicle = {
      startPlace,
      endPlace,
      from,
      to,
      maxDuration,
      rests,
      underWay,
      maxWeight,
      maxVolume,
      fixedCost,
      costPerDistance,
      costPerTime,
      owner,
      day,
    }
    return { duty, remainder, vehicle }
  })
}
