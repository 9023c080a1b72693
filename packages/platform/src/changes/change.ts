import { isDeepStrictEqual } from 'node:util'
import { isSame } from '../database/differences.ts'

export type LogName = 'identity' | 'scheduling' | 'sales'

export type Fields = Record<string, unknown>

export interface Change {
  /** The GraphQL type. */
  entity: string
  entityId: string
  /** The row as the change left it: once logged, as JSON that may lack the fields that are null. Null once it is deleted. */
  state: Fields | null
  /** The former values of the fields that changed: all of them for a deletion, null for a creation. */
  previous: Fields | null
}

type Row = { id: string }

/** Names a row before and after a change. Undefined stands for "did not exist". */
export type RecordChange = (entity: string, before: Row | undefined, after: Row | undefined) => void

const toJson = (row: object): Fields => JSON.parse(JSON.stringify(row)) as Fields

/** The former values of the fields in which two rows differ, compared as they would be stored. */
export function changedFields(before: object, after: object): Fields {
  // Most fields of two versions of a row are the very same value, which spares writing them out.
  const suspects: string[] = []
  for (const field in before) if (!isSame((before as Fields)[field], (after as Fields)[field])) suspects.push(field)
  if (suspects.length === 0) return {}
  const [was, now] = [before, after].map((row) =>
    toJson(Object.fromEntries(suspects.map((field) => [field, Reflect.get(row, field)]))),
  )
  return Object.fromEntries(Object.entries(was!).filter(([field, value]) => !isDeepStrictEqual(value, now![field])))
}

export function describeChange(entity: string, before: Row | undefined, after: Row | undefined): Change {
  return {
    entity,
    entityId: (after ?? before)!.id,
    state: after ? { ...after } : null,
    previous: before ? changedFields(before, after ?? {}) : null,
  }
}

export function logTopic(log: LogName, companyId: string): string {
  return `${log} ${companyId}`
}
