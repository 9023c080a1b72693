import { SCALARS, type Subgraph } from '@fieldgraph/platform'
import { getStitchedSchemaFromSupergraphSdl } from '@graphql-tools/federation'
import { assertScalarType } from 'graphql'
import supergraphSdl from '../../../supergraph.graphql'
import { graphOf, type Graph, type Run } from './graph.ts'
import { restorePaths } from './restore-paths.ts'
import { sparingAliases } from './spare-aliases.ts'

type Context = Pick<Run, 'principal' | 'authorization'>

/** The public schema, over subgraphs that take whole operations. Each is called with the caller's own rights. */
export function stitch(subgraphs: Record<string, Subgraph>): Graph {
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
      }: Parameters<typeof config.executor>[0]): unknown => {
        const { principal, authorization } = context as Context
        return subgraph({ document, variables, operationName, principal, authorization })
      }
      config.executor = executor as typeof config.executor
    },
  })
  restorePaths(schema)
  // Literals are read here and reach the subgraphs as variables, so this is where their digits must be kept.
  assertScalarType(schema.getType('Decimal')).parseLiteral = SCALARS.Decimal.parseLiteral
  const keyFields = [...supergraphSdl.matchAll(/\b(?:key|requires): "([^"]*)"/g)].flatMap(([, fields]) =>
    fields!.split(/\W+/),
  )
  return sparingAliases(
    graphOf(schema, ({ principal, authorization }): Context => ({ principal, authorization })),
    new Set(keyFields),
  )
}
