import {
  defaultFieldResolver,
  isIntrospectionType,
  isObjectType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql'

type Resolver<Context> = GraphQLFieldResolver<unknown, Context>

/** Replaces each field's resolver. Introspection is left alone, since all schemas share its types. */
export function wrapResolvers<Context>(
  schema: GraphQLSchema,
  wrap: (resolve: Resolver<Context>, field: GraphQLField<unknown, Context>) => Resolver<Context>,
): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue
    for (const field of Object.values(type.getFields()))
      field.resolve = wrap(field.resolve ?? defaultFieldResolver, field)
  }
}
