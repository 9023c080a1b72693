import type { Actor } from '../access/principal.ts'
import type { Transaction } from '../database/transaction.ts'
import type { UserError } from '../errors/user-error.ts'
import { newId } from '../upsert/entity.ts'
import type { Conflict } from './merge-edit.ts'

export type SyncStatus = 'APPLIED' | 'FLAGGED' | 'CONFLICT' | 'REFUSED' | 'BLOCKED' | 'FAILED'

export interface SyncResult {
  id: string
  status: SyncStatus
  isRepeat: boolean
  rowId: string | null
  userErrors: UserError[]
  breaches: UserError[]
  notices: UserError[]
  conflicts: Conflict[]
}

/** An entry as it came. */
export interface Received {
  entryId: string
  operation: string
  sent: string
  fingerprint: string
}

export const isStored = ({ status }: { status: SyncStatus }): boolean => status === 'APPLIED' || status === 'FLAGGED'

export function findEntries(
  tx: Transaction,
  deviceId: string,
  entryIds: string[],
): Promise<{ entryId: string; fingerprint: string; status: SyncStatus; result: string }[]> {
  return tx.$queryRaw`
    SELECT entry_id AS "entryId", fingerprint, status, result FROM platform.sync_entry
    WHERE device_id = ${deviceId}::uuid AND entry_id = ANY (${entryIds}::text[])`
}

/** An entry that is stored at last also settles the attempts under its id that were not. */
export async function keepEntry(
  tx: Transaction,
  { device, userId }: Actor,
  { entryId, operation, sent, fingerprint }: Received,
  result: SyncResult,
): Promise<void> {
  if (isStored(result))
    await tx.$executeRaw`
      UPDATE platform.sync_entry SET resolved_at = now(), resolution = 'The device has sent it again.'
      WHERE device_id = ${device!.id}::uuid AND entry_id = ${entryId} AND resolved_at IS NULL`
  await tx.$executeRaw`
    INSERT INTO platform.sync_entry AS kept (id, device_id, entry_id, fingerprint, user_id, operation, sent, result, status)
    VALUES (${newId()}::uuid, ${device!.id}::uuid, ${entryId}, ${fingerprint}, ${userId ?? null}::uuid, ${operation}, ${sent},
      ${JSON.stringify(result)}, ${result.status})
    ON CONFLICT (company_id, device_id, entry_id, fingerprint)
    DO UPDATE SET result = excluded.result, status = excluded.status, resolved_at = NULL, resolution = NULL
    WHERE kept.status NOT IN ('APPLIED', 'FLAGGED')`
}
