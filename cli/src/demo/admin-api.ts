import type { GatewayContext } from '@fieldgraph/gateway'
import { companyScopes, type Actor, type UserError } from '@fieldgraph/platform'
import { graphql, type GraphQLSchema } from 'graphql'

/** Runs an operation and returns its data. Any error or user error is thrown. */
export type Api = <Data = unknown>(source: string, variables?: Record<string, unknown>) => Promise<Data>

/** The public API, called from inside the process, so that what it writes is validated and logged like the rest. */
export function adminApi(schema: GraphQLSchema, admin: Actor): Api {
  const contextValue: GatewayContext = {
    principal: { ...admin, scopes: new Set(companyScopes(true)) },
  }
  return async <Data>(source: string, variableValues?: Record<string, unknown>): Promise<Data> => {
    const { data, errors } = await graphql({ schema, source, variableValues, contextValue })
    const payloads = Object.values(data ?? {}) as ({ userErrors?: UserError[] } | null)[]
    const [fault] = errors ?? payloads.flatMap((payload) => payload?.userErrors ?? [])
    if (fault) throw new Error(`${fault.path?.join('.')}: ${fault.message}`)
    return data as Data
  }
}
