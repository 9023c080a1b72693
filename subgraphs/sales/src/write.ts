import {
  once,
  runUpsert,
  saveRevisions,
  type Entity,
  type Upsert,
  type UpsertArguments,
  type Upserted,
} from '@fieldgraph/platform'
import type { Context } from './context.ts'
import { BOOKS_LOCK, type Books, type Tx } from './database.ts'

/** Does the work once per idempotency key, and then reads the answer from what the first attempt returned. */
export function writeOnce<Key, Answer>(
  { store, principal: actor }: Context,
  attempt: { operation: string; args: { idempotencyKey?: string | null } },
  work: (books: Books) => Promise<Key>,
  answer: (tx: Tx, key: Key) => Promise<Answer>,
): Promise<Answer> {
  return store.write(BOOKS_LOCK, async (tx, record) =>
    answer(tx, await once(tx, { actor, ...attempt }, () => work({ tx, record }))),
  )
}

export interface MasterData<Row, Patch> extends Omit<Upsert<Row, Patch>, 'actor' | 'args' | 'save'> {
  /** The GraphQL type. Its table has the same name. */
  entity: string
  /** Updates what follows from the rows that changed. */
  derive?(rows: Row[]): Promise<unknown>
}

export function upsertRows<Row extends Entity, Patch extends object>(
  { store, principal: actor }: Context,
  args: UpsertArguments,
  describe: (tx: Tx) => MasterData<Row, Patch>,
): Promise<Upserted<Row>> {
  return store.write(BOOKS_LOCK, (tx, record) => {
    const { entity, derive, ...rules } = describe(tx)
    const schema = entity === 'CustomField' ? 'platform' : 'sales'
    const table = `${schema}.${entity.replaceAll(/(?<=.)[A-Z]/g, '_$&').toLowerCase()}`
    return runUpsert(tx, {
      ...rules,
      actor,
      args,
      async save(revisions) {
        const rows = await saveRevisions({ tx, record, table, entity }, revisions)
        if (rows.length > 0) await derive?.(rows)
      },
    })
  })
}
