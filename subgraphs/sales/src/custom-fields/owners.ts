import type { CustomOwner } from '../database.ts'

export const OWNERS = ['ACCOUNT', 'SITE', 'ITEM', 'DOCUMENT', 'DOCUMENT_LINE'] as const satisfies CustomOwner[]

/** Definitions are kept in one place, also for rows that lie elsewhere. */
export const ALL_OWNERS = [...OWNERS, 'TASK', 'TASK_LINE', 'SETTING'] as const
