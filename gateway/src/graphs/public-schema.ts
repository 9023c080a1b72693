import { SCALARS } from '@fieldgraph/platform'
import {
  assertScalarType,
  buildASTSchema,
  parse,
  visit,
  type ConstDirectiveNode,
  type GraphQLSchema,
  type NameNode,
} from 'graphql'
import supergraphSdl from '../../../supergraph.graphql'

export interface Annotated {
  readonly directives?: readonly ConstDirectiveNode[]
}

export const directiveOf = (node: Annotated | null | undefined, name: string): ConstDirectiveNode | undefined =>
  node?.directives?.find((directive) => directive.name.value === name)

/** The supergraph without what only federation reads, and without resolvers. */
export function publicSchema(): GraphQLSchema {
  const hide = (node: Annotated & { name: NameNode }): null | undefined =>
    /^(join|link)__/.test(node.name.value) || directiveOf(node, 'inaccessible') ? null : undefined
  const document = visit(parse(supergraphSdl, { noLocation: true }), {
    DirectiveDefinition: () => null,
    ScalarTypeDefinition: hide,
    EnumTypeDefinition: hide,
    InputObjectTypeDefinition: hide,
    FieldDefinition: (node) => (hide(node) === null ? null : false),
  })
  const schema = buildASTSchema(document, { assumeValid: true })
  for (const { name, serialize, parseValue, parseLiteral } of Object.values(SCALARS))
    Object.assign(assertScalarType(schema.getType(name)), { serialize, parseValue, parseLiteral })
  return schema
}
