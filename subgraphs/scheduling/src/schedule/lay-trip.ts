import { newId } from '@fieldgraph/platform'
import { FLOATING, type Span } from '@fieldgraph/solver'
import type { Stop, Task } from '../database.ts'
import { basesOf, placeOf } from '../places/atlas.ts'
import { breaksBehind } from '../rules/breaks-due.ts'
import { shiftingWindows } from '../rules/kept-windows.ts'
import { exactly } from '../rules/spans.ts'
import { ALL_LIMITS, termsOf, timeCalls } from '../rules/trip-terms.ts'
import { UNSCHEDULED } from '../tasks/blank-task.ts'
import { actualDepartureOf, durationOf, endOf, isStop, startOf } from '../tasks/times.ts'
import type { Duty } from './duty.ts'
import { NO_CLOCK, remainderOf, type Remainder } from './remainder.ts'
import { changeTask, dutyOf, stopsOf, type Schedule } from './schedule.ts'

export interface Visit {
  task: Task
  start: number
  /** The start follows from a delay, and the planned start stays. */
  isDelayed?: boolean
}

export function visitOf(stop: Stop): Visit {
  return { task: stop, start: +stop.scheduled }
}

/** Where the breaks go between visits whose times are set, and the departure and return that follow. */
function frameOf(
  schedule: Schedule,
  duty: Duty,
  remainder: Remainder,
  visits: Visit[],
): (Span & { breaks: Span[] }) | undefined {
  const calls = visits.map(({ task, start }) => ({ task, windows: [exactly(start)] }))
  for (const limits of [ALL_LIMITS, ['absences', 'breaks'] as const]) {
    const terms = termsOf(schedule, duty, remainder, limits)
    const timetable = timeCalls(schedule, terms, calls)
    if (!terms || !timetable) continue
    const breaks = timetable.rests.flatMap(({ rest, start }) =>
      terms.rests[rest]!.isBreak ? { from: start, to: start + terms.rests[rest]!.duration } : [],
    )
    return { from: timetable.departure, to: timetable.return, breaks }
  }
  return undefined
}

/** Makes these visits follow the stops behind, and frees any other stop of the duty. It measures, and does not judge. */
export function layTrip(schedule: Schedule, duty: Duty, remainder: Remainder, visits: Visit[]): void {
  const { atlas, legs, tasks } = schedule
  const { resource, shift } = duty
  const { behind } = remainder
  const tripId = (duty.storedTrips[0] ?? duty.trip)?.id ?? newId()
  const stopIds = [...behind, ...visits.map(({ task }) => task)].map(({ id }) => id)
  for (const stop of stopsOf(schedule, duty)) {
    // Unless it has already moved to another trip.
    if (!stopIds.includes(stop.id) && isStop(stop) && dutyOf(schedule, stop) === duty)
      changeTask(schedule, stop.id, UNSCHEDULED)
  }
  const frame = visits.length > 0 ? frameOf(schedule, duty, remainder, visits) : undefined
  const takenBreaks = breaksBehind(duty, remainder)

  const bases = basesOf(atlas, resource)
  let here = bases?.start ?? FLOATING
  function legTo(place: number): { travelMetres: number; travelSeconds: number } {
    const from = here
    if (place !== FLOATING) here = place
    if (from === FLOATING || place === FLOATING) return { travelMetres: 0, travelSeconds: 0 }
    return { travelMetres: legs.distance(from, place), travelSeconds: legs.time(from, place) / 1000 }
  }

  const stops = stopIds.map((id, index) => {
    const task = tasks.get(id)!
    const place = { tripId, scheduledForId: resource.id, positionInTrip: index + 1 }
    const leg = legTo(placeOf(atlas, task))
    const visit = visits[index - behind.length]
    if (!visit)
      return changeTask(schedule, id, task.positionInTrip === index + 1 ? place : { ...place, ...leg }) as Stop
    const { start, isDelayed = task.tripId === tripId && start === +task.scheduled! } = visit
    const times = {
      scheduled: new Date(start),
      scheduledEnd: new Date(start + durationOf(task)),
      plannedStart: isDelayed ? task.plannedStart : new Date(start),
    }
    return changeTask(schedule, id, { ...place, ...leg, ...times }) as Stop
  })

  schedule.laid.add(duty)
  schedule.dutyOfTrip.set(tripId, duty)
  duty.stopIds = stopIds
  const [first, last, home] = [stops[0], stops.at(-1), legTo(bases?.end ?? FLOATING)]
  const departs = (stop: Stop): number => actualDepartureOf(stop) ?? startOf(stop) - stop.travelSeconds * 1000
  duty.trip = first &&
    last && {
      companyId: resource.companyId,
      id: tripId,
      revision: newId(),
      resourceId: resource.id,
      date: new Date(shift.date),
      departsAt: new Date(behind.length > 0 || !frame ? departs(first) : frame.from),
      returnsAt: new Date(frame?.to ?? endOf(last) + home.travelSeconds * 1000),
      distanceMetres: stops.reduce((sum, { travelMetres }) => sum + travelMetres, home.travelMetres),
      travelSeconds: stops.reduce((sum, { travelSeconds }) => sum + travelSeconds, home.travelSeconds),
      breaks: [...takenBreaks, ...(frame?.breaks ?? [])].map(({ from, to }) => ({ from, to })),
    }
}

function retime(schedule: Schedule, duty: Duty, remainder: Remainder): Visit[] | undefined {
  const terms = termsOf(schedule, duty, remainder)
  const calls = remainder.ahead.map((task) => {
    const windows = terms ? shiftingWindows(schedule, task, terms) : [exactly(+task.scheduled)]
    return { task, windows, wish: +task.scheduled }
  })
  return timeCalls(schedule, terms, calls)?.starts.map((start, index) => ({ task: calls[index]!.task, start }))
}

/** Takes a task out of its trip, if it is in one. The other stops keep their times, unless one floats behind it. */
export function liftTask(schedule: Schedule, id: string): Task {
  const task = schedule.tasks.get(id)!
  if (!isStop(task)) return task
  const duty = dutyOf(schedule, task)
  const follower = schedule.tasks.get(duty.stopIds[duty.stopIds.indexOf(id) + 1] ?? '')
  duty.stopIds = duty.stopIds.filter((each) => each !== id)
  const remainder = remainderOf(schedule, duty, NO_CLOCK)
  // A floating stop falls back to the place before, so the way onward now lies behind it.
  const isStranded = follower?.floating && remainder.ahead.includes(follower as Stop)
  const visits = isStranded ? retime(schedule, duty, remainder) : remainder.ahead.map(visitOf)
  if (visits) layTrip(schedule, duty, remainder, visits)
  else liftTask(schedule, follower!.id)
  return changeTask(schedule, id, UNSCHEDULED)
}
