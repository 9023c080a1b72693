import { daysBetween, isoDate } from '@fieldgraph/platform'
import type { Geocode, Job, Problem, Vehicle } from '@fieldgraph/solver'
import type { Task } from '../database.ts'
import { endOf, placeOf } from '../places/geocode.ts'
import { travelBetween } from '../places/travel.ts'
import { capacityOf, durationOf, loadOf, requirementsKey, requirementsOf, startWindows } from '../trips/constraints.ts'
import type { Horizon } from './load-horizon.ts'
import type { Survey } from './survey.ts'

/** Per task id, the duty that it goes to and its start. */
export type Proposal = Map<string, { duty: string; start: number }>

/** The problem's jobs are these tasks, and its vehicles the survey's openings, index for index. */
export interface Formulation {
  problem: Problem
  tasks: Task[]
}

const HOUR_MS = 3_600_000
/** Too small to outweigh a real cost, it keeps work on the earlier of two equal days. */
const COST_PER_DAY_AHEAD = 1e-6

/** Returns a function that gives equal keys the same index in the list. */
function interner<Value>(list: Value[]): (key: string, make: () => Value) => number {
  const indexes = new Map<string, number>()
  return (key, make) => {
    if (!indexes.has(key)) indexes.set(key, list.push(make()) - 1)
    return indexes.get(key)!
  }
}

/** The search starts from the proposal, and for any task that it lacks, from the current plan. */
export function buildProblem(
  { run, settings }: Horizon,
  { openings, tasks: movable, span }: Survey,
  proposal: Proposal,
): Formulation {
  const places: Geocode[] = []
  const fleets: number[][] = []
  const [internPlace, internFleet] = [interner(places), interner(fleets)]
  const placeIndex = (place: Geocode): number => internPlace(`${place.latitude} ${place.longitude}`, () => place)

  const vehicles = openings.map(({ duty: { resource, shift }, remainder: { origin, from, behind } }): Vehicle => ({
    startPlace: placeIndex(origin!),
    endPlace: placeIndex(endOf(resource)!),
    from,
    to: shift.to,
    capacity: Math.max(0, capacityOf(resource) - loadOf(behind)),
    maxDuration: Infinity,
    fixedCost:
      behind.length > 0
        ? 0
        : settings.costPerTrip + COST_PER_DAY_AHEAD * daysBetween(isoDate(run.fromDate), shift.date),
  }))

  const tasks: Task[] = []
  const jobs: Job[] = []
  const starts = openings.map((): { job: number; start: number }[] => [])
  const addJob = (task: Task, terms: Omit<Job, 'place' | 'duration' | 'weight'>): number => {
    tasks.push(task)
    return (
      jobs.push({ place: placeIndex(placeOf(task)!), duration: durationOf(task), weight: loadOf([task]), ...terms }) - 1
    )
  }

  openings.forEach(({ pinned }, vehicle) => {
    for (const stop of pinned) {
      const start = +stop.scheduled
      const fleet = internFleet(`only ${vehicle}`, () => [vehicle])
      starts[vehicle]!.push({
        job: addJob(stop, { windows: [{ from: start, to: start, cost: 0 }], fleet, pinned: true }),
        start,
      })
    }
  })

  const vehicleOf = new Map(
    openings.flatMap(({ duty }, vehicle) => [duty.key, ...duty.trips.map(({ id }) => id)].map((key) => [key, vehicle])),
  )
  for (const task of movable.filter(placeOf)) {
    const fleet = internFleet(requirementsKey(task), () => {
      const requirements = requirementsOf(task)
      return [...openings.keys()].filter((vehicle) =>
        requirements.every(({ isMetBy }) => isMetBy(openings[vehicle]!.duty.resource)),
      )
    })
    // No number of new tasks may push out one that is already planned.
    const job = addJob(task, {
      windows: startWindows(task, settings, span),
      fleet,
      importance: task.tripId ? movable.length : 1,
    })
    const { duty, start } = proposal.get(task.id) ?? { duty: task.tripId ?? '', start: +(task.scheduled ?? 0) }
    starts[vehicleOf.get(duty) ?? -1]?.push({ job, start })
  }

  const problem: Problem = {
    travel: travelBetween(places, settings),
    jobs,
    vehicles,
    fleets,
    costPerDistance: settings.costPerKm / 1000,
    costPerTime: settings.costPerHour / HOUR_MS,
    initial: starts.map((route) => route.sort((a, b) => a.start - b.start).map(({ job }) => job)),
  }
  return { problem, tasks }
}
