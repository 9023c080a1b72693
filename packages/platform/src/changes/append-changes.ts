import type { Actor } from '../access/principal.ts'
import { ROWS_PER_STATEMENT } from '../database/save-rows.ts'
import { sendSignal } from '../database/signals.ts'
import type { Transaction } from '../database/transaction.ts'
import { logTopic, type Change, type LogName } from './change.ts'

/**
 * The last step of a transaction. Positions come from the company's head row, which stays locked until the commit:
 * so they follow commit order and have no gaps, and no other company waits.
 */
export async function appendChanges(
  tx: Transaction,
  { log, actor, changes }: { log: LogName; actor: Actor; changes: Change[] },
): Promise<void> {
  if (changes.length === 0) return
  const [head] = await tx.$queryRaw<{ position: bigint }[]>`
    INSERT INTO platform.change_head AS head (log, position) VALUES (${log}, ${changes.length})
    ON CONFLICT (company_id, log) DO UPDATE SET position = head.position + excluded.position
    RETURNING position`
  const commit = Number(head!.position)
  for (let start = 0; start < changes.length; start += ROWS_PER_STATEMENT) {
    const slice = changes
      .slice(start, start + ROWS_PER_STATEMENT)
      .map((change, index) => ({ ...change, position: commit - changes.length + start + index + 1 }))
    await tx.$executeRaw`
      INSERT INTO platform.change (log, position, commit, entity, entity_id, state, previous, client_id, user_id)
      SELECT ${log}, position, ${commit}, entity, "entityId", state, previous, ${actor.clientId}, ${actor.userId ?? null}::uuid
      FROM jsonb_to_recordset(${JSON.stringify(slice)}::jsonb)
        AS (position bigint, entity text, "entityId" uuid, state jsonb, previous jsonb)`
  }
  await sendSignal(tx, logTopic(log, actor.companyId))
}
