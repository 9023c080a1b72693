import { newId } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'
import type { AuditAction } from '../generated/resolvers.ts'

export interface Author {
  clientId: string
  userId?: string
  address?: string
}

export type FieldChange = { field: string; from: string | null; to: string | null }

export interface Deed {
  action: AuditAction
  entity?: string
  entityId?: string
  changes?: FieldChange[]
}

/** Adds to the trail of the transaction's company. */
export async function audit(tx: Tx, { clientId, userId, address }: Author, deeds: Deed[]): Promise<void> {
  const at = new Date()
  await tx.auditEvent.createMany({
    data: deeds.map((deed) => ({ id: newId(), at, clientId, userId, address, changes: [], ...deed })),
  })
}
