import { revise } from '@fieldgraph/platform'
import { computeLegs, iterationBudget, solve, timeBudget, timeRoute, type Budget } from '@fieldgraph/solver'
import type { Task } from '../database.ts'
import { loadOf, type Reason } from '../trips/constraints.ts'
import { layTrip, newEdit, type ScheduleEdit, type Visit } from '../trips/schedule-edit.ts'
import { buildProblem, type Proposal } from './build-problem.ts'
import { explainUnplanned } from './explain-unplanned.ts'
import type { Horizon } from './load-horizon.ts'
import { survey, type Survey } from './survey.ts'

export interface Search {
  proposal: Proposal
  /** Where each planned task was when the search began. */
  placesBefore: Map<string, string>
}

export interface Outcome {
  edit: ScheduleEdit
  plannedCount: number
  unplanned: { taskId: string; reasons: Reason[] }[]
}

const placeInPlan = ({ scheduledForId, scheduled }: Task): string | undefined =>
  scheduled ? `${scheduledForId} ${+scheduled}` : undefined

/** Per opening, its timed visits. */
function route(horizon: Horizon, scope: Survey, proposal: Proposal, budget: Budget): Visit[][] {
  const { problem, tasks } = buildProblem(horizon, scope, proposal)
  const legs = computeLegs(problem.travel)
  return solve(problem, { seed: horizon.run.seed, budget }).routes.map((visits, vehicle) => {
    const stops = visits.map(({ job, window }) => ({ ...problem.jobs[job]!, ...problem.jobs[job]!.windows[window]! }))
    const timetable = timeRoute(legs, problem.vehicles[vehicle]!, stops)
    return visits.map(({ job }, index) => ({ task: tasks[job]!, start: timetable.stops[index]!.start }))
  })
}

/** The long part of a run. No lock is held meanwhile. */
export function search(horizon: Horizon): Search {
  const budget = timeBudget(horizon.run.seconds, () => performance.now())
  const scope = survey(horizon, new Set())
  const visits = route(horizon, scope, new Map(), budget).flatMap((each, index) =>
    each.map(({ task, start }) => [task.id, { duty: scope.openings[index]!.duty.key, start }] as const),
  )
  return {
    proposal: new Map(visits),
    placesBefore: new Map(horizon.roster.stops.map((stop) => [stop.id, placeInPlan(stop)!])),
  }
}

/**
 * Fits a search's proposal to the data as it is now. A task that someone moved meanwhile stays where they put it, and
 * a proposed visit that no longer fits goes to the best place left.
 */
export function settle(horizon: Horizon, { proposal, placesBefore }: Search): Outcome {
  const moved = [...horizon.roster.stops, ...horizon.waiting].filter(
    (task) => placeInPlan(task) !== placesBefore.get(task.id),
  )
  const held = new Set(moved.map(({ id }) => id))
  const scope = survey(horizon, held)
  const routes = route(
    horizon,
    { ...scope, tasks: scope.tasks.filter(({ id }) => !held.has(id)) },
    proposal,
    iterationBudget(0),
  )

  const edit = newEdit()
  const openings = scope.openings.map((opening, index) => {
    const [{ duty, remainder }, visits] = [opening, routes[index]!]
    if (visits.length + remainder.ahead.length > 0)
      layTrip(edit, { duty, behind: remainder.behind, visits, settings: horizon.settings })
    return { ...opening, load: loadOf([...remainder.behind, ...visits.map(({ task }) => task)]) }
  })
  const left = scope.tasks.filter(({ id }) => !edit.tasks.get(id)?.after.tripId)
  for (const [id, { before, after }] of edit.tasks) if (revise(before, after) === before) edit.tasks.delete(id)

  const takenOut: Reason = {
    code: 'CHANGED_DURING_RUN',
    message: 'A change during the run took the task out of its trip.',
  }
  return {
    edit,
    plannedCount: scope.tasks.length - left.length,
    unplanned: left.map((task) => ({
      taskId: task.id,
      reasons: held.has(task.id) ? [takenOut] : explainUnplanned(task, horizon, openings),
    })),
  }
}
