import {
  askSubgraph,
  Refusal,
  withIncluded,
  type Actor,
  type Path,
  type Principal,
  type Scope,
  type Subgraph,
  type UserError,
} from '@fieldgraph/platform'
import { parse } from 'graphql'

/** For what the company's own settings have ordered, whoever has set it off. */
export const onBehalfOf = ({ companyId, userId, trace }: Actor, ...scopes: Scope[]): Principal => ({
  companyId,
  clientId: 'field-work',
  userId,
  trace,
  scopes: withIncluded(scopes),
})

/** The first root field. Call it outside a transaction. A refusal is thrown, at `path`. */
export async function askSales<Data>(
  sales: Subgraph,
  principal: Principal,
  source: string,
  variables: Record<string, unknown>,
  path: Path = [],
): Promise<Data> {
  const [data] = Object.values(await askSubgraph<object>(sales, { document: parse(source), variables, principal })) as [
    Data & { userErrors?: UserError[] },
  ]
  if (data?.userErrors?.length)
    throw new Refusal(data.userErrors.map((error) => ({ ...error, path: path.map(String) })))
  return data
}
