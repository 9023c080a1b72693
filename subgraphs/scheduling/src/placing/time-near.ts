import type { Visit as SolvedVisit } from '@fieldgraph/solver'
import type { Task } from '../database.ts'
import type { Formulation } from '../rules/formulate.ts'
import type { Opening } from '../rules/openings.ts'
import { exactly, intersect } from '../rules/spans.ts'
import { isTied } from '../rules/ties.ts'
import { timeCalls } from '../rules/trip-terms.ts'
import type { Visit } from '../schedule/lay-trip.ts'
import type { Schedule } from '../schedule/schedule.ts'

/** Times a solved route as near to some wishes as it can, with no stop later by a day and no tied stop moved. */
export function timeNear(
  schedule: Schedule,
  { problem, tasks }: Formulation,
  opening: Opening,
  route: SolvedVisit[],
  wishOf: (task: Task) => number | undefined,
): Visit[] {
  const calls = route.map(({ job, start }) => {
    const [task, { windows }] = [tasks[job]!, problem.jobs[job]!]
    const cost = Math.min(...intersect(windows, [exactly(start)]).map((window) => window.cost))
    const isFree = !isTied(schedule.ties, task.id) && cost < Infinity
    return {
      task,
      windows: isFree ? windows.filter((window) => window.cost <= cost) : [exactly(start)],
      wish: wishOf(task),
    }
  })
  const starts = calls.some(({ wish }) => wish !== undefined)
    ? timeCalls(schedule, opening.vehicle, calls)?.starts
    : undefined
  return route.map(({ job, start }, index) => ({ task: tasks[job]!, start: starts?.[index] ?? start }))
}
