import { FLOATING, type Span } from '@fieldgraph/solver'
import type { Task } from '../database.ts'
import { placeOf } from '../places/atlas.ts'
import { dutyRules, type DutyRule } from '../rules/duty-rules.ts'
import { judgeTrip } from '../rules/judge-trip.ts'
import { LOADS, roomLeft } from '../rules/loads.ts'
import { isFrozen } from '../rules/openings.ts'
import { NOBODY, type InPlay, type Reason } from '../rules/reason.ts'
import { ALWAYS, intersect } from '../rules/spans.ts'
import { termsOf } from '../rules/trip-terms.ts'
import { allowedSpan, windowRules, type WindowRule } from '../rules/window-rules.ts'
import { noShift, type Duty } from '../schedule/duty.ts'
import { remainderOf } from '../schedule/remainder.ts'
import { stopsOf, type Schedule } from '../schedule/schedule.ts'
import type { Resource } from '../database.ts'

export interface Inquiry {
  resources: Resource[]
  /** Theirs, on the days in question. */
  duties: Duty[]
  inPlay?: InPlay
  /** Of the one resource that the reasons are about. */
  name?: string
}

/** How many of the nearest shifts are tried with the task alone. */
const SHIFTS_TRIED = 10

function unmet({ code, lack, nobody }: Pick<DutyRule, 'code' | 'lack' | 'nobody'>, name: string | undefined): Reason {
  return { code, message: name ? `${name} ${lack}.` : nobody }
}

const NOT_WORKING = {
  code: 'OUTSIDE_WORKING_HOURS',
  lack: "does not work within the task's time on these days",
  nobody: "No suitable resource works within the task's time on these days.",
} as const

/** Narrows the resources one rule at a time, and names each rule that would leave none. */
function judgeResources(
  task: Task,
  rules: DutyRule[],
  { resources, name }: Inquiry,
): { suitable: Resource[]; reasons: Reason[] } {
  const reasons: Reason[] = []
  let suitable = resources
  const shift = noShift('', 0)
  for (const rule of rules.filter(({ isDated }) => !isDated)) {
    const left = suitable.filter((resource) => rule.isMetBy({ resource, shift }))
    if (left.length > 0) suitable = left
    else reasons.push(unmet(rule, name))
    if (suitable.length === 0) return { suitable, reasons }
  }
  for (const load of LOADS) {
    const left = suitable.filter((resource) => roomLeft(resource, [task], load) >= 0)
    if (left.length > 0) suitable = left
    else {
      const what = `carry a ${load.measure} of ${task[load.measure]}`
      reasons.push(
        unmet({ code: load.code, lack: `cannot ${what}`, nobody: `No suitable resource can ${what}.` }, name),
      )
    }
  }
  return { suitable, reasons }
}

/** Narrows the shifts to those in which the task could start, or names what leaves none. */
function judgeShifts(
  schedule: Schedule,
  duties: Duty[],
  rules: DutyRule[],
  windows: WindowRule[],
  name: string | undefined,
): Duty[] | Reason {
  let spans: Span[] = [{ from: schedule.now, to: Infinity }]
  let left = duties
  for (const [index, { code, spans: allowed, message }] of windows.entries()) {
    spans = intersect(spans, allowed)
    left = left.filter(({ shift }) => spans.some(({ from, to }) => from < shift.to && shift.from <= to))
    if (left.length === 0) return index === 0 ? unmet(NOT_WORKING, name) : { code, message: message() }
  }
  for (const rule of rules.filter(({ isDated }) => isDated)) {
    if ((left = left.filter(rule.isMetBy)).length === 0) return unmet(rule, name)
  }
  left = left.filter(({ shift }) => !isFrozen(schedule, shift.date))
  return left.length > 0
    ? left
    : { code: 'FROZEN', message: "The task's time lies within the frozen days of the day offset." }
}

/** What the task would break in a shift that had nothing else ahead, where it breaks least. */
function judgeAlone(schedule: Schedule, task: Task, duties: Duty[], rules: WindowRule[]): Reason[] {
  const place = placeOf(schedule.atlas, task)
  const tries = duties.map((duty) => {
    const remainder = { ...remainderOf(schedule, duty), ahead: [] }
    const origin = termsOf(schedule, duty, remainder, [])?.startPlace
    return { duty, remainder, away: origin === undefined || place === FLOATING ? 0 : schedule.legs.time(origin, place) }
  })
  let least: Reason[] | undefined
  // Among equally near ones, each length of shift gets its turn.
  const distinct = new Map(
    tries
      .sort((a, b) => b.away - a.away)
      .map((each) => [
        `${each.duty.shift.from} ${each.duty.shift.to} ${schedule.absences.has(each.duty.resource.id) && each.duty.resource.id}`,
        each,
      ]),
  )
  for (const { duty, remainder } of [...distinct.values()].sort((a, b) => a.away - b.away).slice(0, SHIFTS_TRIED)) {
    const { breaches } = judgeTrip(schedule, { duty, remainder, calls: [{ task, windows: [ALWAYS], rules }] }, [
      'RESOURCE_ABSENT',
    ])
    if (breaches.length === 0) return []
    if (breaches.length < (least?.length ?? Infinity)) least = breaches.map(({ code, message }) => ({ code, message }))
  }
  return least!.filter(({ code }, index) => least!.findIndex((other) => other.code === code) === index)
}

/** Why none of some resources serves a task that is in no trip. The task's own faults are not among the reasons. */
export function whyNot(schedule: Schedule, task: Task, inquiry: Inquiry): Reason[] {
  const { inPlay = NOBODY, name } = inquiry
  const rules = dutyRules(schedule, task, inPlay)
  const { suitable, reasons } = judgeResources(task, rules, inquiry)
  if (allowedSpan(schedule, task).to < schedule.now) {
    reasons.unshift({
      code: task.fixed ? 'FIXED_TIME' : 'OUTSIDE_TIME_WINDOW',
      message: 'The latest start has passed.',
    })
  }
  if (reasons.length > 0) return reasons

  const windows = windowRules(schedule, task, inPlay)
  const ids = new Set(suitable.map(({ id }) => id))
  const duties = judgeShifts(
    schedule,
    inquiry.duties.filter(({ resource }) => ids.has(resource.id)),
    rules,
    windows,
    name,
  )
  if (!Array.isArray(duties)) return [duties]
  const alone = judgeAlone(schedule, task, duties, windows)
  if (alone.length > 0) return alone
  const full = LOADS.find(
    (load) =>
      task[load.measure] &&
      duties.every((duty) => roomLeft(duty.resource, [task, ...stopsOf(schedule, duty)], load) < 0),
  )
  if (full)
    return [
      { code: full.code, message: `No suitable trip has room left for a ${full.measure} of ${task[full.measure]}.` },
    ]
  return [{ code: 'RESOURCE_BUSY', message: "Other stops leave no room within the task's time." }]
}
