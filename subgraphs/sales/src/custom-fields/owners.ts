import type { CustomOwner } from '../database.ts'

export const OWNERS = ['ACCOUNT', 'SITE', 'ITEM', 'DOCUMENT', 'DOCUMENT_LINE'] as const satisfies CustomOwner[]
