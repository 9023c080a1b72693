import type { Scope } from '../access/scopes.ts'
import type { LogName } from '../changes/change.ts'
import type { Transaction } from '../database/transaction.ts'

/** One list of a device's copy. */
export interface Synced<Tx> {
  list: string
  /** With its schema. */
  table: string
  /** Any of them opens it. */
  scopes: Scope[]
  /** The entities of the log whose changes show in a row, each with the JSON path to that row's id. */
  sources: [entity: string, path: string][]
  /** Those that the caller sees. */
  load(tx: Tx, ids: string[]): Promise<{ id: string }[]>
}

/** The values of one field by which a user sees the rows of a list. */
export interface Reach {
  field: string
  /** Those that are in view now, or have been since the cursor. An empty string stands for null. */
  among: string[]
  /** Those that have entered or left the view since the cursor, with all their rows. */
  moved: string[]
}

/** Positions in a log: after `from`, up to `to`. */
export interface Span {
  from: number
  to: number
}

export interface SyncSource<Tx> {
  log: LogName
  lists: Synced<Tx>[]
  /** By list. One without a reach is seen whole. */
  reaches(tx: Tx, span: Span): Promise<Record<string, Reach | undefined>>
}

interface Holder {
  table: string
  entity: 'Account' | 'PriceList' | 'Resource'
  field: string
  /** Whether a value of the field puts a row into the view. */
  admits(value: unknown): boolean
}

/** The rows of a table through which others are seen, such as a salesperson's accounts. */
export async function holdersOf(
  tx: Transaction,
  { table, entity, field, admits }: Holder,
  { from }: Span,
): Promise<Omit<Reach, 'field'>> {
  const present = await tx.$queryRawUnsafe<{ id: string }[]>(`SELECT id FROM ${table}`)
  // Up to the log's end, since an earlier page may have given the device a later state than its cursor's.
  const moves = await tx.$queryRaw<{ id: string; was: unknown; is: unknown }[]>`
    SELECT entity_id AS id, previous -> ${field} AS was, state -> ${field} AS is FROM platform.change
    WHERE entity IN ('Account', 'PriceList', 'Resource') AND previous IS NOT NULL
      AND entity = ${entity} AND position > ${from} AND previous ? ${field}`
  const crossings = moves.filter(({ was, is }) => admits(was) || admits(is))
  return {
    among: [...new Set([...present, ...crossings].map(({ id }) => id))],
    moved: crossings.map(({ id }) => id),
  }
}
