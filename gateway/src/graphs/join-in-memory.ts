import { beginStep, type LocalSubgraph, type Principal, type Step } from '@fieldgraph/platform'
import { SpanKind } from '@opentelemetry/api'
import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isIntrospectionType,
  isListType,
  isObjectType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type StringValueNode,
} from 'graphql'
import { andThen } from './and-then.ts'
import { graphOf, type Graph } from './graph.ts'
import { directiveOf, publicSchema, type Annotated } from './public-schema.ts'

interface Context {
  principal: Principal
  /** Each subgraph's own, by its name, once it is asked. */
  inner: Record<string, object>
  /** Present while the request is traced. */
  steps?: Map<string, { step: Step; waiting: number }>
}

type Resolver<Source = unknown> = (source: Source, args: object, context: Context, info: GraphQLResolveInfo) => unknown

/** An object of a type that several subgraphs know, with the one that it came from. */
interface Held {
  home: string
  value: unknown
}

/** Its resolvers for one type, by field. */
type Served = Map<string, Resolver<Held>>

function fieldSet(node: Annotated | null | undefined, directive: string): string[] {
  const fields = (directiveOf(node, directive)?.arguments?.[0]?.value as StringValueNode | undefined)?.value ?? ''
  if (!/^[\w\s]*$/.test(fields)) throw new Error(`@${directive}(fields: "${fields}") must name plain fields`)
  return fields.split(/\s+/).filter(Boolean)
}

function holder(type: GraphQLOutputType, home: string): (value: unknown) => unknown {
  const nullable = getNullableType(type)
  const holdItem = isListType(nullable) && holder(nullable.ofType, home)
  const hold = (value: unknown): unknown =>
    value == null ? value : holdItem ? Array.from(value as Iterable<unknown>, holdItem) : { home, value }
  return (value) => andThen(value, hold)
}

/** One span covers the calls of a field that run side by side. */
function traced<Source>(subgraph: string, field: string, resolve: Resolver<Source>): Resolver<Source> {
  const name = `${subgraph} ${field}`
  return (source, args, context, info) => {
    const { steps, principal } = context
    if (!steps) return resolve(source, args, context, info)
    const open = steps.get(name) ?? {
      step: beginStep(principal.trace!, name, SpanKind.INTERNAL, { 'fieldgraph.subgraph': subgraph }),
      waiting: 0,
    }
    steps.set(name, open)
    open.waiting++
    return (async () => resolve(source, args, context, info))().finally(() => {
      if (--open.waiting === 0 && steps.delete(name)) open.step.end()
    })
  }
}

/**
 * The public schema, over subgraphs in this process. It follows their `@key` and `@requires` as any router does, but calls their
 * resolvers within one execution, where a router plans, runs and merges an operation for each.
 */
export function joinInMemory(subgraphs: Record<string, LocalSubgraph>): Graph {
  const schema = publicSchema()
  const typeIn = (home: string, name: string): GraphQLObjectType =>
    subgraphs[home]!.schema.getType(name) as GraphQLObjectType
  const homesOf = (name: string): string[] => Object.keys(subgraphs).filter((home) => isObjectType(typeIn(home, name)))
  const contextOf = (context: Context, home: string): object =>
    (context.inner[home] ??= subgraphs[home]!.context(context.principal))

  function ownField(home: string, type: string, name: string): GraphQLField<unknown, object> | undefined {
    const field = typeIn(home, type).getFields()[name]
    return field && !directiveOf(field.astNode, 'external') ? field : undefined
  }

  function resolverOf(home: string, field: GraphQLField<unknown, object>): Resolver {
    const resolve = field.resolve!
    if (homesOf(getNamedType(field.type).name).length < 2)
      return (source, args, context, info) => resolve(source, args, contextOf(context, home), info)
    const hold = holder(field.type, home)
    return (source, args, context, info) => hold(resolve(source, args, contextOf(context, home), info))
  }

  function joinRoot(type: GraphQLObjectType, field: GraphQLField<unknown, Context>): void {
    const home = homesOf(type.name).find((each) => ownField(each, type.name, field.name))!
    const own = ownField(home, type.name, field.name)!
    const resolve = resolverOf(home, own)
    const atHome = (info: GraphQLResolveInfo): GraphQLResolveInfo => ({ ...info, schema: subgraphs[home]!.schema })
    field.resolve = traced(home, `${type.name}.${field.name}`, (source, args, context, info) =>
      resolve(source, args, context, atHome(info)),
    )
    field.subscribe =
      own.subscribe &&
      ((source, args, context, info) => own.subscribe!(source, args, contextOf(context, home), atHome(info)))
  }

  /** For a field that another subgraph serves: what `_entities` does there. */
  function lookUp(owner: string, type: string, field: GraphQLField<unknown, object>, served: Served): Resolver<Held> {
    const entity = typeIn(owner, type)
    const names = [...fieldSet(entity.astNode, 'key'), ...fieldSet(field.astNode, 'requires')]
    const resolve = resolverOf(owner, field)
    const { resolveReference = (reference: unknown): unknown => reference } =
      (entity.extensions.apollo as { subgraph?: { resolveReference?: (...args: unknown[]) => unknown } } | undefined)
        ?.subgraph ?? {}
    return traced(owner, `${type}.${field.name}`, (held, args, context, info) => {
      const reference: Record<string, unknown> = { __typename: type }
      let ready: unknown
      for (const fieldName of names)
        ready = andThen(ready, () =>
          andThen(
            served.get(fieldName)!(held, {}, context, { ...info, fieldName }),
            (value) => void (reference[fieldName] = value),
          ),
        )
      const found = andThen(ready, () => resolveReference(reference, contextOf(context, owner), info))
      return andThen(found, (source) => (source == null ? null : resolve(source, args, context, info)))
    })
  }

  function servedFrom(home: string, type: GraphQLObjectType): Served {
    const served: Served = new Map()
    for (const name of Object.keys(type.getFields())) {
      const owner = [home, ...homesOf(type.name)].find((each) => ownField(each, type.name, name))!
      const field = ownField(owner, type.name, name)!
      const resolve = resolverOf(owner, field)
      served.set(
        name,
        owner === home
          ? ({ value }, args, context, info) => resolve(value, args, context, info)
          : lookUp(owner, type.name, field, served),
      )
    }
    return served
  }

  const roots: unknown[] = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
  for (const type of Object.values(schema.getTypeMap())) {
    if (isAbstractType(type)) throw new Error(`${type.name}: interfaces and unions cannot be joined in memory`)
    if (!isObjectType(type) || isIntrospectionType(type)) continue
    const [homes, fields] = [homesOf(type.name), Object.values(type.getFields())]
    if (roots.includes(type)) for (const field of fields) joinRoot(type, field)
    else if (homes.length === 1)
      for (const field of fields) field.resolve = resolverOf(homes[0]!, ownField(homes[0]!, type.name, field.name)!)
    else {
      const served = homes.map((home) => [home, servedFrom(home, type)] as const)
      for (const field of fields) {
        const from = Object.fromEntries(served.map(([home, resolvers]) => [home, resolvers.get(field.name)!]))
        field.resolve = (held: Held, args, context, info) => from[held.home]!(held, args, context, info)
      }
    }
  }

  return graphOf(schema, ({ principal }): Context => ({
    principal,
    inner: {},
    steps: principal.trace?.traceparent?.endsWith('1') ? new Map() : undefined,
  }))
}
