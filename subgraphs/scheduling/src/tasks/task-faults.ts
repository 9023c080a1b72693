import { userError, type UserError } from '@fieldgraph/platform'
import { iso } from '../calendars/wall-clock.ts'
import type { Task } from '../database.ts'

/** The fields of a task that contradict each other. Of two, it blames the one that the change has `given`. */
export function taskFaults(task: Task, given: object): UserError[] {
  const faults: UserError[] = []
  const fault = (code: string, fields: string[], message: string): void =>
    void faults.push(userError(code, [fields.find((name) => name in given) ?? fields[0]!], message))
  const { earliest, latest, minimumResources: least, maximumResources: most, resourcesRequired: hands } = task

  if (latest < earliest)
    fault('INVALID_RANGE', ['latest', 'earliest'], `latest (${iso(latest)}) lies before earliest (${iso(earliest)}).`)
  if (most < least) {
    fault('INVALID_RANGE', ['maximumResources'], `maximumResources (${most}) is less than minimumResources (${least}).`)
  } else if (hands !== null && (hands < least || (most > 1 && hands > most))) {
    const message = `resourcesRequired (${hands}) must lie from minimumResources (${least}) to maximumResources (${most}).`
    fault('INVALID_RANGE', ['resourcesRequired', 'minimumResources', 'maximumResources'], message)
  }
  if (task.actualDuration !== null && !task.actualDateTime)
    fault('REQUIRED', ['actualDateTime'], 'actualDuration needs actualDateTime.')
  if (task.assignedDateTime && task.actualDateTime && task.actualDateTime < task.assignedDateTime) {
    const message = `The work cannot start (${iso(task.actualDateTime)}) before the resource sets out (${iso(task.assignedDateTime)}).`
    fault('INVALID_RANGE', ['actualDateTime', 'assignedDateTime'], message)
  }
  if (task.taskGroupId === null && task.subGroup !== null)
    fault('REQUIRED', ['taskGroupId'], 'subGroup needs taskGroupId.')
  if (task.taskGroupId === null && task.groupOffset)
    fault('REQUIRED', ['taskGroupId'], 'groupOffset needs taskGroupId.')
  return faults
}
