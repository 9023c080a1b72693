import {
  FLOATING,
  type Job,
  type Preference,
  type Problem,
  type Span,
  type Tie,
  type Visit,
  type Window,
} from '@fieldgraph/solver'
import type { Stop, Task } from '../database.ts'
import { placeOf } from '../places/atlas.ts'
import type { Schedule } from '../schedule/schedule.ts'
import { durationOf, isStop } from '../tasks/times.ts'
import { assignmentCost, COST_PER_EXCESS, favouredBy } from './costs.ts'
import { dutyRules, dutyRulesKey } from './duty-rules.ts'
import { shiftingWindows, windowAt } from './kept-windows.ts'
import { loadOf } from './loads.ts'
import type { Opening } from './openings.ts'
import type { InPlay, Waived } from './reason.ts'
import { holds } from './spans.ts'
import { isTied, partnerIdsOf } from './ties.ts'
import { windowsOf } from './window-rules.ts'

export interface Brief {
  openings: Opening[]
  /** To be placed, whether or not they are in a trip now. */
  tasks: Task[]
  /** Whether the other stops of the openings may shift within their windows. They always keep their order. */
  othersShift: boolean
  /** For these tasks, the place to start from instead of their own, or none. */
  places?: Map<string, { vehicle: number; start: number } | undefined>
  waived?: Waived
}

/** The problem's vehicles are the brief's openings, and its jobs these tasks: first the brief's, then the others. */
export interface Formulation {
  problem: Problem
  tasks: Task[]
}

/** Above any priority. Dropping such a task would strand a partner that the search cannot see. */
const RELIED_ON = 1000

/** Returns a function that gives equal keys the same index in the list. */
function interner<Value>(list: Value[]): (key: string, make: () => Value) => number {
  const indexes = new Map<string, number>()
  return (key, make) => {
    if (!indexes.has(key)) indexes.set(key, list.push(make()) - 1)
    return indexes.get(key)!
  }
}

export function spanOf(openings: Opening[]): Span {
  return {
    from: openings.reduce((least, { vehicle }) => Math.min(least, vehicle.from), Infinity),
    to: openings.reduce((most, { vehicle }) => Math.max(most, vehicle.to), -Infinity),
  }
}

function tiesAmong({ ties }: Schedule, tasks: Task[]): Pick<Problem, 'ties' | 'crews'> {
  const jobOf = new Map(tasks.map(({ id }, job) => [id, job]))
  const crews = new Map<string, number[]>()
  const among = tasks.flatMap(({ id }, second): Tie[] => {
    const crew = ties.crews.get(id)?.flatMap((mate) => jobOf.get(mate) ?? [])
    if (crew && crew.length > 1) crews.set(crew.join(), crew)
    const bonds = ties.bonds.get(id)?.filter(({ follows, partnerId }) => follows && jobOf.has(partnerId))
    return bonds?.map(({ partnerId, rule }) => ({ first: jobOf.get(partnerId)!, second, ...rule })) ?? []
  })
  return { ties: among, crews: [...crews.values()] }
}

function rankOf({ ties, tasks }: Schedule, task: Task, inPlay: InPlay): number {
  // No number of new tasks pushes out a planned one of the same priority.
  if (!task.tripId) return 2 * task.priority
  const isReliedOn = partnerIdsOf(ties, task.id).some((id) => !inPlay.has(id) && tasks.get(id)!.tripId)
  return isReliedOn ? RELIED_ON : 2 * task.priority + 1
}

/** Turns tasks and shifts into the solver's problem, by the same rules that judge a plan made by hand. */
export function formulate(
  schedule: Schedule,
  { openings, tasks: placing, othersShift, places, waived = [] }: Brief,
): Formulation {
  const { settings, atlas, ties } = schedule
  const inPlay = new Set(placing.map(({ id }) => id))
  const span = spanOf(openings)
  const fleets: number[][] = []
  const [internFleet, internBlock] = [interner(fleets), interner<null>([])]
  const owners = new Map(openings.map(({ duty, vehicle }) => [duty.resource.id, vehicle.owner]))
  const vehicleOf = new Map(
    openings.flatMap(({ remainder }, vehicle) => remainder.ahead.map(({ id }) => [id, vehicle])),
  )

  function preferenceOf(task: Task): Preference | undefined {
    const favoured = favouredBy(task)
    if (favoured.length === 0) return undefined
    const here = favoured.filter((id) => owners.has(id))
    return {
      owners: here.map((id) => owners.get(id)!),
      costs: here.map((id) => assignmentCost(task, id, settings)),
      otherwise: assignmentCost(task, undefined, settings),
    }
  }

  function toJob(task: Task, windows: Window[], fleet: number, pinned: boolean): Job {
    const block = ties.blocks.get(task.id)
    const home = pinned || settings.costPerMove === 0 ? undefined : vehicleOf.get(task.id)
    return {
      place: placeOf(atlas, task),
      duration: durationOf(task),
      weight: loadOf([task], 'weight'),
      volume: loadOf([task], 'volume'),
      windows,
      fleet,
      pinned,
      rank: pinned ? 0 : rankOf(schedule, task, inPlay),
      block: block === undefined ? undefined : internBlock(block, () => null),
      preference: preferenceOf(task),
      home: home === undefined ? undefined : { vehicle: home, cost: settings.costPerMove },
    }
  }

  function movingWindows(task: Task): Window[] {
    const windows = windowsOf(schedule, task, span, { waived, inPlay })
    if (!isStop(task) || task.risks.length === 0 || isTied(ties, task.id) || holds(windows, +task.scheduled))
      return windows
    // Late as it is, the visit is better than none.
    const late = windowAt(schedule, task)
    return [...windows, { ...late, cost: Math.max(late.cost, settings.costPerLateDay) }].sort((a, b) => a.from - b.from)
  }

  const initial = openings.map((): Visit[] => [])
  const tasks = [...placing]
  const jobs = placing.map((task, job) => {
    const fleet = internFleet(isTied(ties, task.id) ? task.id : dutyRulesKey(task), () => {
      const rules = dutyRules(schedule, task, inPlay).filter(({ code }) => !waived.includes(code))
      return [...openings.keys()].filter((vehicle) => rules.every(({ isMetBy }) => isMetBy(openings[vehicle]!.duty)))
    })
    const place = places?.has(task.id)
      ? places.get(task.id)
      : { vehicle: vehicleOf.get(task.id) ?? -1, start: +(task.scheduled ?? 0) }
    if (place) initial[place.vehicle]?.push({ job, start: place.start })
    return toJob(task, movingWindows(task), fleet, false)
  })

  openings.forEach(({ remainder, vehicle: shift }, vehicle) => {
    const windowsFor = (stop: Stop): Window[] =>
      othersShift ? shiftingWindows(schedule, stop, shift) : [windowAt(schedule, stop)]
    const fleet = fleets.push([vehicle]) - 1
    for (const stop of remainder.ahead.filter(({ id }) => !inPlay.has(id))) {
      const job = jobs.push(toJob(stop, windowsFor(stop), fleet, true)) - 1
      tasks.push(stop)
      initial[vehicle]!.push({ job, start: +stop.scheduled })
    }
  })

  const problem: Problem = {
    travel: atlas.travel,
    jobs,
    vehicles: openings.map(({ vehicle }) => vehicle),
    fleets,
    ...tiesAmong(schedule, placing),
    costPerSplit: settings.costPerGroupSplit,
    costPerExcess: settings.balanceWork ? COST_PER_EXCESS : 0,
    initial: initial.map((route) =>
      route.sort((a, b) => a.start - b.start || amongEqualStarts(jobs[a.job]!, jobs[b.job]!)),
    ),
  }
  return { problem, tasks }
}

/** Only a task that takes no time can precede one with the same start. A floating one is done where the other has led. */
function amongEqualStarts(a: Job, b: Job): number {
  return a.duration - b.duration || Number(a.place === FLOATING) - Number(b.place === FLOATING)
}
