import { z } from 'zod'
import type { Actor } from '../access/principal.ts'
import { beyondView } from '../access/view.ts'
import type { Transaction } from '../database/transaction.ts'
import { refuseIfAny, userError, type Report, type UserError } from '../errors/user-error.ts'
import { externalId, text, version } from '../input/fields.ts'
import { check, quote } from '../input/parse.ts'
import { findByRefs, notFound, type Findable, type RefIndex } from '../input/ref.ts'
import { newEntity, versionConflicts, type Entity } from './entity.ts'

/** The fields by which an upsert finds a row. */
export const upsertKeys = { id: text().nullish(), externalId: externalId.nullish(), version }

type Keys = z.output<z.ZodObject<typeof upsertKeys>>

/** Applies a patch. The row is a blank where nothing was stored `before`. */
export type Merge<Row, Patch> = (
  row: Row,
  patch: Omit<Patch, keyof Keys>,
  context: { before: Row | undefined; report: Report },
) => Row

export interface UpsertRules<Row, Patch> {
  /** As messages call a row. */
  noun: string
  /** The argument that holds the list. */
  argument: string
  /** An omitted field must stay absent from the output, so that it keeps its value. */
  patch: z.ZodType<Patch>
  requiredWhenNew: (keyof Patch & string)[] | ((input: object) => (keyof Patch & string)[])
  /** A new row, with every default. */
  blank(entity: Entity): Row
  table: Findable<Row>
  /** Loads whatever the patches refer to, once for all of them. */
  prepare?(patches: Patch[]): Promise<Merge<Row, Patch>>
  /** Checks the valid rows together, and gives faults by row id. It runs again without the rows that it faulted. */
  vet?(revisions: Revision<Row>[], indexOf: (id: string) => number): Promise<Map<string, UserError[]>>
}

export interface UpsertRequest {
  tx: Transaction
  actor: Actor
  inputs: readonly object[]
  keepValid: boolean
}

export interface Revision<Row> {
  before: Row | undefined
  after: Row
}

export interface UpsertPlan<Row> {
  /** The valid rows, in the order of the input. Versions are not yet raised. */
  revisions: Revision<Row>[]
  userErrors: UserError[]
}

/** The rows that keys name: those in the caller's view, and those of the whole company. */
export interface KeyHolders<Row> {
  visible: RefIndex<Row>
  all: RefIndex<Row>
}

export async function findKeyHolders<Row extends Entity>(
  tx: Transaction,
  actor: Actor,
  table: Findable<Row>,
  keys: Keys[],
): Promise<KeyHolders<Row>> {
  const visible = await findByRefs(table, keys)
  return { visible, all: actor.view ? await beyondView(tx, () => findByRefs(table, keys)) : visible }
}

/** What is wrong with a row's keys. `seen` gathers those of the rows before it in the same list. */
export function keyErrors<Row extends Entity>(
  noun: string,
  keys: Keys,
  { visible, all }: KeyHolders<Row>,
  seen = new Set<string>(),
): UserError[] {
  const before = visible(keys)
  if (keys.id != null && !before) return [notFound(noun, keys, ['id'])]
  const errors = versionConflicts(before, keys.version, ['version'])
  const holder = all({ externalId: keys.externalId })
  if (holder && holder.id !== before?.id) {
    errors.push(
      userError('EXTERNAL_ID_TAKEN', ['externalId'], `Another ${noun} has externalId ${quote(keys.externalId)}.`),
    )
  }
  const claims = [before && `id ${before.id}`, keys.externalId && `externalId ${keys.externalId}`].flatMap(
    (claim) => claim || [],
  )
  if (claims.some((claim) => seen.has(claim))) {
    errors.push(userError('DUPLICATE', [keys.id == null ? 'externalId' : 'id'], `This ${noun} is in the list twice.`))
  }
  for (const claim of claims) seen.add(claim)
  return errors
}

/** A long list is checked much faster without the optional fields that none of its rows has. */
function narrowed<Patch>(schema: z.ZodType<Patch>, inputs: readonly object[]): z.ZodType<Patch> {
  if (inputs.length < 100 || !(schema instanceof z.ZodObject) || schema.def.checks?.length) return schema
  const given = new Set<string>()
  for (const input of inputs) for (const name in input) given.add(name)
  const fields = Object.entries(schema.shape as z.ZodRawShape).filter(
    ([name, field]) => given.has(name) || !(field instanceof z.ZodOptional),
  )
  return z.object(Object.fromEntries(fields)) as z.ZodType as z.ZodType<Patch>
}

/** Works out what an upsert would store, and writes nothing. Refuses the whole list unless valid rows are kept. */
export async function planUpsert<Row extends Entity, Patch extends Keys>(
  rules: UpsertRules<Row, Patch>,
  { tx, actor, inputs, keepValid }: UpsertRequest,
): Promise<UpsertPlan<Row>> {
  const schema = narrowed(rules.patch, inputs)
  const checked = inputs.map((input) => check(schema, input))
  // The keys are read apart, so that a row with a bad field is still told what else it lacks.
  const keySchema = z.object(upsertKeys)
  const keysOf = checked.map((row, index): Keys | undefined =>
    row.errors ? keySchema.safeParse(inputs[index]).data : row.value,
  )
  const holders = await findKeyHolders(
    tx,
    actor,
    rules.table,
    keysOf.flatMap((keys) => keys ?? []),
  )
  const merge = await rules.prepare?.(checked.flatMap((row) => (row.errors ? [] : [row.value])))

  const plan: UpsertPlan<Row> = { revisions: [], userErrors: [] }
  const seen = new Set<string>()
  const indexes = new Map<string, number>()
  const blame = (index: number, errors: UserError[]): void => {
    for (const error of errors) plan.userErrors.push({ ...error, path: [rules.argument, String(index), ...error.path] })
  }
  checked.forEach((row, index) => {
    const keys = keysOf[index]
    const before = keys && holders.visible(keys)
    const errors = [...(row.errors ?? []), ...(keys ? keyErrors(rules.noun, keys, holders, seen) : [])]
    const report: Report = (fault) => void errors.push(fault)
    const required = Array.isArray(rules.requiredWhenNew)
      ? rules.requiredWhenNew
      : rules.requiredWhenNew(inputs[index]!)
    const missing = required.filter(
      (field) => keys && !before && keys.id == null && Reflect.get(inputs[index]!, field) === undefined,
    )
    for (const field of missing) report(userError('REQUIRED', [field], `${field} is required for a new ${rules.noun}.`))

    if (!row.errors && missing.length === 0 && (before || row.value.id == null)) {
      const { id: _id, version: _version, externalId: key = before?.externalId ?? null, ...patch } = row.value
      const base = before ? { ...before, externalId: key } : rules.blank(newEntity(actor.companyId, key))
      const after = merge ? merge(base, patch, { before, report }) : { ...base, ...patch }
      if (errors.length === 0) plan.revisions.push({ before, after })
      indexes.set(after.id, indexes.get(after.id) ?? index)
    }
    blame(index, errors)
  })
  while (rules.vet && (keepValid || plan.userErrors.length === 0)) {
    const faults = await rules.vet(plan.revisions, (id) => indexes.get(id)!)
    if (faults.size === 0) break
    for (const [id, errors] of faults) blame(indexes.get(id)!, errors)
    plan.revisions = plan.revisions.filter(({ after }) => !faults.has(after.id))
  }
  if (!keepValid) refuseIfAny(plan.userErrors)
  return plan
}
