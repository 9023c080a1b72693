import { addDays, companyTimeZone, isoDate } from '@fieldgraph/platform'
import type { PlanRun, Task, Tx } from '../database.ts'
import { loadSettings, type Settings } from '../settings/settings.ts'
import { OPEN_STATUSES } from '../tasks/statuses.ts'
import type { Roster } from '../trips/duty.ts'
import { loadRoster } from '../trips/load-duties.ts'

/** Everything that a run reads, as plain data that can go to a worker thread. */
export interface Horizon {
  run: PlanRun
  now: number
  timeZone: string
  settings: Settings
  roster: Roster
  /** Open tasks in no trip. The planner picks those that concern the run's days. */
  waiting: Task[]
}

export async function loadHorizon(tx: Tx, run: PlanRun): Promise<Horizon> {
  const territory = run.territories.length > 0 ? { in: run.territories } : undefined
  const [from, to] = [isoDate(run.fromDate), isoDate(run.toDate)]
  const resources = await tx.resource.findMany({
    where: territory ? { territories: { hasSome: run.territories } } : {},
    orderBy: { id: 'asc' },
  })
  return {
    run,
    now: Date.now(),
    timeZone: await companyTimeZone(tx),
    settings: await loadSettings(tx),
    roster: await loadRoster(tx, resources, from, to),
    waiting: await tx.task.findMany({
      // Three days cover a night shift in the last zone on earth.
      where: {
        territory,
        tripId: null,
        status: { in: [...OPEN_STATUSES] },
        earliest: { lt: new Date(addDays(to, 3)) },
      },
      orderBy: { id: 'asc' },
    }),
  }
}
