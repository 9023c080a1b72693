import { findByRefs, indexByRef, notFound, refuseIfAny, type Path, type Ref } from '@fieldgraph/platform'
import { beyondOwnRights, roleScopes } from '../access/rights.ts'
import type { Context } from '../context.ts'
import type { Tx, User } from '../database.ts'

/** The users that an operation acts on. It is refused where one is unknown, or has more rights than the caller. */
export async function managedUsers(
  { realm, principal }: Context,
  tx: Tx,
  refs: Ref[],
  pathOf: (index: number) => Path,
): Promise<User[]> {
  const findUser = await findByRefs(tx.user, refs)
  const findRole = indexByRef(await tx.role.findMany())
  refuseIfAny(
    refs.flatMap((ref, index) => {
      const user = findUser(ref)
      if (!user) return notFound('user', ref, pathOf(index))
      return beyondOwnRights(
        principal,
        roleScopes(realm, findRole({ id: user.roleId })),
        pathOf(index),
        "The user's role has",
      )
    }),
  )
  return refs.map((ref) => findUser(ref)!)
}

export async function managedUser(context: Context, tx: Tx, ref: Ref): Promise<User> {
  return (await managedUsers(context, tx, [ref], () => ['user']))[0]!
}
