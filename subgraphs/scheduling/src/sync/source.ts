import { actorOf, holdersOf, type Reach, type Span, type SyncSource } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'
import { findTasksById } from '../schedule/load-partners.ts'

const OWN = '$.id'

async function reaches(tx: Tx, span: Span): Promise<Record<string, Reach>> {
  const { view } = actorOf(tx)
  if (!view || view.tasks === 'ALL') return {}
  const { userId, territories } = view
  const by =
    view.tasks === 'OWN'
      ? { field: 'userId', admits: (id: unknown) => id === userId }
      : {
          field: 'territories',
          admits: (names: unknown) => territories.some((name) => (names as string[] | null)?.includes(name)),
        }
  const resources = await holdersOf(tx, { table: 'scheduling.resource', entity: 'Resource', ...by }, span)
  return {
    tasks:
      view.tasks === 'OWN'
        ? { ...resources, field: 'scheduledForId' }
        : { field: 'territory', among: territories, moved: [] },
    resources: { ...resources, field: 'id' },
    absences: { ...resources, field: 'resourceId' },
  }
}

const among = (ids: string[]): { where: { id: { in: string[] } } } => ({ where: { id: { in: ids } } })

export const SCHEDULING_SOURCE: SyncSource<Tx> = {
  log: 'scheduling',
  reaches,
  lists: [
    {
      list: 'tasks',
      table: 'scheduling.task',
      scopes: ['tasks:read'],
      sources: [
        ['Task', OWN],
        ['TaskDetail', OWN],
        ['TaskAttachment', '$.taskId'],
      ],
      load: findTasksById,
    },
    {
      list: 'resources',
      table: 'scheduling.resource',
      scopes: ['resources:read', 'tasks:read'],
      sources: [
        ['Resource', OWN],
        ['WorkShift', '$.resourceId'],
      ],
      load: (tx, ids) => tx.resource.findMany(among(ids)),
    },
    {
      list: 'absences',
      table: 'scheduling.absence',
      scopes: ['resources:read'],
      sources: [['Absence', OWN]],
      load: (tx, ids) => tx.absence.findMany(among(ids)),
    },
    {
      list: 'processFlows',
      table: 'scheduling.process_flow',
      scopes: ['tasks:read'],
      sources: [['ProcessFlow', OWN]],
      load: (tx, ids) => tx.processFlow.findMany(among(ids)),
    },
    {
      list: 'forms',
      table: 'scheduling.form',
      scopes: ['tasks:read'],
      sources: [['Form', OWN]],
      load: (tx, ids) => tx.form.findMany(among(ids)),
    },
  ],
}
