import type { Rest, Span } from '@fieldgraph/solver'
import { breaksOf, type Duty } from '../schedule/duty.ts'
import type { Remainder } from '../schedule/remainder.ts'
import { actualStartOf, endOf, isUnfinished, startOf } from '../tasks/times.ts'
import { complement, intersect } from './spans.ts'

/** The stored breaks that lie before the remainder, unless work has overrun them. */
export function breaksBehind({ trip }: Duty, { behind, from }: Remainder): Span[] {
  if (!trip || behind.length === 0) return []
  const worked = behind.map((stop, index) => ({
    from: startOf(stop),
    to: index === behind.length - 1 && isUnfinished(stop) ? from : endOf(stop),
  }))
  return breaksOf(trip).filter(
    (pause) => pause.from < from && !worked.some((span) => span.from < pause.to && pause.from < span.to),
  )
}

/** The time so far in which the resource neither worked nor drove. */
function idleBefore({ behind }: Remainder, from: number): Span[] {
  const busy = behind.map((stop) => ({ from: startOf(stop) - stop.travelSeconds * 1000, to: endOf(stop) }))
  const last = behind.at(-1)
  return complement([...busy, { from: last && isUnfinished(last) ? endOf(last) : from, to: Infinity }])
}

/**
 * The breaks that a duty still has to take from a time on. An absence or idle time counts as a break. One that reported
 * work has overrun is taken as soon as that work is done.
 */
export function breaksDue(duty: Duty, remainder: Remainder, from: number, absences: Span[]): Rest[] {
  const [taken, idle] = [breaksBehind(duty, remainder), idleBefore(remainder, from)]
  const isReported = remainder.behind.some((stop) => actualStartOf(stop) !== undefined)
  let free = from
  return duty.shift.breaks.flatMap(({ duration, ...starts }) => {
    const window = { from: starts.from, to: starts.to + duration }
    const isLongEnough = (span: Span): boolean => span.to - span.from >= duration
    const since = { from: window.from, to: isReported ? Infinity : window.to }
    if (intersect([...taken, ...idle], [since]).some(isLongEnough) || intersect(absences, [window]).some(isLongEnough))
      return []
    const isLate = isReported && starts.to < free
    const wanted = isLate ? { from: free, to: free + duration } : { from: Math.max(free, window.from), to: window.to }
    const left = intersect(complement(absences), [wanted]).findLast(isLongEnough)
    if (!left) return []
    free = left.to
    return { from: left.from, to: left.to - duration, duration }
  })
}
