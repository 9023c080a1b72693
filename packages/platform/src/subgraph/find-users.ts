import { parse } from 'graphql'
import type { Principal } from '../access/principal.ts'
import { check } from '../input/parse.ts'
import { indexByRef, ref, type Identified, type Ref, type RefIndex } from '../input/ref.ts'
import { MAX_PAGE_SIZE } from '../paging/page.ts'
import { askSubgraph, type Subgraph } from './create-subgraph.ts'

const USERS = parse(`query ($refs: [Ref!], $first: Int) {
  users(filter: { refs: $refs }, first: $first) { nodes { id externalId } }
}`)

/**
 * Asks the Identity subgraph, so linking a user needs the right to see it. Malformed references are passed over.
 * Call it outside a transaction, which would hold one connection while it waits for another.
 */
export async function findUsers(
  { identity, principal }: { identity: Subgraph; principal: Principal },
  candidates: (Ref | null | undefined)[],
): Promise<RefIndex<Identified>> {
  const refs = candidates.filter((each) => each && !check(ref, each).errors)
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

/** Returns the reference to each of some users: by their ids alone, for a caller who may not see users. */
export async function userRefs(
  context: { identity: Subgraph; principal: Principal },
  ids: (string | null)[],
): Promise<(id: string | null) => Identified | null> {
  const known = context.principal.scopes.has('users:read') ? [...new Set(ids)] : []
  const find = await findUsers(
    context,
    known.map((id) => (id ? { id } : null)),
  )
  return (id) => (id ? (find({ id }) ?? { id, externalId: null }) : null)
}
