import type { Api, Operation } from '../api/api.ts'
import { AbsencesDocument, ResourcesDocument, TasksDocument, TripsDocument } from '../api/generated.ts'
import type { Schedule, Task, Trip } from './model.ts'
import { addDays, DAY } from './time.ts'
import type { View } from './view.ts'

/** How far back unplanned work is still listed as overdue. */
export const OVERDUE_DAYS = 14

type Paged<Node> = { page: { nodes: Node[]; pageInfo: { hasNextPage: boolean; endCursor: string | null } } | null }

async function loadAll<Node, Variables extends { after?: string | null }>(
  api: Api,
  operation: Operation<Paged<Node>, Variables>,
  variables: Variables,
): Promise<Node[]> {
  const { page } = await api.ask(operation, variables)
  if (!page?.pageInfo.hasNextPage) return page?.nodes ?? []
  return page.nodes.concat(await loadAll(api, operation, { ...variables, after: page.pageInfo.endCursor }))
}

// A night shift of the day before reaches into the view.
const daysOf = ({ from, to }: View): { from: string; to: string } => ({ from: addDays(from, -1), to })
const timeOf = ({ zone, start, end }: View, daysBefore = 0): { from: string; to: string } => ({
  from: zone.instant(start - daysBefore * DAY),
  to: zone.instant(end),
})

export function loadTrips(api: Api, view: View, resourceId?: string): Promise<Trip[]> {
  return loadAll(api, TripsDocument, { ...daysOf(view), resource: resourceId ? { id: resourceId } : null })
}

export async function loadRoster(api: Api, view: View): Promise<Pick<Schedule, 'resources' | 'absences'>> {
  const [resources, absences] = await Promise.all([
    loadAll(api, ResourcesDocument, { ...daysOf(view), territory: view.territory }),
    loadAll(api, AbsencesDocument, { during: timeOf(view) }),
  ])
  return { resources: resources.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true })), absences }
}

/** A resource's stops in other territories are loaded too, since they take its time. */
export async function loadTasks(api: Api, view: View): Promise<Task[]> {
  const lists = await Promise.all([
    loadAll(api, TasksDocument, { filter: { scheduled: timeOf(view, 1) } }),
    loadAll(api, TasksDocument, {
      filter: {
        planned: false,
        categories: ['OPEN', 'ON_HOLD'],
        territory: view.territory,
        due: timeOf(view, OVERDUE_DAYS),
      },
    }),
  ])
  return lists.flat()
}
