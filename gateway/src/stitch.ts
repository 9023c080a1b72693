import { SCALARS, type Principal, type Subgraph } from '@fieldgraph/platform'
import { getStitchedSchemaFromSupergraphSdl } from '@graphql-tools/federation'
import { assertScalarType, type GraphQLSchema } from 'graphql'
import supergraphSdl from './supergraph.graphql'

export interface GatewayContext {
  principal: Principal
}

/** Builds the public schema from the supergraph. Each subgraph is called with the caller's own rights. */
export function stitch(subgraphs: Record<string, Subgraph>): GraphQLSchema {
  const schema = getStitchedSchemaFromSupergraphSdl({
    supergraphSdl,
    onSubschemaConfig(config) {
      const subgraph = subgraphs[config.name.toLowerCase()]
      if (!subgraph) throw new Error(`The supergraph names the unknown subgraph ${config.name}`)
      const executor = ({
        document,
        variables,
        operationName,
        context,
      }: Parameters<typeof config.executor>[0]): unknown =>
        subgraph({ document, variables, operationName, principal: (context as GatewayContext).principal })
      config.executor = executor as typeof config.executor
    },
  })
  // Literals are read here and reach the subgraphs as variables, so this is where their digits must be kept.
  assertScalarType(schema.getType('Decimal')).parseLiteral = SCALARS.Decimal.parseLiteral
  return schema
}
