import { askSubgraph, indexByRef, MAX_PAGE_SIZE, type Identified, type Ref, type RefIndex } from '@fieldgraph/platform'
import { parse } from 'graphql'
import type { Context } from '../context.ts'

const USERS = parse(`query ($refs: [Ref!], $first: Int) {
  users(filter: { refs: $refs }, first: $first) { nodes { id externalId } }
}`)

/** Asks the Identity subgraph, so linking a user needs the right to see it. */
export async function findUsers({ identity, principal }: Context, refs: Ref[]): Promise<RefIndex<Identified>> {
  const found: Identified[] = []
  for (let start = 0; start < refs.length; start += MAX_PAGE_SIZE) {
    const variables = { refs: refs.slice(start, start + MAX_PAGE_SIZE), first: MAX_PAGE_SIZE }
    const { users } = await askSubgraph<{ users: { nodes: Identified[] } }>(identity, {
      document: USERS,
      variables,
      principal,
    })
    found.push(...users.nodes)
  }
  return indexByRef(found)
}
