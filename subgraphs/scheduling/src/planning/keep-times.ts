import { appraise, type Problem, type Visit } from '@fieldgraph/solver'
import type { Formulation } from '../rules/formulate.ts'
import { exactly, intersect } from '../rules/spans.ts'
import { isTied } from '../rules/ties.ts'
import type { Schedule } from '../schedule/schedule.ts'

/** What a route costs at exactly these times. Infinite where they do not hold. */
function costAt({ legs }: Schedule, problem: Problem, vehicle: number, route: Visit[]): number {
  const jobs = route.map(({ job, start }) => {
    const each = problem.jobs[job]!
    return { ...each, windows: intersect(each.windows, [exactly(start)]), fleet: 0, home: undefined }
  })
  const initial = [route.map(({ start }, job) => ({ job, start }))]
  const { travel, costPerSplit } = problem
  return appraise({ travel, costPerSplit, jobs, vehicles: [problem.vehicles[vehicle]!], fleets: [[0]], initial }, legs)
    .cost
}

/**
 * The search charges for giving a task another trip. This charges for a new time within the same one: a trip that has
 * kept its tasks keeps its timetable, unless the new one saves more than moving them costs.
 */
export function keepTimes(schedule: Schedule, { problem, tasks }: Formulation, routes: Visit[][]): Visit[][] {
  return routes.map((route, vehicle) => {
    const former = problem.initial![vehicle]!
    const starts = new Map(former.map(({ job, start }) => [job, start]))
    if (route.length !== former.length || !route.every(({ job }) => starts.has(job))) return route
    const moved = route.filter(({ job, start }) => start !== starts.get(job))
    if (moved.length === 0 || moved.some(({ job }) => isTied(schedule.ties, tasks[job]!.id))) return route
    const saving = costAt(schedule, problem, vehicle, former) - costAt(schedule, problem, vehicle, route)
    return saving <= moved.length * schedule.settings.costPerMove + 1e-9 ? former : route
  })
}
