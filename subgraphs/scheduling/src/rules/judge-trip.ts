import { FLOATING, NO_ROUTE, type Span } from '@fieldgraph/solver'
import { iso } from '../calendars/wall-clock.ts'
import type { Task } from '../database.ts'
import { placeOf } from '../places/atlas.ts'
import type { Duty } from '../schedule/duty.ts'
import type { Visit } from '../schedule/lay-trip.ts'
import type { Remainder } from '../schedule/remainder.ts'
import type { Schedule } from '../schedule/schedule.ts'
import { durationOf, endOf, startOf } from '../tasks/times.ts'
import type { Reason, Waived } from './reason.ts'
import { intersect } from './spans.ts'
import { termsOf, timeCalls, TRIP_LIMITS, type Call, type Limit } from './trip-terms.ts'
import type { WindowRule } from './window-rules.ts'

/** A call whose `windows` must hold, and whose `rules` are on trial. */
export interface TriedCall extends Call {
  rules?: WindowRule[]
}

export interface Draft {
  duty: Duty
  remainder: Remainder
  calls: TriedCall[]
}

export interface Verdict {
  /** With the task whose rule it is. A limit of the whole trip has none. */
  breaches: (Reason & { task?: Task })[]
  /** Timed without the constraints that they break. Undefined where the order cannot be driven at all. */
  visits?: Visit[]
}

/** Why the calls cannot be made even with no limit on the trip. */
function clashOf(schedule: Schedule, { duty, remainder, calls }: Draft): Reason {
  const { name } = duty.resource
  const terms = termsOf(schedule, duty, remainder, [])
  if (!terms) return { code: 'NO_LOCATION', message: `${name} has no start.` }
  const places = [terms.startPlace, ...calls.map(({ task }) => placeOf(schedule.atlas, task)), terms.endPlace].filter(
    (place) => place !== FLOATING,
  )
  if (places.some((place, index) => index > 0 && schedule.legs.time(places[index - 1]!, place) >= NO_ROUTE)) {
    return { code: 'NO_ROUTE', message: `The routing service knows no road by which ${name} could make this trip.` }
  }
  const exact = calls.filter(({ windows }) => windows.length === 1 && windows[0]!.from === windows[0]!.to)
  const busy: Span[] = [
    ...remainder.behind.map((stop) => ({ from: startOf(stop), to: endOf(stop) })),
    ...exact.map(({ task, windows }) => ({ from: windows[0]!.from, to: windows[0]!.from + durationOf(task) })),
  ]
  const clash = busy.find((span, index) =>
    busy.some(
      (other, at) => at > index && at >= remainder.behind.length && other.from < span.to && span.from < other.to,
    ),
  )
  if (clash)
    return {
      code: 'RESOURCE_BUSY',
      message: `${name} would have two stops at once, between ${iso(clash.from)} and ${iso(clash.to)}.`,
    }
  return { code: 'NOT_ENOUGH_TRAVEL_TIME', message: `${name} cannot get from one stop to the next in time.` }
}

/**
 * Times a trip and names what it breaks. It adds one constraint at a time, and leaves out each that cannot be kept.
 * Those that may be waived come last, so that they give way first.
 */
export function judgeTrip(schedule: Schedule, draft: Draft, waived: Waived): Verdict {
  const { duty, remainder } = draft
  type State = { limits: Limit[]; calls: Call[] }
  const time = ({ limits, calls }: State): Visit[] | undefined =>
    timeCalls(schedule, termsOf(schedule, duty, remainder, limits), calls)?.starts.map((start, index) => ({
      task: calls[index]!.task,
      start,
    }))

  const limitTrials = TRIP_LIMITS.map(({ name, code, lack }) => ({
    breach: (): Reason => ({ code, message: `${duty.resource.name} ${lack}.` }),
    code,
    add: (state: State): State => ({ ...state, limits: [...state.limits, name] }),
  }))
  // A stop that cannot be reached in time breaks its window. One whose window drags the trip out breaks the shift.
  const trials = [
    ...limitTrials.slice(0, 2),
    ...draft.calls.flatMap(({ task, rules = [] }, index) =>
      rules.map(({ code, spans, message }) => ({
        breach: () => ({ code, message: message(), task }),
        code,
        add: ({ limits, calls }: State): State => ({
          limits,
          calls: calls.with(index, { ...calls[index]!, windows: intersect(calls[index]!.windows, spans) }),
        }),
      })),
    ),
    ...limitTrials.slice(2),
  ].sort((a, b) => Number(waived.includes(a.code)) - Number(waived.includes(b.code)))

  let state: State = { limits: [], calls: draft.calls }
  let visits = time(trials.reduce((sum, { add }) => add(sum), state))
  if (visits) return { visits, breaches: [] }
  if (!(visits = time(state))) return { breaches: [clashOf(schedule, draft)] }
  const breaches: Verdict['breaches'] = []
  for (const { add, breach } of trials) {
    const kept = time(add(state))
    if (kept) [state, visits] = [add(state), kept]
    else breaches.push(breach())
  }
  return { visits, breaches }
}
