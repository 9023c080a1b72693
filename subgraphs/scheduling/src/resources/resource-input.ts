import { field, ref, reject, upsertKeys } from '@fieldgraph/platform'
import { z } from 'zod'
import { weeklyHours } from '../calendars/opening-hours.ts'
import { minutesOf } from '../calendars/wall-clock.ts'
import { skillNameFault } from '../rules/skills.ts'
import { costInput } from '../settings/update-planning-settings.ts'
import { loadInput } from '../tasks/task-input.ts'
import { breakWindow, firstOverlap } from './shifts.ts'

const pause = z.object({ from: weeklyHours.shape.from, to: field.localTime, minutes: z.int().min(1).max(1440) })

const workPattern = weeklyHours
  .extend({ standby: field.withDefault(z.boolean(), false), breaks: field.withDefault(z.array(pause).max(3), []) })
  .transform((pattern, context) => {
    const windows = pattern.breaks
      .map((each, index) => ({ ...breakWindow(pattern, each), each, index }))
      .sort((a, b) => a.start - b.start)
    windows.forEach(({ start, end, each, index }, order) => {
      const fault = (message: string): never => reject(context, 'INVALID_BREAK', message, ['breaks', index])
      if (end > minutesOf(pattern).end) fault('must lie within their shift')
      else if (end - start < each.minutes) fault('must be no longer than the time from their from to their to')
      else if (start < (windows[order - 1]?.end ?? 0)) fault('must not overlap')
    })
    return { ...pattern, breaks: windows.map(({ each }) => each) }
  })

const workPatterns = z
  .array(workPattern)
  .max(50)
  .transform((patterns, context) => {
    const overlap = firstOverlap(patterns)
    return overlap < 0 ? patterns : reject(context, 'OVERLAPPING_WORK_PATTERNS', 'must not overlap', [overlap])
  })

const skills = field.labels.superRefine((names, context) => {
  names.forEach((name, index) => {
    const fault = skillNameFault(name)
    if (fault) reject(context, 'INVALID_SKILL', fault, [index])
  })
})

export const resourcePatch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    territories: field.clearableList(field.labels),
    skills: field.clearableList(skills),
    timeZone: field.timeZone,
    start: field.geocode.nullable(),
    end: field.geocode.nullable(),
    workPatterns: field.clearableList(workPatterns),
    holidayCalendarId: field.externalId.nullable(),
    maxWorkingMinutes: z.int().min(1).max(1440).nullable(),
    maxWeight: loadInput.nullable(),
    maxVolume: loadInput.nullable(),
    costPerKm: costInput.nullable(),
    costPerHour: costInput.nullable(),
    costPerTrip: costInput.nullable(),
    user: ref.nullable(),
    warehouse: field.externalId.nullable(),
  })
  .partial()

export type ResourcePatch = z.output<typeof resourcePatch>
