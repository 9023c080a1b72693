/** A dispatcher may override these. */
export const SOFT_CODES = [
  'WRONG_TERRITORY',
  'STANDBY_MISMATCH',
  'OUTSIDE_TIME_WINDOW',
  'OUTSIDE_APPOINTMENT',
  'OUTSIDE_OPENING_HOURS',
  'HOLIDAY',
  'OUTSIDE_WORKING_HOURS',
  'MAX_WORKING_TIME',
  'NO_BREAK',
  'AWAITING_PARTS',
  'NEEDS_SPLIT',
  'GROUP_OFFSET',
  'PINNED',
] as const

export type ReasonCode =
  | (typeof SOFT_CODES)[number]
  | 'NO_LOCATION'
  | 'NO_ROUTE'
  | 'MISSING_SKILL'
  | 'REQUIRED_RESOURCE'
  | 'OVERWEIGHT'
  | 'OVER_VOLUME'
  | 'FIXED_TIME'
  | 'RESOURCE_ABSENT'
  | 'RESOURCE_BUSY'
  | 'NOT_ENOUGH_TRAVEL_TIME'
  | 'DEPENDENCY'
  | 'CREW_INCOMPLETE'
  | 'SAME_RESOURCE'
  | 'TASK_CLOSED'
  | 'TASK_ON_HOLD'
  | 'TASK_STARTED'
  | 'TASK_SPLIT'
  | 'FROZEN'
  | 'CHANGED_DURING_RUN'

/** A message never names another task, which the caller may not be allowed to see. */
export type Reason = { code: ReasonCode; message: string }

/** The codes of the constraints to leave out. */
export type Waived = readonly string[]

/** Tasks that are being placed together. Whoever places them keeps the ties between them. */
export type InPlay = ReadonlySet<string>

export const NOBODY: InPlay = new Set()
