import { iterationBudget, solve, type Problem, type Solution } from '@fieldgraph/solver'
import type { PlanRun, Task } from '../database.ts'
import { timeNear } from '../placing/time-near.ts'
import { formulate, type Brief } from '../rules/formulate.ts'
import type { Opening } from '../rules/openings.ts'
import type { Reason } from '../rules/reason.ts'
import { layTrip } from '../schedule/lay-trip.ts'
import { changesOf, type Changes } from '../schedule/save-schedule.ts'
import { openSchedule } from '../schedule/schedule.ts'
import { settleTies } from '../schedule/settle-ties.ts'
import type { World } from '../schedule/world.ts'
import { keepTimes } from './keep-times.ts'
import { entryOf, figuresOf, reasonFinder, travelSourceOf, type Entry, type Figures } from './outcome.ts'
import { survey } from './survey.ts'

export interface Outcome {
  changes: Changes
  entries: Entry[]
  figures: { before: Figures; after: Figures }
  plannedCount: number
  travelSource: string
  travelNote: string | null
}

const TAKEN_OUT: Reason = {
  code: 'CHANGED_DURING_RUN',
  message: 'A change during the run took the task out of its trip.',
}

/** The long part of a run. No lock is held meanwhile. Returns an entry for each task that the run is about. */
export async function search(
  world: World,
  run: PlanRun,
  optimise: (problem: Problem) => Promise<Solution>,
): Promise<Entry[]> {
  const schedule = openSchedule(world)
  const { openings, movable, waiting } = survey(schedule, run)
  const formulation = formulate(schedule, { openings, tasks: movable, othersShift: false })
  const routes = keepTimes(schedule, formulation, (await optimise(formulation.problem)).routes)
  const places = new Map(
    routes.flatMap((route, vehicle) =>
      route.map(({ job, start }) => [
        formulation.tasks[job]!.id,
        { scheduledForId: openings[vehicle]!.duty.resource.id, scheduled: new Date(start) },
      ]),
    ),
  )
  return [...new Set([...movable, ...waiting])].map((task) =>
    entryOf(task, { ...task, scheduledForId: null, scheduled: null, ...places.get(task.id) }),
  )
}

function proposedPlaces(openings: Opening[], proposal: Entry[]): Brief['places'] {
  const vehiclesOf = new Map<string | null, number[]>()
  openings.forEach(
    ({ duty: { resource } }, vehicle) =>
      vehiclesOf.get(resource.id)?.push(vehicle) ?? vehiclesOf.set(resource.id, [vehicle]),
  )
  return new Map(
    proposal.map(({ taskId, toResourceId, toStart }) => {
      const vehicle = vehiclesOf.get(toResourceId)?.findLast((each) => openings[each]!.duty.shift.from <= +toStart!)
      return [taskId, vehicle === undefined ? undefined : { vehicle, start: +toStart! }]
    }),
  )
}

/**
 * Fits a proposal to the data as it is now. A task that someone has moved since stays where they put it, and a
 * proposed visit that no longer fits goes to the best place left. Without a proposal, it adds the run's arrivals.
 */
export function settle(world: World, run: PlanRun, proposal?: Entry[]): Outcome {
  const schedule = openSchedule(world)
  const proposed = new Map(proposal?.map((entry) => [entry.taskId, entry]))
  const isAsFound = ({ id, scheduledForId, scheduled }: Task): boolean => {
    const entry = proposed.get(id)
    return (
      !proposal || (entry?.fromResourceId === scheduledForId && entry.fromStart?.getTime() === scheduled?.getTime())
    )
  }
  // What the search left out stays out: a dispatcher applies the plan that they were shown.
  const mayTouch = (task: Task): boolean =>
    isAsFound(task) && (!proposal || task.tripId !== null || proposed.get(task.id)!.toStart !== null)
  const { duties, openings, movable, waiting } = survey(schedule, run, mayTouch)
  const concerned = [...new Set([...movable, ...waiting.filter(({ id }) => !proposal || proposed.has(id))])]
  const before = figuresOf(schedule, duties, concerned.filter(({ tripId }) => !tripId).length)

  const formulation = formulate(schedule, {
    openings,
    tasks: movable,
    othersShift: !proposal,
    places: proposedPlaces(openings, proposal ?? []),
  })
  const wishOf = (task: Task): number | undefined => (proposed.get(task.id)?.toStart ?? task.scheduled)?.getTime()
  solve(formulation.problem, { seed: run.seed, budget: iterationBudget(0) }).routes.forEach((route, vehicle) => {
    const opening = openings[vehicle]!
    const { duty, remainder } = opening
    const isUntouched = !proposal && route.every(({ job }) => job >= movable.length)
    if (isUntouched || route.length + remainder.ahead.length === 0) return
    layTrip(schedule, duty, remainder, timeNear(schedule, formulation, opening, route, wishOf))
  })
  settleTies(schedule)

  const reasonsFor = reasonFinder(schedule, duties)
  const entries = concerned.map((task) => {
    const after = schedule.tasks.get(task.id)!
    return entryOf(task, after, after.tripId ? [] : isAsFound(task) ? reasonsFor(after) : [TAKEN_OUT])
  })
  const plannedCount = entries.filter(({ toStart }) => toStart).length
  return {
    changes: changesOf(schedule),
    entries,
    figures: { before, after: figuresOf(schedule, duties, entries.length - plannedCount) },
    plannedCount,
    travelSource: travelSourceOf(schedule, duties),
    travelNote: world.atlas.shortcoming ?? null,
  }
}
