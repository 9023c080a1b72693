import { field, parseArguments, ref, refFilter } from '@fieldgraph/platform'
import type { Span } from '@fieldgraph/solver'
import { z } from 'zod'
import { DAY_MINUTES, wallClock } from '../calendars/wall-clock.ts'
import type { Context } from '../context.ts'
import type { Resource, Task } from '../database.ts'
import { optionFinder } from '../placing/find-options.ts'
import { liftCrew } from '../placing/place-crew.ts'
import type { Reason } from '../rules/reason.ts'
import { judgeStatus, judgeTask } from '../rules/task-rules.ts'
import { changeTask, zoneOf, type Schedule } from '../schedule/schedule.ts'
import { daysFor, loadSurroundings, queriedTask } from './load-inquiry.ts'

export interface AppointmentSlot {
  from: Date
  to: Date
  start: Date
  resource: Resource
  addedCost: number
}

const schema = z
  .object({
    task: ref,
    from: field.date.nullish(),
    to: field.date.nullish(),
    resources: z.array(ref).max(500).nullish(),
    windowMinutes: field.withDefault(z.int().min(15).max(DAY_MINUTES), 120),
    first: field.withDefault(z.int().min(1).max(100), 10),
  })
  .superRefine(field.inOrder)

/** Takes a task and its crew out of their trips and their appointment. Returns them, and what bars any other. */
export function release(schedule: Schedule, task: Task): { crew: Task[]; reasons: Reason[] } {
  const crew = liftCrew(schedule, task).map(({ id }) =>
    changeTask(schedule, id, { appointmentFrom: null, appointmentTo: null }),
  )
  return { crew, reasons: [...judgeStatus(task), ...judgeTask(schedule, crew[0]!, new Set(crew.map(({ id }) => id)))] }
}

/** Each ends a second before the next begins, so that no start lies in two. */
function gridOf(dates: string[], minutes: number, zone: string): Span[] {
  const marks = Array.from({ length: Math.ceil(DAY_MINUTES / minutes) }, (_, index) => index * minutes)
  return dates
    .flatMap((date) =>
      marks.map((mark) => ({
        from: wallClock(date, mark, zone),
        to: wallClock(date, Math.min(DAY_MINUTES, mark + minutes), zone) - 1000,
      })),
    )
    .filter(({ from, to }) => from <= to)
}

export function appointmentSlots({ store, services }: Context, args: object): Promise<AppointmentSlot[]> {
  const request = parseArguments(schema, args)
  return store.snapshot(async (tx) => {
    const task = await queriedTask(tx, request.task)
    const dates = await daysFor(tx, task, request)
    const where = { territories: { has: task.territory }, ...(request.resources && refFilter(request.resources)) }
    const { schedule, openings } = await loadSurroundings({ tx, services }, task, dates, where, true)
    const { crew, reasons } = release(schedule, task)
    if (reasons.length > 0) return []
    const slots = optionFinder(schedule, crew)(
      openings(),
      gridOf(dates, request.windowMinutes, zoneOf(schedule, task)),
      request.first,
    )
    return slots.map(({ span, start, placements: [placement], cost }) => ({
      from: new Date(span.from),
      to: new Date(span.to + 1000),
      start: new Date(start),
      resource: placement!.opening.duty.resource,
      addedCost: cost,
    }))
  })
}
