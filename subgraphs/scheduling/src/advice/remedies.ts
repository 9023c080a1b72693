import { appraise, type Job, type Problem, type Vehicle } from '@fieldgraph/solver'
import { MINUTE_MS } from '../calendars/wall-clock.ts'
import type { Resource, Task } from '../database.ts'
import { dutyRules } from '../rules/duty-rules.ts'
import { formulate, spanOf } from '../rules/formulate.ts'
import { LOADS, UNITS } from '../rules/loads.ts'
import type { Opening } from '../rules/openings.ts'
import type { InPlay, ReasonCode } from '../rules/reason.ts'
import { skillChanges } from '../rules/skills.ts'
import { ALL_LIMITS, termsOf, type Limit } from '../rules/trip-terms.ts'
import { allowedSpan, windowsOf } from '../rules/window-rules.ts'
import type { Schedule } from '../schedule/schedule.ts'

/** One change that helps to let a task in. */
export interface Remedy {
  code: string
  message: string
  minutes?: number
}

/** A way to loosen the problem of adding job 0, by some minutes or altogether. */
interface Loosening {
  code: string
  /** Without it, the loosening has no degrees. */
  maxMinutes?: number
  message(minutes: string): string
  loosen(problem: Problem, ms: number): Problem
}

/** How many minutes a change without degrees counts as, when the smallest is chosen. */
const WHOLESALE_MINUTES = 240
const MAX_OVERTIME_MINUTES = 240

const withJob = (problem: Problem, fields: Partial<Job>): Problem => ({
  ...problem,
  jobs: problem.jobs.with(0, { ...problem.jobs[0]!, ...fields }),
})
const withVehicles = (problem: Problem, change: (vehicle: Vehicle, index: number) => Partial<Vehicle>): Problem => ({
  ...problem,
  vehicles: problem.vehicles.map((vehicle, index) => ({ ...vehicle, ...change(vehicle, index) })),
})

function looseningsOf(schedule: Schedule, task: Task, openings: Opening[], inPlay: InPlay): Loosening[] {
  const span = spanOf(openings)
  const wide = { from: span.from - MAX_OVERTIME_MINUTES * MINUTE_MS, to: span.to + MAX_OVERTIME_MINUTES * MINUTE_MS }
  const allowed = allowedSpan(schedule, task)
  const as = (problem: Problem, fields: Partial<Task>, waived: string[] = []): Problem => {
    const changed = { ...task, ...fields }
    return withJob(problem, {
      duration: changed.estimatedDuration * MINUTE_MS,
      windows: windowsOf(schedule, changed, wide, { waived, inPlay }),
    })
  }
  const within = (from: number, to: number): Partial<Task> => ({
    earliest: new Date(from),
    latest: new Date(to),
    acceptBeyondLatest: false,
    roundEarliestLatest: false,
  })
  const waiving = (code: ReasonCode, message: string): Loosening => ({
    code: `WAIVE_${code}`,
    message: () => message,
    loosen: (problem) => as(problem, {}, [code]),
  })
  const lifting = (limit: Limit, code: string, message: string): Loosening => ({
    code,
    message: () => message,
    loosen: (problem) =>
      withVehicles(problem, (_, index) =>
        termsOf(
          schedule,
          openings[index]!.duty,
          openings[index]!.remainder,
          ALL_LIMITS.filter((each) => each !== limit),
        )!,
      ),
  })
  const minutesBetween = (from: number, to: number): number => Math.ceil((to - from) / MINUTE_MS)
  return [
    {
      code: 'ALLOW_LATER',
      maxMinutes: minutesBetween(allowed.to, span.to),
      message: (time) => `Allow ${time} later.`,
      loosen: (problem, ms) => as(problem, within(allowed.from, allowed.to + ms)),
    },
    {
      code: 'ALLOW_EARLIER',
      maxMinutes: minutesBetween(span.from, allowed.from),
      message: (time) => `Allow ${time} earlier.`,
      loosen: (problem, ms) => as(problem, within(allowed.from - ms, allowed.to)),
    },
    {
      code: 'END_SHIFT_LATER',
      maxMinutes: MAX_OVERTIME_MINUTES,
      message: (time) => `End the shift ${time} later.`,
      loosen: (problem, ms) =>
        withVehicles(as(problem, {}), ({ to }, index) => ({
          to: to === openings[index]!.duty.shift.to ? to + ms : to,
        })),
    },
    {
      code: 'START_SHIFT_EARLIER',
      maxMinutes: MAX_OVERTIME_MINUTES,
      message: (time) => `Start the shift ${time} earlier.`,
      loosen: (problem, ms) =>
        withVehicles(as(problem, {}), ({ from }, index) => ({
          from: from === openings[index]!.duty.shift.from ? Math.max(from - ms, schedule.now) : from,
        })),
    },
    {
      code: 'RAISE_WORKING_TIME',
      maxMinutes: 2 * MAX_OVERTIME_MINUTES,
      message: (time) => `Allow ${time} more working time.`,
      loosen: (problem, ms) => withVehicles(problem, ({ maxDuration }) => ({ maxDuration: maxDuration + ms })),
    },
    {
      code: 'SHORTEN_TASK',
      maxMinutes: Math.floor(task.estimatedDuration / 2),
      message: (time) => `Shorten the task by ${time}.`,
      loosen: (problem, ms) => as(problem, { estimatedDuration: task.estimatedDuration - ms / MINUTE_MS }),
    },
    waiving('OUTSIDE_OPENING_HOURS', 'Visit outside the opening hours.'),
    waiving('HOLIDAY', "Visit on the customer's holiday."),
    waiving('OUTSIDE_APPOINTMENT', 'Agree on another appointment.'),
    {
      code: 'WAIVE_FIXED_TIME',
      message: () => 'Give up the fixed time.',
      loosen: (problem) => as(problem, { fixed: null }),
    },
    lifting('breaks', 'WAIVE_BREAK', 'Go without the break.'),
    lifting('absences', 'WAIVE_ABSENCE', 'Cancel the absence.'),
  ]
}

/** The least whole number up to `most` that passes a test which stays passed from there on. */
function least(most: number, passes: (value: number) => boolean): number | undefined {
  if (most < 1 || !passes(most)) return undefined
  let [low, high] = [0, most]
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (passes(middle)) high = middle
    else low = middle
  }
  return high
}

function inWords(minutes: number): string {
  const parts = [
    [Math.floor(minutes / 1440), 'day'],
    [Math.floor((minutes % 1440) / 60), 'hour'],
    [minutes % 60, 'minute'],
  ] as const
  const used = minutes < 120 ? [[minutes, 'minute'] as const] : parts.filter(([count]) => count > 0)
  return used.map(([count, unit]) => `${count} ${unit}${count === 1 ? '' : 's'}`).join(' ')
}

const DUTY_REMEDIES: Partial<Record<ReasonCode, (task: Task, resource: Resource) => Remedy[]>> = {
  WRONG_TERRITORY: ({ territory }) => [{ code: 'ADD_TERRITORY', message: `Needs the territory ${territory}.` }],
  REQUIRED_RESOURCE: () => [{ code: 'WAIVE_REQUIRED_RESOURCE', message: 'Do not require another resource.' }],
  MISSING_SKILL: ({ skill }, { skills }) =>
    skillChanges(skill!, skills).map((name) =>
      skills.includes(name)
        ? { code: 'REMOVE_SKILL', message: `Must not have skill ${name}.` }
        : { code: 'ADD_SKILL', message: `Needs skill ${name}.` },
    ),
  STANDBY_MISMATCH: ({ standby }) => [
    { code: 'WAIVE_STANDBY', message: standby ? 'Needs a standby shift.' : 'Needs a regular shift.' },
  ],
  HOLIDAY: () => [{ code: 'WORK_ON_HOLIDAY', message: "Work on the resource's holiday." }],
  GROUP_OFFSET: () => [{ code: 'WAIVE_GROUP_OFFSET', message: "Widen the margin of the group's offset." }],
}

/** The smallest change that would let a task into one of a resource's openings. Empty where none is found. */
export function findRemedies(schedule: Schedule, task: Task, openings: Opening[], inPlay: InPlay): Remedy[] {
  if (openings.length === 0) return []
  const { resource } = openings[0]!.duty
  const fits = (problem: Problem): boolean => appraise(problem, schedule.legs).offers(0).length > 0
  const rules = dutyRules(schedule, task, inPlay)
  const broken = rules.filter(({ isMetBy }) => !openings.some(({ duty }) => isMetBy(duty))).map(({ code }) => code)
  if (broken.some((code) => !DUTY_REMEDIES[code]?.(task, resource).length)) return []
  const remedies = broken.flatMap((code) => DUTY_REMEDIES[code]!(task, resource))

  const { problem: strict } = formulate(schedule, {
    openings,
    tasks: [task],
    othersShift: true,
    waived: broken.filter((code) => code !== 'HOLIDAY'),
  })
  // The customer's holidays share their code with the resource's, and still hold.
  if (broken.includes('HOLIDAY')) strict.fleets[strict.jobs[0]!.fleet] = [...openings.keys()]
  const unbounded = (problem: Problem): Problem =>
    withVehicles(problem, () => ({ maxWeight: Infinity, maxVolume: Infinity }))
  let loosened = strict
  if (!fits(unbounded(strict))) {
    const options = looseningsOf(schedule, task, openings, inPlay).flatMap((option) => {
      const minutes = least(option.maxMinutes ?? 1, (value) =>
        fits(unbounded(option.loosen(strict, value * MINUTE_MS))),
      )
      return minutes ? { ...option, minutes, size: option.maxMinutes === undefined ? WHOLESALE_MINUTES : minutes } : []
    })
    const [best] = options.sort((a, b) => a.size - b.size)
    if (!best) return []
    loosened = best.loosen(strict, best.minutes * MINUTE_MS)
    remedies.push({
      code: best.code,
      message: best.message(inWords(best.minutes)),
      minutes: best.maxMinutes === undefined ? undefined : best.minutes,
    })
  }

  LOADS.forEach(({ measure, limit }, index) => {
    // Weight is settled first, with any volume allowed.
    const raised = (more: number): Problem => withVehicles(loosened, (vehicle) => ({ [limit]: vehicle[limit] + more }))
    const passes = (more: number): boolean =>
      fits(index === 0 ? withVehicles(raised(more), () => ({ maxVolume: Infinity })) : raised(more))
    const more = passes(0) ? undefined : least(strict.jobs[0]![measure], passes)
    if (!more) return
    loosened = raised(more)
    remedies.push({
      code: `RAISE_${measure.toUpperCase()}`,
      message: `Needs room for ${more / UNITS} more ${measure}.`,
    })
  })
  return remedies
}
