import { buildSubgraphSchema } from '@apollo/subgraph'
import { execute, parse } from 'graphql'
import type { DocumentNode, ExecutionResult, GraphQLSchema } from 'graphql'
import type { Logger } from 'pino'
import type { Principal } from '../access/principal.ts'
import { hideFault } from '../errors/hide-fault.ts'
import { guardFields } from './guard-fields.ts'
import { holdDialogues } from './hold-dialogue.ts'
import { SCALARS } from './scalars.ts'

export interface SubgraphRequest {
  document: DocumentNode
  variables?: Record<string, unknown>
  operationName?: string
  principal: Principal
  /** The caller's own header, where the principal came from one. */
  authorization?: string
}

/** A subgraph as others see it: operations in, results out. */
export type Subgraph = (request: SubgraphRequest) => Promise<ExecutionResult | AsyncIterable<ExecutionResult>>

/** One in this process, whose resolvers a gateway can call by themselves. */
export interface LocalSubgraph extends Subgraph {
  schema: GraphQLSchema
  context(principal: Principal): { principal: Principal }
}

export interface SubgraphDefinition {
  sdl: string
  /** One map per feature. */
  resolvers: object[]
  context(principal: Principal): { principal: Principal }
  logger: Logger
}

type Module = Extract<Parameters<typeof buildSubgraphSchema>[0], unknown[]>[number]
type ResolverMap = Extract<Module, { resolvers?: unknown }>['resolvers']

function mergeResolvers(maps: object[]): ResolverMap {
  const merged: Record<string, object> = {}
  for (const [type, fields] of maps.flatMap(Object.entries)) merged[type] = { ...merged[type], ...fields }
  return { ...merged, ...SCALARS } as ResolverMap
}

export function createSubgraph({ sdl, resolvers, context, logger }: SubgraphDefinition): LocalSubgraph {
  const schema = buildSubgraphSchema([{ typeDefs: parse(sdl), resolvers: mergeResolvers(resolvers) }])
  holdDialogues(schema, context)
  guardFields(schema)

  /** For a peer in this process, which only asks and changes. A gateway subscribes to the schema itself. */
  const run: Subgraph = async ({ document, variables, operationName, principal }) => {
    const result = await execute({
      schema,
      document,
      operationName,
      variableValues: variables,
      contextValue: context(principal),
    })
    return result.errors ? { ...result, errors: result.errors.map((error) => hideFault(error, logger)) } : result
  }
  return Object.assign(run, { schema, context })
}

/** Runs a query on another subgraph with the caller's own rights. The first error is thrown. */
export async function askSubgraph<Data>(subgraph: Subgraph, request: SubgraphRequest): Promise<Data> {
  const { data, errors } = (await subgraph(request)) as ExecutionResult<Data>
  if (errors?.[0]) throw errors[0].originalError ?? errors[0]
  return data as Data
}
