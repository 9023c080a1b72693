import type { Transaction } from '../database/transaction.ts'
import { ApiError } from '../errors/api-error.ts'
import type { LogName } from './change.ts'

export interface Log {
  name: LogName
  companyId: string
}

/** A reader can go on from any position between these two. */
export interface Bounds {
  keptFrom: number
  head: number
}

export async function logBounds(tx: Transaction, name: LogName): Promise<Bounds> {
  const [bounds] = await tx.$queryRaw<Bounds[]>`
    SELECT position::float8 AS head, kept_from::float8 AS "keptFrom" FROM platform.change_head WHERE log = ${name}`
  return bounds ?? { keptFrom: 0, head: 0 }
}

export async function headPosition(tx: Transaction, { name }: Log): Promise<number> {
  return (await logBounds(tx, name)).head
}

/** A cursor names its log and company, so that one from elsewhere is refused instead of skipping changes. */
export function encodeCursor({ name, companyId }: Log, position: number): string {
  return Buffer.from(`${name}.${companyId.slice(-8)}.${position}`).toString('base64url')
}

/** Cursors with the same `log` are in the order of their positions. Undefined for any other text. */
export function readCursor(cursor: string): { log: string; position: number } | undefined {
  const [whole, log, digits] = /^(\w+\.\w+)\.(0|[1-9]\d{0,14})$/.exec(Buffer.from(cursor, 'base64url').toString()) ?? []
  return whole && Buffer.from(whole).toString('base64url') === cursor
    ? { log: log!, position: Number(digits) }
    : undefined
}

export function decodeCursor(log: Log, cursor: string, { keptFrom, head }: Bounds, argument = 'after'): number {
  const position = readCursor(cursor)?.position ?? NaN
  const isKnown = position <= head && encodeCursor(log, position) === cursor
  if (isKnown && position >= keptFrom) return position
  if (isKnown)
    throw new ApiError(
      'BAD_USER_INPUT',
      `${argument} is older than the change log reaches. Start again: load the data, with a new cursor.`,
      { reason: 'INVALID_CURSOR' },
    )
  throw new ApiError(
    'BAD_USER_INPUT',
    `${argument} is not a cursor of this change log. Load the data again, with a new cursor.`,
    {
      reason: 'INVALID_CURSOR',
    },
  )
}
