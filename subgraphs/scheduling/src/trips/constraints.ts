import type { Window } from '@fieldgraph/solver'
import type { Resource, Task } from '../database.ts'
import type { Settings } from '../settings/settings.ts'
import { parseSkill } from '../tasks/skills.ts'

// What a task asks of a resource and of its start. The optimiser, planning by hand and the reasons all read it here.

export type ReasonCode =
  | 'NO_LOCATION'
  | 'WRONG_TERRITORY'
  | 'MISSING_SKILL'
  | 'OVERWEIGHT'
  | 'OUTSIDE_TIME_WINDOW'
  | 'OUTSIDE_WORKING_HOURS'
  | 'RESOURCE_BUSY'
  | 'NOT_ENOUGH_TRAVEL_TIME'
  | 'TASK_CLOSED'
  | 'CHANGED_DURING_RUN'

export type Reason = { code: ReasonCode; message: string }

export const MINUTE_MS = 60_000
export const DAY_MS = 86_400_000

/** Whole millionths, so that 0.1 and 0.2 fit into 0.3. */
const weightUnits = (weight: number): number => Math.round(weight * 1e6)

export function loadOf(tasks: readonly Task[]): number {
  return tasks.reduce((sum, { weight }) => sum + weightUnits(weight ?? 0), 0)
}

export function capacityOf({ maxWeight }: Resource): number {
  return maxWeight === null ? Infinity : weightUnits(maxWeight)
}

export function durationOf({ estimatedDuration }: Task): number {
  return estimatedDuration * MINUTE_MS
}

export interface Requirement {
  code: ReasonCode
  isMetBy(resource: Resource): boolean
  /** Follows the name of a resource that does not meet it. */
  lack: string
  /** Says that no resource meets it. */
  nobody: string
}

/** Tasks with the same key have the same requirements. */
export function requirementsKey({ territory, skill }: Task): string {
  return JSON.stringify([territory, skill])
}

export function requirementsOf({ territory, skill }: Task): Requirement[] {
  const qualifies = parseSkill(skill ?? '*')
  return [
    {
      code: 'WRONG_TERRITORY',
      isMetBy: ({ territories }) => territories.includes(territory),
      lack: `does not serve the territory ${territory}`,
      nobody: `No resource serves the territory ${territory}.`,
    },
    {
      code: 'MISSING_SKILL',
      isMetBy: ({ skills }) => qualifies(skills),
      lack: `lacks the skill ${skill}`,
      nobody: `No resource of the territory has the skill ${skill}.`,
    },
  ]
}

export function lastStart({ latest, acceptBeyondLatest }: Task, { acceptBeyondLatestDays }: Settings): number {
  return latest.getTime() + (acceptBeyondLatest ? acceptBeyondLatestDays * DAY_MS : 0)
}

/** When the task may start within a span: on time, and then each day of lateness that is allowed, at its cost. */
export function startWindows(task: Task, settings: Settings, span: { from: number; to: number }): Window[] {
  const latest = task.latest.getTime()
  const windows = [{ from: task.earliest.getTime(), to: latest, cost: 0 }]
  for (let day = 1; latest + day * DAY_MS <= lastStart(task, settings); day++) {
    windows.push({
      from: latest + (day - 1) * DAY_MS + 1000,
      to: latest + day * DAY_MS,
      cost: day * settings.costPerLateDay,
    })
  }
  return windows.filter(({ from, to }) => from <= span.to && to >= span.from)
}
