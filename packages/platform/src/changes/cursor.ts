import type { Transaction } from '../database/transaction.ts'
import { ApiError } from '../errors/api-error.ts'
import type { LogName } from './change.ts'

export interface Log {
  name: LogName
  companyId: string
}

/** A reader can go on from any position between `keptFrom` and `head`. */
export interface Bounds {
  keptFrom: number
  head: number
  /** Where each restore took the log up again, and a mark for what followed. */
  restores: [position: number, mark: string][]
}

export async function logBounds(tx: Transaction, name: LogName): Promise<Bounds> {
  const [bounds] = await tx.$queryRaw<Bounds[]>`
    SELECT position::float8 AS head, kept_from::float8 AS "keptFrom", restores FROM platform.change_head WHERE log = ${name}`
  return bounds ?? { keptFrom: 0, head: 0, restores: [] }
}

export async function headPosition(tx: Transaction, { name }: Log): Promise<number> {
  return (await logBounds(tx, name)).head
}

/**
 * A cursor names its log, its company and the last restore before it. So one from elsewhere, or from changes that a
 * restore has undone, is refused instead of skipping changes.
 */
export function encodeCursor({ name, companyId }: Log, { restores, head }: Bounds, position = head): string {
  const mark = restores.findLast(([from]) => from < position)?.[1] ?? ''
  return Buffer.from(`${name}.${companyId.slice(-8)}${mark}.${position}`).toString('base64url')
}

/** Cursors with the same `log` are in the order of their positions. Undefined for any other text. */
export function readCursor(cursor: string): { log: string; position: number } | undefined {
  const [whole, log, digits] = /^(\w+\.\w+)\.(0|[1-9]\d{0,14})$/.exec(Buffer.from(cursor, 'base64url').toString()) ?? []
  return whole && Buffer.from(whole).toString('base64url') === cursor
    ? { log: log!, position: Number(digits) }
    : undefined
}

export function decodeCursor(log: Log, cursor: string, bounds: Bounds, argument = 'after'): number {
  const position = readCursor(cursor)?.position ?? NaN
  const isKnown = position <= bounds.head && encodeCursor(log, bounds, position) === cursor
  if (isKnown && position >= bounds.keptFrom) return position
  const cause = isKnown
    ? 'is older than the change log reaches. Start again: load the data, with a new cursor'
    : 'is not a cursor of this change log. Load the data again, with a new cursor'
  throw new ApiError('BAD_USER_INPUT', `${argument} ${cause}.`, { reason: 'INVALID_CURSOR' })
}
