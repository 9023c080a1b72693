import { z } from 'zod'
import type { Actor } from '../access/principal.ts'
import type { RecordChange } from '../changes/change.ts'
import { once } from '../database/once.ts'
import { insertRows, saveRows } from '../database/save-rows.ts'
import type { Transaction } from '../database/transaction.ts'
import { payload, type UserError } from '../errors/user-error.ts'
import { idempotencyKey, withDefault } from '../input/fields.ts'
import { parseInput } from '../input/parse.ts'
import { findByRefs } from '../input/ref.ts'
import { revise, type Entity } from './entity.ts'
import { planUpsert, type Revision, type UpsertRules } from './plan-upsert.ts'

export const MAX_UPSERT_ROWS = 10_000

export interface UpsertArguments {
  keepValid?: boolean | null
  idempotencyKey?: string | null
  /** Returns the rows as they were planned, for a caller that needs only their ids. */
  skipReload?: boolean
}

export interface Upserted<Row> {
  rows: Row[]
  userErrors: UserError[]
}

export interface Upsert<Row, Patch> extends UpsertRules<Row, Patch> {
  actor: Actor
  args: UpsertArguments
  save(revisions: Revision<Row>[]): Promise<unknown>
}

/** The whole of an upsert mutation, inside its transaction. */
export async function runUpsert<Row extends Entity, Patch extends object>(
  tx: Transaction,
  upsert: Upsert<Row, Patch>,
): Promise<Upserted<Row>> {
  const { actor, args, argument } = upsert
  const { keepValid } = parseInput(z.object({ keepValid: withDefault(z.boolean(), false), idempotencyKey }), args)
  const lists = parseInput(z.object({ [argument]: z.array(z.looseObject({})).max(MAX_UPSERT_ROWS) }), args)
  let planned: Row[] = []
  const { ids, userErrors } = await once(tx, { actor, operation: `upsert ${argument}`, args }, async () => {
    const plan = await planUpsert(upsert, { tx, actor, inputs: lists[argument]!, keepValid })
    await upsert.save(plan.revisions)
    planned = plan.revisions.map(({ after }) => after)
    return { ids: planned.map(({ id }) => id), userErrors: plan.userErrors }
  })
  if (args.skipReload) return { rows: planned, userErrors }
  const find = await findByRefs(
    upsert.table,
    ids.map((id) => ({ id })),
  )
  return { rows: ids.flatMap((id) => find({ id }) ?? []), userErrors }
}

/** An upsert's outcome, with its rows under the name that the payload gives them. */
export async function upsertPayload<Name extends string, Row>(
  name: Name,
  upsert: () => Promise<Upserted<Row>>,
): Promise<Record<Name, Row[]> & { userErrors: UserError[] }> {
  const { rows, userErrors } = await payload({ rows: [] }, upsert)
  return { ...({ [name]: rows } as Record<Name, Row[]>), userErrors }
}

export interface Destination {
  tx: Transaction
  record: RecordChange
  /** With its schema. */
  table: string
  entity: string
}

/** Stores and logs the revisions that change something, and returns the rows that it wrote. */
export async function saveRevisions<Row extends Entity>(
  { tx, record, table, entity }: Destination,
  revisions: readonly Revision<Row>[],
): Promise<Row[]> {
  const changed = revisions.flatMap(({ before, after }) => {
    const row = revise(before, after)
    if (row === before) return []
    record(entity, before, row)
    return [row]
  })
  // A plain insert is the faster.
  await (revisions.some(({ before }) => before) ? saveRows : insertRows)(tx, table, changed)
  return changed
}
