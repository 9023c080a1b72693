import type { Actor } from '../access/principal.ts'
import { differencesFrom } from '../database/differences.ts'
import { ROWS_PER_STATEMENT } from '../database/save-rows.ts'
import { CHANNEL } from '../database/signals.ts'
import type { Transaction } from '../database/transaction.ts'
import { logTopic, type Change, type Fields, type LogName } from './change.ts'

/** Half of a task's fields are null. Without them, an entry is small enough for PostgreSQL not to compress it. */
const withoutNulls = (state: Fields): Fields =>
  Object.fromEntries(Object.entries(state).filter(([, value]) => value !== null))

/** The first state of each entity, and the entries with what sets their own states apart from it. */
function pack(changes: Change[]): { firsts: string; entries: string } {
  const firsts: Record<string, Fields> = {}
  const differs: Record<string, (row: object) => Fields> = {}
  const entries = changes.map(({ entity, entityId: id, state, previous }) => {
    if (state) firsts[entity] ??= withoutNulls(state)
    return { entity, id, state: state && (differs[entity] ??= differencesFrom(state))(state), previous }
  })
  return { firsts: JSON.stringify(firsts), entries: JSON.stringify(entries) }
}

/**
 * The last step of a transaction. Positions come from the company's head row, which stays locked until the commit:
 * so they follow commit order and have no gaps, and no other company waits.
 */
export async function appendChanges(
  tx: Transaction,
  { log, actor, changes }: { log: LogName; actor: Actor; changes: Change[] },
): Promise<void> {
  for (let start = 0; start < changes.length; start += ROWS_PER_STATEMENT) {
    const slice = changes.slice(start, start + ROWS_PER_STATEMENT)
    const { firsts, entries } = pack(slice)
    await tx.$executeRaw`
      WITH head AS (
        INSERT INTO platform.change_head AS head (log, position) VALUES (${log}, ${slice.length})
        ON CONFLICT (company_id, log) DO UPDATE SET position = head.position + excluded.position
        RETURNING position, pg_notify(${CHANNEL}, ${logTopic(log, actor.companyId)})
      )
      INSERT INTO platform.change (log, position, commit, entity, entity_id, state, previous, client_id, user_id)
      SELECT ${log}, head.position - ${slice.length} + place, head.position + ${changes.length - start - slice.length}, entity, id,
        (${firsts}::jsonb -> entity) || state, previous, ${actor.clientId}, ${actor.userId ?? null}::uuid
      FROM head, ROWS FROM (jsonb_to_recordset(${entries}::jsonb) AS (entity text, id uuid, state jsonb, previous jsonb))
        WITH ORDINALITY AS entry (entity, id, state, previous, place)`
  }
}
