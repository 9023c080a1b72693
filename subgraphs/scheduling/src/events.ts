import {
  becomes,
  eventTypes,
  isCreation,
  isDeletion,
  upserted,
  type Change,
  type EventType,
} from '@fieldgraph/platform'

const log = 'scheduling'
const KEYS = ['externalId', 'version']

const moves = ({ state, previous }: Change): boolean =>
  state !== null && (!previous || 'scheduled' in previous || 'scheduledForId' in previous)

export const SCHEDULING_EVENTS: EventType[] = [
  ...eventTypes(
    'task',
    {
      log,
      entity: 'Task',
      scope: 'tasks:read',
      fields: [
        ...KEYS,
        'name',
        'territory',
        'accountNumber',
        'status',
        'statusCategory',
        'statusReason',
        'scheduled',
        'scheduledEnd',
        'scheduledForId',
        'actualDateTime',
        'actualDuration',
      ],
    },
    {
      ...upserted('A task'),
      deleted: ['A task was deleted.', isDeletion],
      scheduled: [
        'A task was planned, or has a new time or resource.',
        (change) => moves(change) && Boolean(change.state!.scheduled),
      ],
      unscheduled: [
        'A task was taken out of its trip.',
        (change) => moves(change) && change.previous !== null && !change.state!.scheduled,
      ],
      started: ['Work on a task began.', becomes('statusCategory', 'STARTED')],
      closed: [
        'A task was finished, cancelled, or ended with no service.',
        becomes('statusCategory', 'FINISHED', 'NO_SERVICE', 'CANCELLED'),
      ],
    },
  ),
  ...eventTypes(
    'resource',
    { log, entity: 'Resource', scope: 'resources:read', fields: [...KEYS, 'name', 'territories'] },
    upserted('A resource'),
  ),
  ...eventTypes(
    'absence',
    { log, entity: 'Absence', scope: 'resources:read', fields: [...KEYS, 'resourceId', 'startsAt', 'endsAt'] },
    { ...upserted('An absence'), deleted: ['An absence was deleted.', isDeletion] },
  ),
  ...eventTypes(
    'task_attachment',
    { log, entity: 'TaskAttachment', scope: 'tasks:read', fields: ['taskId', 'type', 'processFlow'] },
    {
      created: [
        'Something was recorded on a task, or its report was made.',
        (change) => isCreation(change) && !['ITEMS_PLANNED', 'FETCHED'].includes(change.state!.type as string),
      ],
    },
  ),
  ...eventTypes(
    'plan_run',
    { log, entity: 'PlanRun', scope: 'tasks:read', fields: ['status', 'plannedCount'] },
    {
      ended: [
        'A plan run was applied, discarded or cancelled, or has failed.',
        becomes('status', 'APPLIED', 'DISCARDED', 'CANCELLED', 'FAILED'),
      ],
    },
  ),
]
