import { randomBytes } from 'node:crypto'
import { v7 } from 'uuid'
import { changedFields } from '../changes/change.ts'
import { userError, type Path, type UserError } from '../errors/user-error.ts'
import type { Identified } from '../input/ref.ts'

export interface Entity extends Identified {
  companyId: string
  version: number
  createdAt: Date
  updatedAt: Date
}

/** The library would ask the system for random bytes once for each id, which costs as much as checking a row. */
const ids = { random: Buffer.alloc(4096), used: 4096, msecs: 0, seq: 0 }

/** Ids rise with time, which keeps indexes compact and makes them the default order of a list. */
export function newId(): string {
  const now = Date.now()
  if (ids.used === ids.random.length) [ids.random, ids.used] = [randomBytes(ids.random.length), 0]
  const random = ids.random.subarray(ids.used, (ids.used += 16))
  ;[ids.msecs, ids.seq] = now > ids.msecs ? [now, random.readUInt32BE() >>> 2] : [ids.msecs, ids.seq + 1]
  return v7({ msecs: ids.msecs, seq: ids.seq, random })
}

export function newEntity(companyId: string, externalId: string | null = null): Entity {
  const now = new Date()
  return { companyId, id: newId(), externalId, version: 1, createdAt: now, updatedAt: now }
}

/** The row to store: `before` itself where nothing differs, otherwise `after` at the next version. */
export function revise<Row extends Entity>(before: Row | undefined, after: Row): Row {
  if (!before) return after
  const revised = { ...after, version: before.version, updatedAt: before.updatedAt }
  if (Object.keys(changedFields(before, revised)).length === 0) return before
  return { ...after, version: before.version + 1, updatedAt: new Date() }
}

/** A version that is absent or 0 overwrites; any other must be the stored one. */
export function versionConflicts(
  stored: Entity | undefined,
  version: number | null | undefined,
  path: Path,
): UserError[] {
  if (!version || version === stored?.version) return []
  const actual = stored ? `it is at version ${stored.version}` : 'it does not exist'
  return [userError('VERSION_CONFLICT', path, `The change is based on version ${version}, but ${actual}.`)]
}
