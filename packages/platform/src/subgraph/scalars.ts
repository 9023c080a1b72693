import { GraphQLScalarType, Kind, valueFromASTUntyped } from 'graphql'

// Scalars take any value. The operation checks it, so that a bad one becomes a user error with its path.
function scalar(name: string, serialize: (value: unknown) => unknown): GraphQLScalarType {
  return new GraphQLScalarType({
    name,
    serialize,
    parseValue: (value) => value,
    // A number in the query text keeps its digits, and never passes through a float.
    parseLiteral: (node, variables) =>
      node.kind === Kind.INT || node.kind === Kind.FLOAT ? node.value : valueFromASTUntyped(node, variables),
  })
}

export const SCALARS = {
  DateTime: scalar('DateTime', (value) => (value instanceof Date ? value.toISOString() : value)),
  Date: scalar('Date', (value) => (value instanceof Date ? value.toISOString().slice(0, 10) : value)),
  LocalTime: scalar('LocalTime', (value) => value),
  JSON: new GraphQLScalarType({ name: 'JSON' }),
  Decimal: scalar('Decimal', (value) => (value as { toFixed?: () => string }).toFixed?.() ?? value),
}
