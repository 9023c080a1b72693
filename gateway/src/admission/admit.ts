import { createHash } from 'node:crypto'
import { limitExceeded, METRICS } from '@fieldgraph/platform'
import {
  getOperationAST,
  GraphQLError,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql'
import { LRUCache } from 'lru-cache'
import { LIMITS, spell } from '../limits.ts'
import { prepare, type Prepared } from './prepare.ts'
import { badRequest, Refused } from './refused.ts'

/** As a client sends them. */
export interface Parameters {
  query?: string | null
  operationName?: string | null
  variables?: Record<string, unknown> | null
  extensions?: Record<string, unknown> | null
}

export interface Admitted {
  query: string
  document: DocumentNode
  operation: OperationDefinitionNode
  operationName: string | undefined
  variables: Record<string, unknown>
  cost: number
}

/** Throws unless the request is valid and, but for a peer's, within the limits. */
export type Admit = (parameters: Parameters, isPeer: boolean | undefined) => Admitted

/** In characters. A parsed document takes about 100 bytes for each. */
const CACHE = { maxSize: 500_000, maxEntrySize: 50_000 }

export function admission(schema: GraphQLSchema): Admit {
  const cache = (): LRUCache<string, Prepared> =>
    new LRUCache({ ...CACHE, sizeCalculation: (_, query) => query.length + 50 })
  const [ofCallers, ofPeers] = [cache(), cache()]
  const persisted = new LRUCache<string, string>({ maxSize: 2e7, sizeCalculation: ({ length }) => length + 200 })

  /** Apollo's automatic persisted queries: a client that is told of an unknown hash sends it again with its query. */
  function queryOf({ query, extensions }: Parameters): string {
    if (extensions?.persistedQuery == null) {
      if (query == null) throw badRequest('query is required.')
      return query
    }
    const { version, sha256Hash: hash } = extensions.persistedQuery as { version?: unknown; sha256Hash?: unknown }
    if (version !== 1 || typeof hash !== 'string')
      throw badRequest('extensions.persistedQuery needs version 1 and a sha256Hash.')
    if (!query) {
      const known = persisted.get(hash)
      if (known === undefined)
        throw new Refused([new GraphQLError('PersistedQueryNotFound')], 'PERSISTED_QUERY_NOT_FOUND', 200)
      return known
    }
    if (createHash('sha256').update(query).digest('hex') !== hash)
      throw badRequest('sha256Hash is not the hash of the query.')
    if (query.length <= CACHE.maxEntrySize) persisted.set(hash, query)
    return query
  }

  return (parameters, isPeer) => {
    const [query, known] = [queryOf(parameters), isPeer ? ofPeers : ofCallers]
    let prepared = known.get(query)
    if (!prepared) known.set(query, (prepared = prepare(schema, query, !isPeer)))
    const { document, costs } = prepared
    const operation = getOperationAST(document, parameters.operationName || undefined)
    if (!operation)
      throw new Refused([new GraphQLError('operationName must name one operation of the document.')], 'BAD_USER_INPUT')
    const variables = parameters.variables ?? {}
    const cost = costs?.get(operation)!(variables) ?? 0
    if (cost > LIMITS.cost) {
      const message = `The query's cost of ${spell(cost)} is above the limit of ${spell(LIMITS.cost)}. Ask for smaller pages, or for fewer lists within lists.`
      throw limitExceeded('COST', message, { cost })
    }
    METRICS.operations.inc({ type: operation.operation })
    return { query, document, operation, operationName: operation.name?.value, variables, cost }
  }
}
