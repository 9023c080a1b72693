import type { Absence, Resource, Task, Trip } from '../database.ts'
import type { Atlas } from '../places/atlas.ts'
import type { Settings } from '../settings/settings.ts'

/** The part of a company's data that an operation reads, as plain data that can go to a worker thread. */
export interface World {
  now: number
  settings: Settings
  /** The company's, and those that territories have of their own. */
  timeZone: string
  zones: Map<string, string>
  /** The dates of each calendar that is in use. */
  holidays: Map<string, Set<string>>
  /** Every day that a trip or a free shift may touch, in order. */
  dates: string[]
  /** All trips of these resources on these days are here, so their other shifts are free. */
  roster: { resourceIds: Set<string>; dates: Set<string> }
  resources: Resource[]
  absences: Absence[]
  trips: Trip[]
  /** As stored: the stops of the trips, the tasks that were asked for, and all their partners. */
  tasks: Task[]
  atlas: Atlas
}
