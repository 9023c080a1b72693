import { validate as isUuid } from 'uuid'
import { z } from 'zod'
import { userError, type Path, type Report, type UserError } from '../errors/user-error.ts'
import { text } from './fields.ts'
import { parseArguments, quote, reject } from './parse.ts'

export interface Ref {
  id?: string | null
  externalId?: string | null
}

export interface Identified {
  id: string
  externalId: string | null
}

export const ref = z.object({ id: text().nullish(), externalId: text().nullish() }).superRefine((value, context) => {
  if ((value.id == null) === (value.externalId == null)) {
    reject(context, 'INVALID_REF', 'must have exactly one of id and externalId')
  }
})

/** An id is opaque to callers, so one that is no UUID is simply not found. */
export function storableIds(ids: readonly (string | null | undefined)[]): string[] {
  return [...new Set(ids.filter((id): id is string => id != null && isUuid(id)))]
}

export interface RefFilter {
  OR: [{ id: { in: string[] } }, { externalId: { in: string[] } }]
}

export function refFilter(refs: readonly Ref[]): RefFilter {
  const externalIds = [...new Set(refs.flatMap(({ externalId }) => externalId ?? []))]
  return { OR: [{ id: { in: storableIds(refs.map(({ id }) => id)) } }, { externalId: { in: externalIds } }] }
}

export interface Findable<Row> {
  findMany(query: { where: RefFilter }): Promise<Row[]>
}

export type RefIndex<Row> = (ref: Ref) => Row | undefined

export function indexByRef<Row extends Identified>(rows: readonly Row[]): RefIndex<Row> {
  const byId = new Map(rows.map((row) => [row.id, row]))
  const byExternalId = new Map(rows.map((row) => [row.externalId, row]))
  return ({ id, externalId }) => {
    if (id != null) return byId.get(id)
    return externalId == null ? undefined : byExternalId.get(externalId)
  }
}

/** Keeps a statement well within PostgreSQL's 65,535 parameters. */
const REFS_PER_QUERY = 10_000

/** Loads the rows that the references name, and returns a look-up. */
export async function findByRefs<Row extends Identified>(
  table: Findable<Row>,
  refs: readonly Ref[],
): Promise<RefIndex<Row>> {
  let rows: Row[] = []
  for (let start = 0; start < refs.length; start += REFS_PER_QUERY) {
    rows = rows.concat(await table.findMany({ where: refFilter(refs.slice(start, start + REFS_PER_QUERY)) }))
  }
  return indexByRef(rows)
}

export async function findByRef<Row extends Identified>(table: Findable<Row>, target: Ref): Promise<Row | undefined> {
  return (await findByRefs(table, [target]))(target)
}

/** Answers a query such as `task(ref:)`. */
export async function queryByRef<Row extends Identified>(
  table: Findable<Row>,
  args: { ref: Ref },
): Promise<Row | null> {
  return (await findByRef(table, parseArguments(z.object({ ref }), args).ref)) ?? null
}

export function notFound(noun: string, { id, externalId }: Ref, path: Path): UserError {
  const key = id == null ? `externalId ${quote(externalId)}` : `id ${quote(id)}`
  return userError('NOT_FOUND', path, `There is no ${noun} with ${key}.`)
}

/** The row that a reference names, if it is given. One that names nothing is reported. */
export function link<Row>(
  find: RefIndex<Row>,
  target: Ref | null | undefined,
  noun: string,
  report: Report,
  ...path: Path
): Row | undefined {
  const row = target ? find(target) : undefined
  if (target && !row) report(notFound(noun, target, path))
  return row
}
