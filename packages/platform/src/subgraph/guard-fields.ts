import {
  defaultFieldResolver,
  getDirectiveValues,
  isIntrospectionType,
  isObjectType,
  type DirectiveNode,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql'
import { requireScope, type Principal } from '../access/principal.ts'
import { IMPORT_SCOPES, isScope, PEER_SCOPE } from '../access/scopes.ts'
import { ApiError } from '../errors/api-error.ts'

type Annotated = { readonly directives?: readonly DirectiveNode[] } | null | undefined
type Guard = (principal: Principal) => void
type Resolver = GraphQLFieldResolver<unknown, { principal: Principal }>
type ReferenceResolver = (reference: unknown, context: { principal: Principal }, info: unknown) => unknown

/** Federation's own fields. Each entity that they return is guarded by its type. */
const FEDERATION = new Set(['_entities', '_service', '_Service'])

function guardFor(schema: GraphQLSchema, name: string, nodes: Annotated[]): Guard {
  const directive = schema.getDirective('scope')!
  const anyOf = nodes.map((node) => node && getDirectiveValues(directive, node)?.anyOf).find(Boolean) as
    string[] | undefined
  if (!anyOf) throw new Error(`${name} has no @scope, and neither has its type`)
  if (anyOf.includes('*')) {
    return ({ scopes }) => {
      if (scopes.size === 0) throw new ApiError('FORBIDDEN', `${name} needs a token with at least one scope.`)
    }
  }
  if (anyOf.includes('importing')) return (principal) => requireScope(principal, Object.values(IMPORT_SCOPES), name)
  if (anyOf.includes(PEER_SCOPE)) {
    return ({ scopes }) => {
      if (!scopes.has(PEER_SCOPE)) throw new ApiError('FORBIDDEN', `${name} is for other subgraphs.`)
    }
  }
  if (!anyOf.every(isScope)) throw new Error(`${name} names an unknown scope: ${anyOf.join(', ')}`)
  return (principal) => requireScope(principal, anyOf, name)
}

function guarded(guard: Guard, resolve: Resolver): Resolver {
  return (source, args, context, info) => {
    guard(context.principal)
    return resolve(source, args, context, info)
  }
}

function guardReference(schema: GraphQLSchema, type: GraphQLObjectType): void {
  const subgraph = (type.extensions.apollo as { subgraph?: { resolveReference?: ReferenceResolver } } | undefined)
    ?.subgraph
  const resolve = subgraph?.resolveReference
  if (!resolve) return
  const guard = guardFor(schema, type.name, [type.astNode])
  subgraph.resolveReference = async (reference, context, info) => {
    guard(context.principal)
    return resolve(reference, context, info)
  }
}

/** Makes every field check its `@scope`, or else its type's. A field with neither stops the server from starting. */
export function guardFields(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type) || FEDERATION.has(type.name)) continue
    guardReference(schema, type)
    for (const field of Object.values(type.getFields())) {
      if (FEDERATION.has(field.name)) continue
      const guard = guardFor(schema, `${type.name}.${field.name}`, [field.astNode, type.astNode])
      const isProperty = !field.resolve
      field.resolve = guarded(guard, field.resolve ?? defaultFieldResolver)
      field.extensions = {
        ...field.extensions,
        isProperty,
        guard: ({ principal }: { principal: Principal }) => guard(principal),
      }
      field.subscribe &&= guarded(guard, field.subscribe)
    }
  }
}
