import { newEntity, type Scope, type View } from '@fieldgraph/platform'
import type { Role } from '../database.ts'

interface ReadyRole {
  name: string
  scopes: (Scope | '*')[]
  taskReach?: View['tasks']
  accountReach?: View['accounts']
}

/** By externalId. */
export const READY_ROLES: Record<string, ReadyRole> = {
  administrator: { name: 'Administrator', scopes: ['*'] },
  dispatcher: {
    name: 'Dispatcher',
    scopes: [
      'tasks:write',
      'planning:write',
      'resources:write',
      'accounts:read',
      'items:read',
      'documents:read',
      'users:read',
      'settings:read',
    ],
    taskReach: 'TERRITORIES',
  },
  technician: {
    name: 'Technician',
    scopes: ['work:write', 'resources:read', 'accounts:read', 'items:read'],
    taskReach: 'OWN',
  },
  salesperson: {
    name: 'Salesperson',
    scopes: [
      'work:write',
      'accounts:write',
      'items:read',
      'documents:write',
      'collections:write',
      'policy:read',
      'reports:read',
    ],
    taskReach: 'OWN',
    accountReach: 'OWN',
  },
  'back-office': {
    name: 'Back office',
    scopes: [
      'tasks:read',
      'resources:read',
      'accounts:write',
      'items:write',
      'stock:write',
      'documents:write',
      'prices:write',
      'collections:write',
      'credit:write',
      'approvals:write',
      'devices:write',
      'policy:write',
      'reports:write',
      'users:read',
      'settings:read',
    ],
  },
  partner: { name: 'Partner', scopes: ['tasks:write', 'items:read'], taskReach: 'TERRITORIES', accountReach: 'OWN' },
}

export function readyRoleRows(companyId: string): Role[] {
  return Object.entries(READY_ROLES).map(([externalId, { name, taskReach = 'ALL', accountReach = 'ALL' }]) => ({
    ...newEntity(companyId, externalId),
    name,
    isReady: true,
    scopes: [],
    taskReach,
    accountReach,
  }))
}
