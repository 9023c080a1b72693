import { GraphQLError, responsePathAsArray, type GraphQLResolveInfo, type GraphQLSchema } from 'graphql'

import { andThen } from './and-then.ts'
import { wrapResolvers } from './wrap-resolvers.ts'

const names = (path: readonly (string | number)[]): string => path.filter((step) => typeof step === 'string').join('.')

/** The error may be that of a field further down, which has nulled this one. */
function placed(value: unknown, info: GraphQLResolveInfo): unknown {
  if (!(value instanceof GraphQLError) || !value.path) return value
  const [own, { message, nodes, path, originalError, extensions }] = [responsePathAsArray(info.path), value]
  const end = path!.findIndex((_, index) => names(path!.slice(0, index + 1)) === names(own))
  return end < 0
    ? value
    : new GraphQLError(message, { nodes, path: [...own, ...path!.slice(end + 1)], originalError, extensions })
}

/** Stitching looks entities up in batches, and leaves the places in lists out of their errors' paths. */
export function restorePaths(schema: GraphQLSchema): void {
  wrapResolvers(
    schema,
    (resolve) => (source, args, context, info) =>
      andThen(resolve(source, args, context, info), (value) => placed(value, info)),
  )
}
