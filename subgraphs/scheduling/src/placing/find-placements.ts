import { appraise, type Window } from '@fieldgraph/solver'
import type { Task } from '../database.ts'
import { formulate } from '../rules/formulate.ts'
import type { Opening } from '../rules/openings.ts'
import type { Visit } from '../schedule/lay-trip.ts'
import type { Schedule } from '../schedule/schedule.ts'
import { timeNear } from './time-near.ts'

/** One way to add a task to a trip, whose other stops keep their order and may shift within their windows. */
export interface Placement {
  opening: Opening
  /** The part of the task's time in which it starts. */
  window: Window
  cost: number
  /** The coming visits of the trip with the task among them, as near to their present times as they can be. */
  visits(): Visit[]
}

/** Narrows or divides a task's windows. */
type Cut = (windows: Window[]) => Window[]

/** Per window of a task that is in no trip, its cheapest placement. The cheapest comes first, then the earliest. */
export function findPlacements(schedule: Schedule, task: Task, openings: Opening[], cut?: Cut): Placement[] {
  const formulation = formulate(schedule, { openings, tasks: [task], othersShift: true })
  const { jobs } = formulation.problem
  const windows = (jobs[0]!.windows = cut?.(jobs[0]!.windows) ?? jobs[0]!.windows)
  const appraisal = appraise(formulation.problem, schedule.legs)
  return appraisal
    .offers(0)
    .map((offer): Placement => {
      const [opening, window] = [openings[offer.vehicle]!, windows[offer.window]!]
      function visits(): Visit[] {
        const route = appraisal.routeWith(0, offer)
        const within = {
          ...formulation,
          problem: { ...formulation.problem, jobs: jobs.with(0, { ...jobs[0]!, windows: [window] }) },
        }
        return timeNear(schedule, within, opening, route, ({ scheduled }) => scheduled?.getTime())
      }
      return { opening, window, cost: offer.cost, visits }
    })
    .sort((a, b) => Math.round((a.cost - b.cost) * 1000) || a.window.from - b.window.from)
}

export function startIn(visits: Visit[], { id }: Task): number {
  return visits.find(({ task }) => task.id === id)!.start
}
