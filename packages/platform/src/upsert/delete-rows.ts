import { z } from 'zod'
import type { RecordChange } from '../changes/change.ts'
import { refuseIfAny } from '../errors/user-error.ts'
import { parseInput } from '../input/parse.ts'
import { findByRefs, notFound, ref, type Findable, type Identified } from '../input/ref.ts'
import { MAX_UPSERT_ROWS } from './run-upsert.ts'

export interface Deletion<Row> {
  /** The mutation's arguments, and the one that lists the references. */
  args: object
  argument: string
  /** As messages and the change log call a row. */
  noun: string
  entity: string
  table: Findable<Row> & { deleteMany(query: { where: { id: { in: string[] } } }): Promise<unknown> }
  /** Sees to whatever points to the rows. The list is in the order of the input. */
  release?(rows: Row[]): Promise<void>
}

/** Deletes and logs the named rows, all or none, and returns them. */
export async function deleteRows<Row extends Identified>(
  record: RecordChange,
  deletion: Deletion<Row>,
): Promise<Row[]> {
  const { args, argument, noun, entity, table } = deletion
  const refs = parseInput(z.object({ [argument]: z.array(ref).max(MAX_UPSERT_ROWS) }), args)[argument]!
  const find = await findByRefs(table, refs)
  refuseIfAny(refs.flatMap((each, index) => (find(each) ? [] : notFound(noun, each, [argument, index]))))
  const named = refs.map((each) => find(each)!)
  await deletion.release?.(named)
  const rows = [...new Map(named.map((row) => [row.id, row])).values()]
  await table.deleteMany({ where: { id: { in: rows.map(({ id }) => id) } } })
  for (const row of rows) record(entity, row, undefined)
  return rows
}
