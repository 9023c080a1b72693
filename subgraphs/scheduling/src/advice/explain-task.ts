import { field, groupBy, parseArguments, ref, refFilter } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Resource, Task } from '../database.ts'
import { optionFinder } from '../placing/find-options.ts'
import { findPlacements } from '../placing/find-placements.ts'
import { liftCrew } from '../placing/place-crew.ts'
import type { Opening } from '../rules/openings.ts'
import type { Reason } from '../rules/reason.ts'
import { ALWAYS } from '../rules/spans.ts'
import { INCOMPLETE_CREW, judgeStatus, judgeTask } from '../rules/task-rules.ts'
import type { Duty } from '../schedule/duty.ts'
import type { Schedule } from '../schedule/schedule.ts'
import { daysFor, loadSurroundings, queriedTask } from './load-inquiry.ts'
import { findRemedies, type Remedy } from './remedies.ts'
import { whyNot } from './why-not.ts'

export interface ResourceVerdict {
  resource: Resource
  fits: boolean
  start?: Date
  addedCost?: number
  reasons: Reason[]
  remedies: Remedy[]
}

export interface Explanation {
  task: Task
  from: string
  to: string
  reasons: Reason[]
  resources: ResourceVerdict[]
}

const schema = z
  .object({
    task: ref,
    from: field.date.nullish(),
    to: field.date.nullish(),
    resources: z.array(ref).max(500).nullish(),
  })
  .superRefine(field.inOrder)

/** Returns a judge of one resource's duties and openings, for a task and its mates that are in no trip. */
function resourceJudge(
  schedule: Schedule,
  crew: Task[],
): (resource: Resource, duties: Duty[], openings: Opening[]) => ResourceVerdict {
  const [task, inPlay] = [crew[0]!, new Set(crew.slice(1).map(({ id }) => id))]
  const findOptions = optionFinder(schedule, crew)
  return (resource, duties, openings) => {
    const [option] = findOptions(openings, [ALWAYS], 1)
    if (option)
      return { resource, fits: true, start: new Date(option.start), addedCost: option.cost, reasons: [], remedies: [] }
    const fitsAlone = inPlay.size > 0 && findPlacements(schedule, task, openings).length > 0
    if (fitsAlone) return { resource, fits: false, reasons: [INCOMPLETE_CREW], remedies: [] }
    const reasons = whyNot(schedule, task, { resources: [resource], duties, inPlay, name: resource.name })
    return { resource, fits: false, reasons, remedies: findRemedies(schedule, task, openings, inPlay) }
  }
}

/** Those that can take the task by cost, then the others by how little they need. */
function rank({ fits, addedCost, remedies }: ResourceVerdict): number {
  if (fits) return addedCost! - 1e12
  return remedies.length === 0 ? 1e12 : remedies.reduce((sum, { minutes = 1e6 }) => sum + minutes, 0)
}

export function explainTask({ store, services }: Context, args: object): Promise<Explanation> {
  const request = parseArguments(schema, args)
  return store.snapshot(async (tx) => {
    const task = await queriedTask(tx, request.task)
    // The days after the task's own show how much later it would fit.
    const dates = await daysFor(tx, task, request, 3)
    const where = request.resources ? refFilter(request.resources) : { territories: { has: task.territory } }
    const { schedule, resources, duties, openings } = await loadSurroundings({ tx, services }, task, dates, where, true)
    const crew = liftCrew(schedule, task)
    const reasons = [...judgeStatus(task), ...judgeTask(schedule, crew[0]!, new Set(crew.map(({ id }) => id)))]
    if (resources.length === 0 && !request.resources)
      reasons.push(...whyNot(schedule, crew[0]!, { resources, duties: [] }))

    const dutiesOf = groupBy(duties(), ({ resource }) => resource.id)
    const openingsOf = groupBy(openings(), ({ duty }) => duty.resource.id)
    const judge = resourceJudge(schedule, crew)
    const verdicts = resources.map((resource): ResourceVerdict => {
      if (reasons.some(({ code }) => code === 'NO_LOCATION')) return { resource, fits: false, reasons, remedies: [] }
      const verdict = judge(resource, dutiesOf.get(resource.id) ?? [], openingsOf.get(resource.id) ?? [])
      return reasons.length === 0
        ? verdict
        : { resource, fits: false, reasons: [...reasons, ...verdict.reasons], remedies: verdict.remedies }
    })
    return { task, from: dates[0]!, to: dates.at(-1)!, reasons, resources: verdicts.sort((a, b) => rank(a) - rank(b)) }
  })
}
