import { addDays } from '@fieldgraph/platform'
import type { Task } from '../database.ts'
import { patternsOn } from '../resources/shifts.ts'
import type { Duty } from '../schedule/duty.ts'
import { isDayOff, type Schedule } from '../schedule/schedule.ts'
import { bondedTo, matesOf } from './partners.ts'
import type { InPlay, Reason, ReasonCode } from './reason.ts'
import { parseSkill } from './skills.ts'

/** What a task asks of the resource and the shift that serve it. */
export interface DutyRule {
  code: ReasonCode
  /** Whether the shift matters, and not only the resource. */
  isDated?: true
  isMetBy(duty: Pick<Duty, 'resource' | 'shift'>): boolean
  /** Follows the name of a resource that does not meet it. */
  lack: string
  /** Says that no resource meets it. */
  nobody: string
}

/** Tasks without ties that have the same key have the same rules. */
export function dutyRulesKey({ territory, skill, requiredResourceId, standby }: Task): string {
  return JSON.stringify([territory, skill, requiredResourceId, standby])
}

function ownRules(schedule: Schedule, { territory, skill, requiredResourceId, standby }: Task): DutyRule[] {
  const qualifies = parseSkill(skill ?? '*')
  return [
    {
      code: 'WRONG_TERRITORY',
      isMetBy: ({ resource }) => resource.territories.includes(territory),
      lack: `does not serve the territory ${territory}`,
      nobody: `No resource serves the territory ${territory}.`,
    },
    {
      code: 'REQUIRED_RESOURCE',
      isMetBy: ({ resource }) => (requiredResourceId ?? resource.id) === resource.id,
      lack: 'is not the resource that the task requires',
      nobody: 'The resource that the task requires does not serve its territory.',
    },
    {
      code: 'MISSING_SKILL',
      isMetBy: ({ resource }) => qualifies(resource.skills),
      lack: `lacks the skill ${skill}`,
      nobody: `No resource that may serve the task has the skill ${skill}.`,
    },
    {
      code: 'STANDBY_MISMATCH',
      isDated: true,
      isMetBy: ({ resource, shift }) =>
        standby ? patternsOn(resource, shift.date).some((pattern) => pattern.standby) : !shift.standby,
      lack: standby ? 'is not on standby that day' : 'is only on standby then',
      nobody: standby ? 'No suitable resource is on standby then.' : 'Every suitable resource is only on standby then.',
    },
    {
      code: 'HOLIDAY',
      isDated: true,
      isMetBy: ({ resource, shift }) => !isDayOff(schedule, resource, shift.date),
      lack: 'has a holiday then',
      nobody: 'Every suitable resource has a holiday then.',
    },
  ]
}

function tieRules(schedule: Schedule, task: Task, inPlay: InPlay): DutyRule[] {
  const rules: DutyRule[] = []
  const taken = matesOf(schedule, task, inPlay).map(({ at }) => at?.resourceId)
  for (const { rule, follows, at } of bondedTo(schedule, task, inPlay)) {
    if (rule.kind === 'apart') taken.push(at?.resourceId)
    if (rule.kind !== 'days' || !at) continue
    const [first, last] = (follows ? [rule.least, rule.most] : [-rule.most, -rule.least]).map((days) =>
      addDays(at.date, days),
    )
    const days = first === last ? `on ${first}` : `from ${first} to ${last}`
    rules.push({
      code: 'GROUP_OFFSET',
      isDated: true,
      isMetBy: ({ shift }) => first! <= shift.date && shift.date <= last!,
      lack: `would not do it ${days}, as the group's offset asks`,
      nobody: `The group's offset asks for a trip ${days}.`,
    })
  }
  if (taken.length === 0) return rules
  const sameResource: DutyRule = {
    code: 'SAME_RESOURCE',
    isMetBy: ({ resource }) => !taken.includes(resource.id),
    lack: "has another sub-group of the task's group",
    nobody: "Every suitable resource has another sub-group of the task's group.",
  }
  return [...rules, sameResource]
}

export function dutyRules(schedule: Schedule, task: Task, inPlay: InPlay): DutyRule[] {
  return [...ownRules(schedule, task), ...tieRules(schedule, task, inPlay)]
}

export function brokenBy(duty: Pick<Duty, 'resource' | 'shift'>, rules: DutyRule[]): Reason[] {
  return rules
    .filter(({ isMetBy }) => !isMetBy(duty))
    .map(({ code, lack }) => ({ code, message: `${duty.resource.name} ${lack}.` }))
}
