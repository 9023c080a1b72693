import { createHash } from 'node:crypto'
import { z } from 'zod'
import type { Principal } from '../access/principal.ts'
import type { LogName } from '../changes/change.ts'
import { ApiError } from '../errors/api-error.ts'

const position = z.int().min(0)

const schema = z.object({
  /** The log and the company. */
  of: z.string(),
  rights: z.string(),
  /** The device has all that had happened up to here, or will once its first download ends. */
  from: position,
  /** When the entry at that position was written, which tells a log that a restore has replaced. */
  mark: z.number(),
  /** Between pages: where the span ends, or null for a first download; then the list, and the last id given. */
  page: z.tuple([position.nullable(), position, z.uuid()]).optional(),
})

export type SyncCursor = z.output<typeof schema>

export const ownerOf = (log: LogName, { companyId }: Principal): string => `${log} ${companyId.slice(-8)}`

/** `lists` are those that the scopes open. */
export const rightsOf = ({ view }: Principal, lists: string[]): string =>
  createHash('sha256')
    .update(JSON.stringify([view?.userId, view?.tasks, view?.accounts, view?.territories.toSorted(), lists]))
    .digest('base64url')
    .slice(0, 16)

export const writeSyncCursor = (cursor: SyncCursor): string => Buffer.from(JSON.stringify(cursor)).toString('base64url')

export function readSyncCursor(text: string, owner: string): SyncCursor {
  try {
    return schema.extend({ of: z.literal(owner) }).parse(JSON.parse(Buffer.from(text, 'base64url').toString()))
  } catch {
    throw new ApiError(
      'BAD_USER_INPUT',
      'after is not a cursor that this query has given. Leave it out to download everything.',
      {
        reason: 'INVALID_CURSOR',
      },
    )
  }
}
