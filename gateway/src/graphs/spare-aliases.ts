import { randomUUID } from 'node:crypto'
import { GraphQLError, visit, type DocumentNode, type ExecutionResult } from 'graphql'
import type { Graph } from './graph.ts'

const PREFIX = `_${randomUUID().slice(0, 8)}_`

const plain = <Key>(key: Key): Key | string =>
  typeof key === 'string' && key.startsWith(PREFIX) ? key.slice(PREFIX.length) : key

function withPlainKeys(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  return Array.isArray(value)
    ? value.map(withPlainKeys)
    : Object.fromEntries(Object.entries(value).map(([key, each]) => [plain(key), withPlainKeys(each)]))
}

function restore({ data, errors }: ExecutionResult): ExecutionResult {
  const moved = errors?.map(
    ({ message, nodes, path, originalError, extensions }) =>
      new GraphQLError(message, { nodes, path: path?.map(plain), originalError, extensions }),
  )
  return { data: withPlainKeys(data) as ExecutionResult['data'], errors: moved }
}

/** Stitching asks for key fields under their own names, so a caller's alias such as `id: externalId` runs under another. */
export function sparingAliases(graph: Graph, keyFields: Set<string>): Graph {
  const rename = (document: DocumentNode): DocumentNode =>
    visit(document, {
      Field: (node) =>
        node.alias && node.alias.value !== node.name.value && keyFields.has(node.alias.value)
          ? { ...node, alias: { ...node.alias, value: PREFIX + node.alias.value } }
          : undefined,
    })
  return {
    schema: graph.schema,
    async execute(run) {
      const document = rename(run.document)
      return document === run.document ? graph.execute(run) : restore(await graph.execute({ ...run, document }))
    },
    async subscribe(run) {
      const document = rename(run.document)
      const events = await graph.subscribe({ ...run, document })
      return document === run.document
        ? events
        : { ...events, next: () => events.next().then((event) => event && restore(event)) }
    },
  }
}
