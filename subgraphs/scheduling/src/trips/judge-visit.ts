import type { Resource } from '../database.ts'
import { endOf, placeOf, startOf } from '../places/geocode.ts'
import { measureLeg } from '../places/travel.ts'
import type { Settings } from '../settings/settings.ts'
import { isOpen } from '../tasks/statuses.ts'
import { capacityOf, durationOf, lastStart, loadOf, requirementsOf, type Reason } from './constraints.ts'
import type { Duty } from './duty.ts'
import type { Visit } from './schedule-edit.ts'

export interface Objection extends Reason {
  /** The part of the request to change. */
  about: 'task' | 'resource' | 'start'
}

// Messages never name another stop, which the caller may not be allowed to see.
const iso = (time: number | Date): string => new Date(time).toISOString()

function judgeTask({ task, start }: Visit, resource: Resource, settings: Settings): Objection[] {
  const objections = requirementsOf(task)
    .filter(({ isMetBy }) => !isMetBy(resource))
    .map(({ code, lack }): Objection => ({ code, about: 'resource', message: `${resource.name} ${lack}.` }))
  if (!isOpen(task)) objections.push({ code: 'TASK_CLOSED', about: 'task', message: 'The task is closed.' })
  if (!placeOf(task)) objections.push({ code: 'NO_LOCATION', about: 'task', message: 'The task has no geocode.' })
  if (start < +task.earliest || start > lastStart(task, settings)) {
    const message = `The task must start between ${iso(task.earliest)} and ${iso(lastStart(task, settings))}.`
    objections.push({ code: 'OUTSIDE_TIME_WINDOW', about: 'start', message })
  }
  return objections
}

function judgeTime({ task, start }: Visit, { resource, shift, stops }: Duty, settings: Settings): Reason[] {
  const others = stops.filter(({ id }) => id !== task.id)
  const end = start + durationOf(task)
  const previous = others.findLast(({ scheduledEnd }) => +scheduledEnd <= start)
  const next = others.find(({ scheduledEnd }) => +scheduledEnd > start)
  const arrives =
    (previous ? +previous.scheduledEnd : shift.from) +
    measureLeg(previous ? placeOf(previous) : startOf(resource), placeOf(task), settings).ms
  const continues = end + measureLeg(placeOf(task), next ? placeOf(next) : endOf(resource), settings).ms

  const reasons: Reason[] = []
  if (arrives > start) {
    reasons.push({
      code: 'NOT_ENOUGH_TRAVEL_TIME',
      message: `${resource.name} cannot be there before ${iso(arrives)}.`,
    })
  }
  if (next && continues > +next.scheduled) {
    const message = `${resource.name} would reach the next stop at ${iso(continues)}, after its start at ${iso(next.scheduled)}.`
    reasons.push({ code: 'NOT_ENOUGH_TRAVEL_TIME', message })
  } else if (!next && continues > shift.to) {
    const message = `${resource.name} would be back at ${iso(continues)}, after the shift ends at ${iso(shift.to)}.`
    reasons.push({ code: 'OUTSIDE_WORKING_HOURS', message })
  }
  return reasons
}

export function dutyAt(duties: Duty[], start: number): Duty | undefined {
  return duties.findLast(({ shift }) => shift.from <= start && start < shift.to)
}

/** Everything that speaks against a visit at an exact time, among a resource's duties, with no other stop moved. */
export function judgeVisit(visit: Visit, resource: Resource, duties: Duty[], settings: Settings): Objection[] {
  const { task, start } = visit
  const duty = dutyAt(duties, start)
  const objections = judgeTask(visit, resource, settings)
  if (loadOf([task, ...(duty?.stops ?? []).filter(({ id }) => id !== task.id)]) > capacityOf(resource)) {
    const message = `The trip would weigh more than the ${resource.maxWeight} that ${resource.name} can carry.`
    objections.push({ code: 'OVERWEIGHT', about: 'resource', message })
  }
  const clash = duties
    .flatMap(({ stops }) => stops)
    .find(
      ({ id, scheduled, scheduledEnd }) =>
        id !== task.id && +scheduled < start + durationOf(task) && start < +scheduledEnd,
    )
  let reasons: Reason[]
  if (clash) {
    const message = `${resource.name} has another stop from ${iso(clash.scheduled)} to ${iso(clash.scheduledEnd)}.`
    reasons = [{ code: 'RESOURCE_BUSY', message }]
  } else if (duty) reasons = judgeTime(visit, duty, settings)
  else reasons = [{ code: 'OUTSIDE_WORKING_HOURS', message: `${resource.name} does not work at ${iso(start)}.` }]
  return [...objections, ...reasons.map((reason): Objection => ({ ...reason, about: 'start' }))]
}
