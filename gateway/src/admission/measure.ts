import { limitExceeded, DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '@fieldgraph/platform'
import {
  getNamedType,
  getNullableType,
  isIntrospectionType,
  isListType,
  isObjectType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql'
import { LIMITS, spell } from '../limits.ts'

type Variables = Record<string, unknown>

/** How many fields an operation is expected to resolve. */
export type Cost = (variables: Variables) => number

/** The length that is assumed of a list without pages. */
const LIST_SIZE = 10
const INTROSPECTION_SIZES: Record<string, number> = { types: 300, fields: 6 }

const pageSize = (first: unknown): number =>
  typeof first === 'number' ? Math.min(Math.max(first, 1), MAX_PAGE_SIZE) : DEFAULT_PAGE_SIZE

const isPaged = (field: GraphQLField<unknown, unknown>): boolean => field.args.some(({ name }) => name === 'first')

/** How many objects a field gives. A page's size counts at the field that takes `first`, and not again at its nodes. */
function sizeOf(
  node: FieldNode,
  field: GraphQLField<unknown, unknown>,
  parent: GraphQLNamedType,
  isInPage: boolean,
): Cost {
  if (isPaged(field)) {
    const given = node.arguments?.find(({ name }) => name.value === 'first')?.value
    const byDefault = field.args.find(({ name }) => name === 'first')!.defaultValue
    return (variables) => pageSize((given && valueFromASTUntyped(given, variables)) ?? byDefault)
  }
  if (isInPage || !isListType(getNullableType(field.type))) return () => 1
  return () => (isIntrospectionType(parent) ? (INTROSPECTION_SIZES[field.name] ?? 1) : LIST_SIZE)
}

function fieldOf(type: GraphQLNamedType | null | undefined, name: string): GraphQLField<unknown, unknown> | undefined {
  const meta = [SchemaMetaFieldDef, TypeMetaFieldDef].find((field) => field.name === name)
  return meta ?? (isObjectType(type) ? type.getFields()[name] : undefined)
}

function over(limit: string, count: number, most: number, what: string): void {
  if (count > most) throw limitExceeded(limit, `The document is above the limit of ${spell(most)} ${what}.`)
}

/**
 * Walks each operation with its fragments spread, and stops at the first limit. It comes before validation, whose time
 * these limits bound, so it passes over what the schema does not know. Fragments must be known and form no cycle.
 */
export function measure(schema: GraphQLSchema, { definitions }: DocumentNode): Map<OperationDefinitionNode, Cost> {
  const fragments = new Map(
    definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [])),
  )
  const asked = new Map<string, { id: number; times: number; weight: number }>()
  const counts = { fields: 0, aliases: 0, repeats: 0 }

  function count(node: FieldNode, place: number, depth: number): number {
    over('DEPTH', depth, LIMITS.depth, 'levels of depth')
    if (node.alias) over('ALIASES', ++counts.aliases, LIMITS.aliases, 'aliases')
    const key = `${place} ${(node.alias ?? node.name).value}`
    const known = asked.get(key) ?? asked.set(key, { id: asked.size + 1, times: 0, weight: 0 }).get(key)!
    const weight = (node.arguments ?? []).reduce((sum, { loc }) => sum + (loc!.end - loc!.start) / 10, 0)
    counts.repeats += known.times++ * (1 + weight) + known.weight
    known.weight += weight
    over('REPEATS', counts.repeats, LIMITS.repeats, 'pairs of repeated fields')
    return known.id
  }

  function walk(
    { selections }: SelectionSetNode,
    type: GraphQLNamedType | null | undefined,
    place: number,
    depth: number,
    isInPage: boolean,
  ): Cost {
    let plain = 0
    const parts: Cost[] = []
    for (const node of selections) {
      over('FIELDS', ++counts.fields, LIMITS.fields, 'fields and fragments')
      if (node.kind !== Kind.FIELD) {
        const { selectionSet, typeCondition } =
          node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value)!
        parts.push(
          walk(selectionSet, typeCondition ? schema.getType(typeCondition.name.value) : type, place, depth, isInPage),
        )
        continue
      }
      const id = count(node, place, depth)
      plain++
      if (!node.selectionSet) continue
      const field = fieldOf(type, node.name.value)
      const inner = walk(
        node.selectionSet,
        field && getNamedType(field.type),
        id,
        depth + 1,
        field !== undefined && isPaged(field),
      )
      const size = field && sizeOf(node, field, type!, isInPage)
      if (size) parts.push((variables) => size(variables) * inner(variables))
    }
    return (variables) => parts.reduce((sum, part) => sum + part(variables), plain)
  }

  const costs = new Map<OperationDefinitionNode, Cost>()
  for (const operation of definitions) {
    if (operation.kind !== Kind.OPERATION_DEFINITION) continue
    const cost = walk(operation.selectionSet, schema.getRootType(operation.operation), -costs.size, 1, false)
    const defaults = (operation.variableDefinitions ?? []).flatMap(({ variable, defaultValue }) =>
      defaultValue?.kind === Kind.INT ? [[variable.name.value, Number(defaultValue.value)] as const] : [],
    )
    const byDefault = Object.fromEntries(defaults)
    costs.set(operation, (variables) => cost({ ...byDefault, ...variables }))
  }
  return costs
}
