import type { Transaction } from '../database/transaction.ts'
import { ApiError } from '../errors/api-error.ts'
import type { LogName } from './change.ts'

export interface Log {
  name: LogName
  companyId: string
}

export async function headPosition(tx: Transaction, { name }: Log): Promise<number> {
  const [head] = await tx.$queryRaw<
    { position: bigint }[]
  >`SELECT position FROM platform.change_head WHERE log = ${name}`
  return Number(head?.position ?? 0)
}

/** A cursor names its log and company, so that one from elsewhere is refused instead of skipping changes. */
export function encodeCursor({ name, companyId }: Log, position: number): string {
  return Buffer.from(`${name}.${companyId.slice(-8)}.${position}`).toString('base64url')
}

export function decodeCursor(log: Log, cursor: string, head: number, argument = 'after'): number {
  const position = Number(/\.(\d+)$/.exec(Buffer.from(cursor, 'base64url').toString())?.[1])
  if (position <= head && encodeCursor(log, position) === cursor) return position
  throw new ApiError(
    'BAD_USER_INPUT',
    `${argument} is not a cursor of this change log. Load the data again, with a new cursor.`,
    {
      reason: 'INVALID_CURSOR',
    },
  )
}
