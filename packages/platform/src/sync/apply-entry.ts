import { coerceInputValue, getNullableType, isListType, isNonNullType } from 'graphql'
import type { GraphQLField, GraphQLInputType, GraphQLResolveInfo } from 'graphql'
import { z } from 'zod'
import { placedAt, Refusal, refuse, refuseIfAny, userError, type UserError } from '../errors/user-error.ts'
import { text } from '../input/fields.ts'
import { check, quote } from '../input/parse.ts'
import { ref } from '../input/ref.ts'
import { mergeEdit, type Conflict } from './merge-edit.ts'

type Fields = Record<string, unknown>
type Mutation = GraphQLField<unknown, unknown>

/** How the edits of a mutation are merged. */
export interface Mergeable<Tx> {
  /** Holds the row, or a list of that one row. */
  argument: string
  /** The fields that name it. */
  keys: string[]
  isWhole?: true
  /** The stored row in the shape of its input, where references have both keys. */
  current(tx: Tx, input: Fields): Promise<object | undefined>
}

export class InConflict extends Error {
  readonly conflicts: Conflict[]
  constructor(conflicts: Conflict[]) {
    super('Both sides have changed a field')
    this.conflicts = conflicts
  }
}

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function coerceArguments({ name: operation, args }: Mutation, given: unknown): Fields {
  if (!isFields(given)) return refuse('INVALID_VALUE', [], 'arguments must be an object.')
  const errors = Object.keys(given)
    .filter((name) => name === 'keepValid' || !args.some((arg) => arg.name === name))
    .map((name) => userError('UNKNOWN_FIELD', [name], `A pushed ${operation} takes no argument ${quote(name)}.`))
  const values = args
    .filter(({ name, type }) => given[name] !== undefined || isNonNullType(type))
    .map(({ name, type }) => [
      name,
      coerceInputValue(given[name], type, (path, _, { message }) => {
        if (errors.length < 100) errors.push(userError('INVALID_VALUE', [name, ...path], message))
      }),
    ])
  refuseIfAny(errors)
  return Object.fromEntries(values) as Fields
}

/** Only what the type has, with a reference by its id alone. */
function asInput(type: GraphQLInputType, value: unknown): unknown {
  const own = getNullableType(type)
  if (isListType(own) && Array.isArray(value)) return value.map((each) => asInput(own.ofType as GraphQLInputType, each))
  if (!('getFields' in own) || !isFields(value)) return value
  if (own.name === 'Ref' && value.id != null) return { id: value.id }
  const fields = Object.values(own.getFields()).filter(({ name }) => value[name] !== undefined)
  return Object.fromEntries(fields.map((field) => [field.name, asInput(field.type, value[field.name])]))
}

async function withMerge<Tx>(
  tx: Tx,
  mutation: Mutation,
  args: Fields,
  base: unknown,
  merge?: Mergeable<Tx>,
): Promise<Fields> {
  if (!merge) return refuse('INVALID_VALUE', ['base'], `${mutation.name} is no edit of a row, and takes no base.`)
  const { argument, keys, isWhole = false } = merge
  const [device, second] = [args[argument]].flat()
  if (!isFields(base) || !isFields(device) || second)
    refuse('INVALID_VALUE', ['base'], 'base is an object, and goes with one row.')
  refuseIfAny(
    keys.flatMap((key) =>
      placedAt(
        [argument],
        check(z.object({ [key]: (isFields(device[key]) ? ref : text()).nullish() }), { [key]: device[key] }).errors ??
          [],
      ),
    ),
  )
  const stored =
    (await merge.current(tx, device)) ??
    refuse('NOT_FOUND', [argument], 'The edited row is deleted, or no longer yours to see.')
  const declared = getNullableType(mutation.args.find(({ name }) => name === argument)!.type)
  const type = (isListType(declared) ? declared.ofType : declared) as GraphQLInputType
  const server = JSON.parse(JSON.stringify(stored)) as Fields
  const { input, conflicts } = mergeEdit(type, { base, device, server }, { keys, isWhole })
  if (conflicts.length > 0) throw new InConflict(conflicts)
  const merged = asInput(type, input)
  return { ...args, [argument]: isListType(declared) ? [merged] : merged }
}

/** Runs an entry as the mutation that it names, scope check included. Returns the id of its row, or throws. */
export async function applyEntry<Tx>(
  { tx, context }: { tx: Tx; context: unknown },
  mutation: Mutation,
  entry: { arguments?: unknown; base?: unknown },
  merge: Mergeable<Tx> | undefined,
): Promise<string | null> {
  const given = coerceArguments(mutation, entry.arguments)
  // A conflict shows the server's values, so the scope is checked first.
  ;(mutation.extensions.guard as (context: unknown) => void)(context)
  const args = entry.base == null ? given : await withMerge(tx, mutation, given, entry.base, merge)
  const payload = await mutation.resolve!(undefined, args, context, undefined as unknown as GraphQLResolveInfo)
  const { userErrors, ...rest } = payload as { userErrors: UserError[] }
  if (userErrors.length > 0) throw new Refusal(userErrors)
  const row = Object.values(rest)
    .flat()
    .find((each) => isFields(each) && typeof each.id === 'string') as { id: string } | undefined
  return row?.id ?? null
}
