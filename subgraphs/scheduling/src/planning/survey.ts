import { addDays, daysBetween, isoDate } from '@fieldgraph/platform'
import type { Stop, Task } from '../database.ts'
import { placeOf, startOf } from '../places/geocode.ts'
import { wallClock } from '../resources/shifts.ts'
import { isOpen } from '../tasks/statuses.ts'
import { capacityOf, lastStart, loadOf } from '../trips/constraints.ts'
import { dutiesOf, remainderOf, type Duty, type Remainder } from '../trips/duty.ts'
import { timeVisits } from '../trips/time-visits.ts'
import type { Horizon } from './load-horizon.ts'

/** A duty that a run may fill. */
export interface Opening {
  duty: Duty
  remainder: Remainder
  /** Coming stops that must stay where and when they are. */
  pinned: Stop[]
}

/** What a run may decide. */
export interface Survey {
  openings: Opening[]
  /** To be placed, whether or not they are in a trip now. */
  tasks: Task[]
  span: { from: number; to: number }
}

function isWorkable({ duty, remainder, pinned }: Opening, { settings }: Horizon): boolean {
  if (!startOf(duty.resource) || remainder.from >= duty.shift.to || !pinned.every(placeOf)) return false
  if (pinned.length === 0) return true
  const appointments = pinned.map((task) => ({ task, from: +task.scheduled, to: +task.scheduled }))
  const fits = loadOf([...remainder.behind, ...pinned]) <= capacityOf(duty.resource)
  return fits && timeVisits(duty, remainder, appointments, settings).firstLate === undefined
}

/** `held` names tasks that the run must leave as they are. */
export function survey(horizon: Horizon, held: ReadonlySet<string>): Survey {
  const { run, now, timeZone, settings } = horizon
  const [first, last] = [isoDate(run.fromDate), isoDate(run.toDate)]
  const dates = Array.from({ length: daysBetween(first, last) + 1 }, (_, day) => addDays(first, day))
  const isPinned = (stop: Stop): boolean =>
    !isOpen(stop) || held.has(stop.id) || (run.territories.length > 0 && !run.territories.includes(stop.territory))

  const duties = dutiesOf(horizon.roster, dates)
  const busyUntil = new Map<string, number>()
  const openings = duties
    .map((duty): Opening => {
      const remainder = remainderOf(duty, now)
      // Work that is under way can reach into the next shift once work patterns have changed.
      remainder.from = Math.max(remainder.from, busyUntil.get(duty.resource.id) ?? 0)
      if (remainder.behind.length > 0) busyUntil.set(duty.resource.id, +remainder.behind.at(-1)!.scheduledEnd)
      return { duty, remainder, pinned: remainder.ahead.filter(isPinned) }
    })
    .filter((opening) => isWorkable(opening, horizon))

  const span = {
    from: duties.reduce((least, { shift }) => Math.min(least, shift.from), wallClock(first, 0, timeZone)),
    to: duties.reduce((most, { shift }) => Math.max(most, shift.to), wallClock(addDays(last, 1), 0, timeZone) - 1),
  }
  // An overdue task concerns every run: otherwise nobody would hear that it can no longer be planned.
  const concerns = (task: Task): boolean =>
    +task.earliest <= span.to && (lastStart(task, settings) >= span.from || lastStart(task, settings) < now)
  const planned = openings.flatMap(({ remainder }) => remainder.ahead.filter((stop) => !isPinned(stop)))
  return { openings, tasks: [...planned, ...horizon.waiting.filter(concerns)], span }
}
