import { Kind, type FieldNode, type GraphQLResolveInfo, type SelectionSetNode } from 'graphql'

function fieldsIn(set: SelectionSetNode | undefined, info: GraphQLResolveInfo): FieldNode[] {
  return (set?.selections ?? []).flatMap((node) =>
    node.kind === Kind.FIELD
      ? node
      : fieldsIn((node.kind === Kind.INLINE_FRAGMENT ? node : info.fragments[node.name.value]!).selectionSet, info),
  )
}

/** The fields that a request may read of a page's nodes, whatever its directives say. */
export function fieldsOfNodes(info: GraphQLResolveInfo): Set<string> {
  const nodes = info.fieldNodes
    .flatMap(({ selectionSet }) => fieldsIn(selectionSet, info))
    .filter(({ name }) => name.value === 'nodes')
  return new Set(nodes.flatMap(({ selectionSet }) => fieldsIn(selectionSet, info)).map(({ name }) => name.value))
}
