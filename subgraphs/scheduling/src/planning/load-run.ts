import { addDays, beyondView, isoDate, type Services } from '@fieldgraph/platform'
import { dateIn, datesBetween } from '../calendars/wall-clock.ts'
import type { PlanRun, Tx } from '../database.ts'
import { loadWorld } from '../schedule/load-world.ts'
import { measureWorld } from '../schedule/measure-world.ts'
import type { World } from '../schedule/world.ts'
import type { Entry } from './outcome.ts'

/** Everything that a run reads. */
export function loadRunWorld(tx: Tx, { territories, taskIds, fromDate, toDate }: PlanRun): Promise<World> {
  return beyondView(tx, async () => {
    const isNarrowed = territories.length > 0
    const resources = await tx.resource.findMany({
      where: isNarrowed ? { territories: { hasSome: territories } } : {},
      select: { id: true },
    })
    // Three days cover a night shift in the last zone on earth.
    const inTime = { lt: new Date(addDays(isoDate(toDate), 3)) }
    const which =
      taskIds.length > 0
        ? { id: { in: taskIds } }
        : { territory: isNarrowed ? { in: territories } : undefined, OR: [{ earliest: inTime }, { fixed: inTime }] }
    const waiting = await tx.task.findMany({
      where: { ...which, tripId: null, statusCategory: 'OPEN', partCount: 0 },
      orderBy: { id: 'asc' },
    })
    return loadWorld(tx, {
      resourceIds: resources.map(({ id }) => id),
      dates: datesBetween(isoDate(fromDate), isoDate(toDate)),
      tasks: waiting,
    })
  })
}

/** Asks the routing service for the legs that a run may use, and for those of a proposal. */
export function measureRunWorld(services: Services, world: World, run: PlanRun, proposal: Entry[] = []): Promise<void> {
  if (run.taskIds.length > 0 && run.taskIds.length < 100)
    return measureWorld(services, world, { placing: world.tasks.filter(({ tripId }) => !tripId) })
  const tasks = new Map(world.tasks.map((task) => [task.id, task]))
  const assigning = proposal.flatMap(({ taskId, toResourceId: resourceId, toStart }) => {
    const task = tasks.get(taskId)
    return task && resourceId && world.roster.resourceIds.has(resourceId)
      ? { task, resourceId, date: dateIn(+toStart!, world.timeZone) }
      : []
  })
  return measureWorld(services, world, { everything: true, afresh: run.taskIds.length === 0, assigning })
}
