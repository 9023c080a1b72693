import type { Graph } from '@fieldgraph/gateway'
import { companyScopes, type Actor, type UserError } from '@fieldgraph/platform'
import { parse } from 'graphql'

/** Runs an operation and returns its data. Any error or user error is thrown. */
export type Api = <Data = unknown>(source: string, variables?: Record<string, unknown>) => Promise<Data>

/** The public API, called from inside the process, so that what it writes is validated and logged like the rest. */
export function adminApi(graph: Graph, admin: Actor): Api {
  const principal = { ...admin, scopes: new Set(companyScopes(true)) }
  return async <Data>(source: string, variables?: Record<string, unknown>): Promise<Data> => {
    const { data, errors } = await graph.execute({ document: parse(source), variables, principal })
    const payloads = Object.values(data ?? {}) as ({ userErrors?: UserError[] } | null)[]
    const [fault] = errors ?? payloads.flatMap((payload) => payload?.userErrors ?? [])
    if (fault) throw new Error(`${fault.path?.join('.')}: ${fault.message}`)
    return data as Data
  }
}
